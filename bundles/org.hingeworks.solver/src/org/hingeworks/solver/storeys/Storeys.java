package org.hingeworks.solver.storeys;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.prepare.PreparedModel;

/**
 * The storeys of a model, from the lowest up.
 *
 * @param areNamed whether the model names its floors; otherwise its columns and walls show them
 */
public record Storeys(List<Storey> list, boolean areNamed) {
  /** A storey that is lower than this share of the highest one is pointed out. */
  private static final double LOW = 0.35;

  private static final int MOST_LISTED = 8;

  /** Throws an input error for a named floor without nodes. */
  public static Storeys of(PreparedModel model) {
    Joints joints = new Joints(model);
    ColumnLines lines = new ColumnLines(model, joints);
    FloorSigns signs = new FloorSigns(model, joints, lines);
    FloorNodes nodes = new FloorNodes(model);
    boolean named = !model.floors().isEmpty();
    List<Storey> storeys = new ArrayList<>();
    double below = FloorNodes.base(model);
    for (Floor floor :
        named
            ? NamedFloors.of(model, joints, lines, nodes)
            : new FloorFinder(model, joints, lines, signs).floors()) {
      storeys.add(storey(floor, below, signs, nodes, model.nearness()));
      below = floor.levels().last();
    }
    return new Storeys(storeys, named);
  }

  private static Storey storey(
      Floor floor, double below, FloorSigns signs, FloorNodes nodes, double nearness) {
    double top = floor.levels().first();
    List<PreparedModel.Node> lower = nodes.ends(below, true);
    if (lower.stream().anyMatch(node -> node.position().z() > top - nearness)) {
      lower = nodes.at(below);
    }
    List<PreparedModel.Node> upper =
        floor.levels().stream().flatMap(level -> nodes.ends(level, false).stream()).toList();
    List<Upright> columns =
        floor.columns().stream()
            .map(
                line ->
                    new Upright(
                        line.member(),
                        signs.floorNode(line.foot()),
                        signs.floorNode(line.top()),
                        line.isColumn()))
            .toList();
    double foot =
        columns.isEmpty()
            ? lower.stream().mapToDouble(node -> node.position().z()).max().orElse(below)
            : columns.stream().mapToDouble(line -> line.foot().position().z()).min().orElseThrow();
    return new Storey(floor.name(), Math.max(below, foot), top, upper, columns, lower);
  }

  /** Returns a line for the summary, such as "2 storeys found, with floors at 3 m, 6 m". */
  public String describe(UnitSystem units) {
    Unit length = units.unit(Dimension.LENGTH);
    StringJoiner levels = new StringJoiner(", ");
    for (int i = 0; i < list.size(); i++) {
      boolean regular =
          i > 1 && i < list.size() - 1 && hasHeightOfNext(i - 1) && hasHeightOfNext(i);
      if (list.size() <= MOST_LISTED || !regular) {
        levels.add(length.format(list.get(i).top()));
      } else if (!levels.toString().endsWith("...")) {
        levels.add("...");
      }
    }
    return Words.count(list.size(), "storey")
        + (areNamed ? "" : " found")
        + (list.size() == 1 ? ", with its floor at " : ", with floors at ")
        + levels
        + question(length);
  }

  private boolean hasHeightOfNext(int index) {
    return Math.abs(height(list.get(index + 1)) / height(list.get(index)) - 1) < 1e-6;
  }

  private static double height(Storey storey) {
    return storey.top() - storey.foot();
  }

  private String question(Unit length) {
    double highest = list.stream().mapToDouble(Storeys::height).max().orElse(0);
    return list.stream()
        .filter(storey -> !areNamed && height(storey) < LOW * highest)
        .findFirst()
        .map(
            storey ->
                ". Is storey "
                    + storey.name()
                    + ", of only "
                    + length.format(height(storey))
                    + ", meant as one? If not, name the floors with 'storey'")
        .orElse("");
  }
}
