package org.hingeworks.ui.results.views;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.hingeworks.core.extensions.Extensions;
import org.hingeworks.core.extensions.PlugIns;
import org.hingeworks.scenes.api.ResultView;
import org.hingeworks.scenes.charts.Plot;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.ui.results.focus.Moment;

/** Shows the chart of a plug-in. The second part of the view's id names its class. */
@NonNullByDefault({})
public final class PlugInView extends PictureView {
  public static final String ID = "org.hingeworks.ui.results.plugIn";
  private Optional<ResultView> view;

  /** Returns the views of plug-ins, by the ids that open them. */
  public static Map<String, ResultView> installed() {
    Map<String, ResultView> views = new TreeMap<>();
    Extensions.create("org.hingeworks.scenes.views", ResultView.class)
        .forEach(each -> views.put(ID + ":" + each.getClass().getName(), each));
    return views;
  }

  /** Returns the title, or the name of the plug-in if it cannot give one. */
  public static String titleOf(ResultView view) {
    try {
      return Objects.requireNonNull(view.title());
    } catch (RuntimeException | LinkageError e) {
      return PlugIns.nameOf(view.getClass());
    }
  }

  @Override
  void addControls(Composite controls) {
    view = Optional.ofNullable(installed().get(ID + ":" + getViewSite().getSecondaryId()));
    view.map(PlugInView::titleOf).ifPresent(this::setPartName);
  }

  @Override
  protected Picture compute(Moment moment) {
    ResultView plugIn =
        view.orElseThrow(
            () ->
                lacking(
                    "The plug-in of the view "
                        + getViewSite().getSecondaryId()
                        + " is not installed. Put it into dropins."));
    RunResults results = analysisOf(moment);
    return new Plot(
        plugIn
            .chart(
                results, Math.min(moment.step(), Math.max(0, results.lastStep())), moment.member())
            .orElseThrow(
                () ->
                    lacking(
                        titleOf(plugIn) + " has nothing to show for " + results.analysis() + ".")));
  }
}
