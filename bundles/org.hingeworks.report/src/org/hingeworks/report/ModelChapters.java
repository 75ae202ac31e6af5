package org.hingeworks.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.study.SectionFigures;
import org.hingeworks.model.expansion.Made;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Inspection;
import org.hingeworks.results.Column;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.frames.ModelScene;
import org.hingeworks.scenes.frames.Slice;
import org.hingeworks.scenes.sections.SectionDrawing;

/** The chapters about a model: its frame, its sections and its loads. */
record ModelChapters(Page page, Inspection inspection) {
  private static final int MOST_PICTURES = 12;
  private static final int MOST_ROWS = 200;
  private static final int FEW = 60;
  private static final List<String> CONSTANTS = List.of("A", "Iy", "Iz", "J", "Nc", "Mpy+", "Mpz+");

  /** Adds the warnings that the model draws. */
  static void addWarnings(Page page, Problems problems) {
    problems.list().stream()
        .filter(problem -> !problem.isError())
        .forEach(
            problem -> page.note("Line " + problem.location().line() + ": " + problem.message()));
  }

  void add() {
    PreparedModel model = inspection.model();
    if (model.nodes().isEmpty()) {
      return;
    }
    page.chapter("Model");
    Set<ModelScene.Layer> layers = EnumSet.of(ModelScene.Layer.SUPPORTS, ModelScene.Layer.MASSES);
    if (model.members().size() < FEW) {
      layers.addAll(List.of(ModelScene.Layer.SOLID_SECTIONS, ModelScene.Layer.MEMBER_NAMES));
    }
    page.figure(
        ModelScene.of(model, Slice.WHOLE, layers, Optional.empty(), "").shot(Set.of()), 460);
    page.paragraph(
        "Masses at nodes: "
            + Direction.TRANSLATIONS.stream()
                .map(
                    axis ->
                        massUnit(model)
                                .format(
                                    model.masses().stream()
                                        .filter(mass -> mass.direction() == axis)
                                        .mapToDouble(PreparedModel.LumpedMass::value)
                                        .sum())
                            + " along "
                            + axis.word())
                .collect(Collectors.joining(", "))
            + ".");
    addSections(model);
    addLoads(model);
  }

  private static Unit massUnit(PreparedModel model) {
    Unit usual =
        model.units().isCustomary()
            ? new Unit("kip / g", Units.of("kip").size() / Unit.GRAVITY, Dimension.MASS)
            : Units.of("t");
    return model.units().names(Dimension.MASS) ? model.units().unit(Dimension.MASS) : usual;
  }

  private void addSections(PreparedModel model) {
    Map<Section, Long> uses =
        model.members().stream()
            .flatMap(
                member -> member.design().stretches().stream().map(Stretch::section).distinct())
            .collect(
                Collectors.groupingBy(
                    section -> section, IdentityHashMap::new, Collectors.counting()));
    List<Made> used =
        inspection.made().stream()
            .filter(made -> made.object() instanceof Section section && uses.containsKey(section))
            .sorted(Comparator.comparing(Made::name))
            .toList();
    if (used.isEmpty()) {
      return;
    }
    page.heading("Sections");
    Map<String, String> headers = new HashMap<>();
    List<List<Object>> rows = new ArrayList<>();
    for (Made made : used) {
      List<SectionFigures.Figure> figures = SectionFigures.of((Section) made.object());
      figures.forEach(
          figure ->
              headers.put(
                  figure.name(),
                  new Column(figure.name(), model.units().unit(figure.dimension())).header()));
      List<Object> row =
          new ArrayList<>(List.of(made.name(), uses.getOrDefault(made.object(), 0L)));
      CONSTANTS.forEach(
          name ->
              row.add(
                  figures.stream()
                      .filter(figure -> figure.name().equals(name))
                      .mapToDouble(
                          figure -> model.units().unit(figure.dimension()).fromSi(figure.value()))
                      .findFirst()
                      .orElse(Double.NaN)));
      rows.add(row);
    }
    page.table(
        Stream.concat(
                Stream.of("section", "members"),
                CONSTANTS.stream().map(name -> headers.getOrDefault(name, name)))
            .toList(),
        rows,
        MOST_ROWS);
    Unit length = model.units().unit(Dimension.LENGTH);
    used.stream()
        .filter(made -> !((Section) made.object()).regions().isEmpty())
        .limit(MOST_PICTURES)
        .forEach(
            made ->
                page.halfFigure(
                    new SectionDrawing((Section) made.object(), length)
                        .coloured(List.of(made.name()), new Chart.Axis("", length), new double[0]),
                    190));
  }

  private void addLoads(PreparedModel model) {
    if (model.loads().isEmpty()) {
      return;
    }
    page.heading("Loads");
    Unit force = model.units().unit(Dimension.FORCE);
    List<List<Object>> rows = new ArrayList<>();
    for (PreparedModel.LoadCase load : model.loads()) {
      Vector3 sum =
          Stream.of(
                  load.nodal().stream()
                      .filter(each -> each.direction().isTranslation())
                      .map(each -> Vector3.axis(each.direction().ordinal()).times(each.value())),
                  load.spans().stream().map(each -> each.load().resultant()),
                  load.followers().stream()
                      .map(
                          each ->
                              each.aim()
                                  .position()
                                  .minus(each.node().position())
                                  .unit()
                                  .times(each.value())))
              .flatMap(part -> part)
              .reduce(Vector3.ZERO, Vector3::plus);
      rows.add(
          List.of(
              load.name(), force.fromSi(sum.x()), force.fromSi(sum.y()), force.fromSi(sum.z())));
    }
    page.table(
        Stream.concat(
                Stream.of("load"),
                Stream.of("x", "y", "z")
                    .map(axis -> new Column("sum along " + axis, force).header()))
            .toList(),
        rows,
        MOST_ROWS);
    model.loads().stream()
        .limit(model.members().size() < 10 * FEW ? MOST_PICTURES : 2)
        .forEach(
            load ->
                page.halfFigure(
                    ModelScene.of(
                            model,
                            Slice.WHOLE,
                            Set.of(ModelScene.Layer.SUPPORTS),
                            Optional.of(load),
                            "")
                        .shot(Set.of()),
                    340));
  }
}
