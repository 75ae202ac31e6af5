package org.hingeworks.ui.results.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.frames.DeformedScene;
import org.hingeworks.scenes.frames.Shapes;
import org.hingeworks.scenes.frames.Skeleton;
import org.hingeworks.scenes.frames.Slice;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.runs.SavedRun;
import org.hingeworks.ui.results.focus.Moment;
import org.hingeworks.ui.results.widgets.Selector;

/** The frame at the current step with its hinges or its forces, or one of its modes. */
@NonNullByDefault({})
public final class DeformedView extends PictureView {
  public static final String ID = "org.hingeworks.ui.results.deformed";
  private static final String HINGES = "Hinges";
  private static final String LIMIT = "Limit ";
  private static final String USUAL = "Auto scale";
  private static final List<String> SCALES =
      Stream.concat(
              Stream.of(USUAL),
              IntStream.of(0, 1, 2, 5, 10, 20, 50, 100, 500).mapToObj(n -> "\u00d7 " + n))
          .toList();
  private Selector slices;
  private Selector contents;
  private Selector scales;
  private SavedRun run;
  private Skeleton skeleton;

  @Override
  void addControls(Composite controls) {
    addCameraButtons(controls);
    slices = new Selector(controls, "A floor or a frame line", 180, this::refresh);
    contents =
        new Selector(
            controls, "Hinges, a force, a stress, or a limit's ratios", 130, this::refresh);
    scales = new Selector(controls, "How much the motion is magnified", 120, this::refresh);
  }

  /** Returns the choice between hinges and the forces. */
  public Selector contents() {
    return contents;
  }

  @Override
  protected Picture compute(Moment moment) {
    RunResults results = analysisOf(moment);
    if (run != results.run()) {
      skeleton = new Skeleton(results.run());
      run = results.run();
    }
    DeformedScene drawing =
        new DeformedScene(
            skeleton, results, slices.offer(skeleton.slices(), Slice::name).orElseThrow());
    if (results.lastStep() < 0) {
      contents.offer(List.of("Mode"));
      scales.offer(List.of(USUAL));
      Shapes shapes =
          Shapes.of(results)
              .orElseThrow(
                  () ->
                      lacking(
                          results.analysis()
                              + " has no steps or shapes. See the Tables view. "
                              + results.ending().message()));
      return drawing
          .inMode(shapes, shapes.modes().get(moment.step()), moment.swing())
          .shot(moment.selected());
    }
    List<String> forces =
        results.has(DeformedScene.FORCES) ? results.columns(DeformedScene.FORCES) : List.of();
    String content =
        contents
            .offer(
                Stream.of(
                        Stream.of(HINGES),
                        forces.stream(),
                        drawing.contours().stream(),
                        drawing.limits().stream().map(limit -> LIMIT + limit))
                    .flatMap(names -> names)
                    .toList())
            .orElseThrow();
    if (content.startsWith(LIMIT)) {
      return drawing.rated(content.substring(LIMIT.length())).shot(moment.selected());
    }
    Optional<String> force = Optional.of(content).filter(forces::contains);
    double scale =
        scales
            .offer(SCALES)
            .filter(chosen -> !chosen.equals(USUAL))
            .map(chosen -> Numbers.parse(chosen.substring(2)))
            .orElseGet(() -> force.isPresent() ? 0 : drawing.usualScale());
    Optional<String> column = Optional.of(content).filter(chosen -> !chosen.equals(HINGES));
    return drawing.atStep(moment.step(), scale, column, moment.selected()).shot(moment.selected());
  }
}
