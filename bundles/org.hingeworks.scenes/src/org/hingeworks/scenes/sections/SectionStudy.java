package org.hingeworks.scenes.sections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.study.Interaction;
import org.hingeworks.mechanics.study.MomentCurvature;
import org.hingeworks.mechanics.study.Resultant;
import org.hingeworks.mechanics.study.SectionFigures;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.draw.Box;
import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.Sheet;
import org.hingeworks.scenes.draw.Surface;

/** What a section can do by itself: its constants, its bending curves and its strength. */
public record SectionStudy(Section section, UnitSystem units) {
  private static final int STEPS = 100;

  /** The shortening at which design codes take concrete to crush. */
  private static final double CRUSHING = 0.003;

  /** Returns the constants as a list. */
  public Picture constants(String title) {
    List<SectionFigures.Figure> figures = SectionFigures.of(section);
    return new Picture() {
      @Override
      public void paint(Surface surface, Box box) {
        surface.text(title, box.left() + 8, box.top() + 11, 0, Palette.INK);
        int perColumn = (int) Math.max(1, (box.height() - 28) / Surface.LINE);
        double width = box.width() / Math.ceil((double) figures.size() / perColumn);
        for (int i = 0; i < figures.size(); i++) {
          SectionFigures.Figure figure = figures.get(i);
          double x = box.left() + 8 + i / perColumn * width;
          double y = box.top() + 32 + i % perColumn * Surface.LINE;
          surface.text(figure.name(), x, y, 0, Palette.INK);
          surface.text(units.format(figure.value(), figure.dimension()), x + 44, y, 0, Palette.INK);
          surface.text(
              width < 250 ? "" : surface.fitted(figure.meaning(), width - 190),
              x + 175,
              y,
              0,
              Palette.MUTED);
        }
      }

      @Override
      public Optional<Sheet> data() {
        return Optional.of(
            new Sheet(
                List.of("name", "meaning", "unit", "value"),
                figures.stream()
                    .map(
                        figure -> {
                          Unit unit = units.unit(figure.dimension());
                          return new Sheet.Row(
                              List.of(figure.name(), figure.meaning(), unit.symbol()),
                              new double[] {unit.fromSi(figure.value())});
                        })
                    .toList()));
      }
    };
  }

  private Chart.Axis axis(String name, Dimension dimension) {
    return new Chart.Axis(name, units.unit(dimension));
  }

  private static <T> Chart.Series series(
      String name, List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return new Chart.Series(
        name,
        points.stream().mapToDouble(x).toArray(),
        points.stream().mapToDouble(y).toArray(),
        -1);
  }

  /** Returns the curves both ways about y and about z, under a constant axial force. */
  public Chart momentCurvature(double axial) {
    List<Chart.Series> curves = new ArrayList<>();
    for (double angle : new double[] {0, Math.PI / 2}) {
      double maximum = MomentCurvature.usualCurvature(section, angle);
      List<MomentCurvature.Point> points =
          new ArrayList<>(MomentCurvature.of(section, axial, angle, -maximum, STEPS));
      Collections.reverse(points);
      MomentCurvature.of(section, axial, angle, maximum, STEPS).stream()
          .skip(1)
          .forEach(points::add);
      curves.add(
          series(
              angle == 0 ? "about y" : "about z",
              points,
              MomentCurvature.Point::curvature,
              point -> point.forces().moment(angle)));
    }
    return new Chart(
        "Under N = " + units.format(axial, Dimension.FORCE),
        axis("curvature", Dimension.LENGTH.power(-1)),
        axis("moment", Dimension.MOMENT),
        curves);
  }

  /** Returns the fully plastic curves, with the member's forces at the step if they are known. */
  public Chart axialAndMoment(Optional<Resultant> acting) {
    Interaction limit = Interaction.plastic(section);
    List<Chart.Series> curves =
        new ArrayList<>(
            List.of(
                series("about y", limit.axialAndMoment(0), Resultant::momentY, Resultant::axial),
                series(
                    "about z",
                    limit.axialAndMoment(Math.PI / 2),
                    Resultant::momentZ,
                    Resultant::axial)));
    if (Interaction.hasConcrete(section)) {
      Interaction crushing = Interaction.crushing(section, CRUSHING);
      curves.add(
          series(
              "y at 0.3 % in concrete",
              crushing.axialAndMoment(0), Resultant::momentY, Resultant::axial));
      curves.add(
          series(
              "z at 0.3 % in concrete",
              crushing.axialAndMoment(Math.PI / 2), Resultant::momentZ, Resultant::axial));
    }
    acting.ifPresent(
        forces ->
            curves.add(
                series("My at this step", List.of(forces), Resultant::momentY, Resultant::axial)));
    return new Chart(
        "Strength, without hardening",
        axis("moment", Dimension.MOMENT),
        axis("N", Dimension.FORCE),
        curves);
  }

  public Chart twoMoments(double axial, Optional<Resultant> acting) {
    List<Chart.Series> curves =
        new ArrayList<>(
            List.of(
                series(
                    "fully plastic",
                    Interaction.plastic(section).twoMoments(axial),
                    Resultant::momentY,
                    Resultant::momentZ)));
    if (Interaction.hasConcrete(section)) {
      curves.add(
          series(
              "at 0.3 % in concrete",
              Interaction.crushing(section, CRUSHING).twoMoments(axial),
              Resultant::momentY,
              Resultant::momentZ));
    }
    acting.ifPresent(
        forces ->
            curves.add(
                series("this step", List.of(forces), Resultant::momentY, Resultant::momentZ)));
    return new Chart(
        "Strength under N = " + units.format(axial, Dimension.FORCE),
        axis("My", Dimension.MOMENT),
        axis("Mz", Dimension.MOMENT),
        curves);
  }
}
