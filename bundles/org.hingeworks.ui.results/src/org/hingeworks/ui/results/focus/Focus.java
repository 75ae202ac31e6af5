package org.hingeworks.ui.results.focus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hingeworks.scenes.charts.LiveCurve;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.frames.Shapes;
import org.hingeworks.scenes.runs.RunResults;

/** Holds the one selection and the one current step. It is used on the window's thread only. */
public final class Focus {
  public static final Focus INSTANCE = new Focus();
  private static final int FRAME_MILLIS = 40;

  /** An animation has at most this many frames. */
  private static final int FRAMES = 300;

  /** What has changed. */
  public enum Change {
    ANALYSIS,
    STEP,
    SELECTION,
    MODEL,
    LIVE
  }

  private final List<Consumer<Change>> listeners = new ArrayList<>();
  private final Set<RunResults> overlaid = new LinkedHashSet<>();
  private final Runnable nextFrame = this::advance;
  private Optional<RunResults> analysis = Optional.empty();
  private Set<Selectable> selected = Set.of();
  private Optional<Path> selectedIn = Optional.empty();
  private Optional<EditedModel> edited = Optional.empty();
  private Optional<LiveCurve> live = Optional.empty();
  private int step;
  private int lastStep;
  private double phase;
  private boolean playing;

  private Focus() {}

  /** Returns the live list of listeners. */
  public List<Consumer<Change>> listeners() {
    return listeners;
  }

  private void tell(Change change) {
    List.copyOf(listeners).forEach(listener -> listener.accept(change));
  }

  public Moment now() {
    List<RunResults> all = Stream.concat(analysis.stream(), overlaid.stream()).distinct().toList();
    return new Moment(
        analysis.isEmpty() ? List.of() : all,
        step,
        Math.cos(phase),
        selected,
        selectedIn,
        edited,
        live);
  }

  /** Shows an analysis at its last step, or in its first mode. */
  public void show(Optional<RunResults> chosen) {
    if (!chosen.equals(analysis)) {
      analysis = chosen;
      step = Math.max(0, chosen.map(RunResults::lastStep).orElse(0));
      lastStep =
          step > 0
              ? step
              : chosen.flatMap(Shapes::of).map(shapes -> shapes.modes().size() - 1).orElse(0);
      play(false);
      tell(Change.ANALYSIS);
    }
  }

  /** Returns the live set of analyses to lay over the current one. */
  public Set<RunResults> overlaid() {
    return Collections.unmodifiableSet(overlaid);
  }

  public void overlay(Collection<RunResults> others) {
    overlaid.clear();
    overlaid.addAll(others);
    tell(Change.ANALYSIS);
  }

  public int lastStep() {
    return lastStep;
  }

  public void goTo(int wanted) {
    step = Math.max(0, Math.min(lastStep, wanted));
    tell(Change.STEP);
  }

  public boolean isPlaying() {
    return playing;
  }

  /** Runs through the steps, or swings the mode. */
  public void play(boolean on) {
    playing = on && analysis.isPresent();
    phase = 0;
    org.eclipse.swt.widgets.Display.getCurrent().timerExec(playing ? FRAME_MILLIS : -1, nextFrame);
    goTo(playing && hasSteps() && step == lastStep ? 0 : step);
  }

  private boolean hasSteps() {
    return analysis.filter(results -> results.lastStep() >= 0).isPresent();
  }

  private void advance() {
    if (hasSteps() && step == lastStep) {
      play(false);
      return;
    }
    phase += Math.PI / 16;
    goTo(hasSteps() ? step + 1 + lastStep / FRAMES : step);
    org.eclipse.swt.widgets.Display.getCurrent().timerExec(FRAME_MILLIS, nextFrame);
  }

  /** Selects items of the model in the given file. */
  public void select(Set<Selectable> items, Path model) {
    selected = items;
    selectedIn = Optional.of(model);
    tell(Change.SELECTION);
  }

  public void selectNothing() {
    selected = Set.of();
    selectedIn = Optional.empty();
    tell(Change.SELECTION);
  }

  void edit(Optional<EditedModel> model) {
    edited = model;
    tell(Change.MODEL);
  }

  /** Shows the curve of an analysis that is running, or stops doing so. */
  public void follow(Optional<LiveCurve> curve) {
    live = curve;
    tell(Change.LIVE);
  }
}
