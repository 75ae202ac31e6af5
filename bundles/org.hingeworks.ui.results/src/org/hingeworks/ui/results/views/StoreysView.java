package org.hingeworks.ui.results.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.hingeworks.scenes.charts.Curve;
import org.hingeworks.scenes.charts.Profiles;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.ui.results.focus.Moment;
import org.hingeworks.ui.results.widgets.Selector;

/** Profiles over the height: at the current step, and their extremes. */
@NonNullByDefault({})
public final class StoreysView extends PictureView {
  public static final String ID = "org.hingeworks.ui.results.storeys";
  private Selector contents;

  @Override
  void addControls(Composite controls) {
    contents = new Selector(controls, "The profiles to draw", 190, this::refresh);
  }

  @Override
  protected Picture compute(Moment moment) {
    RunResults results = analysisOf(moment);
    Profiles profiles = new Profiles(results);
    if (profiles.columns().isEmpty()) {
      throw lacking(
          results.analysis()
              + " has no results of storeys. They need steps, and a frame with floors.");
    }
    Map<String, List<String>> options = new LinkedHashMap<>();
    boolean mostlyY =
        Curve.ofBase(results).filter(curve -> curve.x().column().endsWith("y")).isPresent();
    for (String axis : mostlyY ? List.of("y", "x") : List.of("x", "y")) {
      options.put("Along " + axis, profiles.usual(axis));
    }
    profiles.columns().forEach(column -> options.put(column.replace('_', ' '), List.of(column)));
    return profiles.picture(
        contents.offer(List.copyOf(options.entrySet()), Map.Entry::getKey).orElseThrow().getValue(),
        moment.step());
  }
}
