package org.hingeworks.ui.results.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.hingeworks.scenes.charts.Curve;
import org.hingeworks.scenes.charts.Plot;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.runs.Quantity;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.focus.Moment;
import org.hingeworks.ui.results.widgets.Selector;

/** Any result against any other, for the current analysis and those that are ticked. */
@NonNullByDefault({})
public final class CurvesView extends PictureView {
  public static final String ID = "org.hingeworks.ui.results.curves";
  private static final String USUAL = "Main curve";
  private static final String BASE = "Base shear against roof";
  private static final String SELECTED = "Selected member or node";
  private static final String OWN = "Chosen results";
  private Selector presets;
  private volatile Optional<Curve> own = Optional.empty();
  private volatile Optional<Curve> shown = Optional.empty();

  @Override
  void addControls(Composite controls) {
    presets =
        new Selector(
            controls,
            "What to draw. Tick analyses in Runs to lay them over it",
            230,
            this::refresh);
    for (boolean across : new boolean[] {true, false}) {
      Button button = new Button(controls, SWT.PUSH);
      button.setText(across ? "X axis..." : "Y axis...");
      button.addListener(SWT.Selection, event -> choose(across));
    }
  }

  private void choose(boolean across) {
    Moment moment = Focus.INSTANCE.now();
    moment
        .analysis()
        .filter(results -> !results.fields().isEmpty())
        .ifPresent(
            results -> {
              QuantityDialog dialog =
                  new QuantityDialog(
                      getSite().getShell(),
                      results,
                      shown.map(across ? Curve::x : Curve::y),
                      moment.selected());
              if (dialog.open() == Window.OK) {
                Quantity chosen = dialog.chosen();
                Quantity other =
                    shown
                        .map(across ? Curve::y : Curve::x)
                        .filter(kept -> new Curve(kept, chosen).isIn(results))
                        .orElse(chosen);
                draw(across ? new Curve(chosen, other) : new Curve(other, chosen));
              }
            });
  }

  /** Shows a curve of the user's choice. */
  public void draw(Curve curve) {
    own = Optional.of(curve);
    presets.prefer(OWN);
    refresh();
  }

  @Override
  protected boolean follows(Focus.Change change) {
    return change != Focus.Change.MODEL;
  }

  @Override
  protected Picture compute(Moment moment) {
    if (moment.live().isPresent()) {
      return new Plot(moment.live().get().chart());
    }
    RunResults results = analysisOf(moment);
    boolean chosen = own.filter(curve -> curve.isIn(results)).isPresent();
    String preset =
        presets
            .offer(chosen ? List.of(USUAL, BASE, SELECTED, OWN) : List.of(USUAL, BASE, SELECTED))
            .orElseThrow();
    shown =
        switch (preset) {
          case BASE -> Curve.ofBase(results);
          case SELECTED ->
              Curve.of(
                  moment.selected().stream()
                      .findFirst()
                      .orElseThrow(
                          () -> lacking("Click a member or a node in a picture of the frame.")),
                  results);
          case OWN -> own;
          default -> Curve.usual(results);
        };
    return new Plot(
        shown
            .orElseThrow(
                () ->
                    lacking(
                        results.analysis() + " has no such curve. " + results.ending().message()))
            .chart(moment.analyses(), moment.step()));
  }
}
