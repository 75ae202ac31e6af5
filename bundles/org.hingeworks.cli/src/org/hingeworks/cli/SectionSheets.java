package org.hingeworks.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.study.Interaction;
import org.hingeworks.mechanics.study.SectionFigures;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.draw.Svg;
import org.hingeworks.scenes.sections.SectionDrawing;
import org.hingeworks.scenes.sections.SectionStudy;

/** What hinge section prints and writes for one section. */
record SectionSheets(String name, Section section, UnitSystem units) {

  void print(PrintWriter out) {
    out.println(
        name
            + (section.fibres().isEmpty()
                ? ""
                : ": " + Words.count(section.fibres().size(), "fibre")));
    for (SectionFigures.Figure figure : SectionFigures.of(section)) {
      Unit unit = units.unit(figure.dimension());
      out.println(
          String.format(
              Locale.ROOT,
              "  %-6s %12s %-7s %s",
              figure.name(),
              Numbers.rounded(unit.fromSi(figure.value()), 5),
              unit.symbol(),
              figure.meaning()));
    }
    out.println();
  }

  /** Writes what the section has, and says why it lacks anything. */
  void write(Path folder, double axial, PrintWriter err) {
    SectionStudy study = new SectionStudy(section, units);
    study
        .constants(name)
        .data()
        .ifPresent(sheet -> save(folder, "constants.csv", sheet.separated(',')));
    if (section.regions().isEmpty()) {
      err.println("warning: " + name + " has no shape, and so no picture or curves.");
      return;
    }
    Unit length = units.unit(Dimension.LENGTH);
    save(
        folder,
        "shape.svg",
        Svg.of(
            new SectionDrawing(section, length)
                .coloured(List.of(name), new Chart.Axis("", length), new double[0]),
            Outputs.WIDTH,
            Outputs.HEIGHT));
    if (!Interaction.exists(section)) {
      err.println(
          "warning: "
              + name
              + " has a material without a strength, and so no curves. Give it one; for a catalogue"
              + " shape, with --fy.");
      return;
    }
    save(folder, "P-M", study.axialAndMoment(Optional.empty()));
    save(folder, "M-M", study.twoMoments(axial, Optional.empty()));
    save(folder, "moment-curvature", study.momentCurvature(axial));
    Interaction plastic = Interaction.plastic(section);
    if (axial < plastic.axialLimit(false) || axial > plastic.axialLimit(true)) {
      err.println(
          "warning: "
              + units.format(axial, Dimension.FORCE)
              + " is beyond the strength of "
              + name
              + ". Check its unit.");
    }
  }

  private void save(Path folder, String title, Chart chart) {
    Outputs.save(folder, name + "-" + title, chart);
  }

  private void save(Path folder, String ending, String text) {
    Outputs.save(folder, name + "-" + ending, text);
  }
}
