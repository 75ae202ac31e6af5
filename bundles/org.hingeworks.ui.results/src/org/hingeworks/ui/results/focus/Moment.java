package org.hingeworks.ui.results.focus;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hingeworks.scenes.charts.LiveCurve;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.runs.RunResults;

/**
 * What the views show. It does not change, so any thread may read it.
 *
 * @param analyses the current one, then those that are laid over it
 * @param step of the current analysis; in one that has modes, the index of the mode
 * @param swing how far a mode has swung, from -1 to 1
 * @param selectedIn the model whose members or nodes were selected
 * @param edited the model of the editor
 */
public record Moment(
    List<RunResults> analyses,
    int step,
    double swing,
    Set<Selectable> selected,
    Optional<Path> selectedIn,
    Optional<EditedModel> edited,
    Optional<LiveCurve> live) {
  public Optional<RunResults> analysis() {
    return analyses.stream().findFirst();
  }

  public Optional<String> member() {
    return Selectable.first("member", selected);
  }
}
