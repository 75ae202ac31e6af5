package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.solver.storeys.Storey;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Point;
import org.hingeworks.solver.structure.Structure;

/** The geometry of a structure as tables, so that a run folder can be drawn without its model. */
public final class ModelTables {
  private ModelTables() {}

  public static List<Table> of(Structure structure) {
    UnitSystem units = structure.model().units();
    Table.Builder nodes = Schema.NODES.table(units);
    int own = structure.model().nodes().size();
    for (int i = 0; i < structure.points().size(); i++) {
      Point point = structure.points().get(i);
      Vector3 at = point.position();
      nodes.add(List.of(point.name()), at.x(), at.y(), at.z(), i < own ? 0 : 1);
    }
    Map<Integer, String> groups = new HashMap<>();
    for (PreparedModel.Group group : structure.model().groups()) {
      group
          .members()
          .forEach(
              member ->
                  groups.merge(
                      member.index(), group.name(), (earlier, name) -> earlier + "; " + name));
    }
    Table.Builder elements = Schema.ELEMENTS.table(units);
    for (ElementInstance instance : structure.elements()) {
      int[] freedoms = instance.freedoms();
      PreparedModel.Member member = instance.member();
      Vector3 up = member.design().axes().z();
      elements.add(
          List.of(
              member.name(),
              String.valueOf(instance.number()),
              member.kind(),
              nodeName(structure, freedoms[0]),
              nodeName(structure, freedoms[freedoms.length - 1]),
              member.role().name().toLowerCase(Locale.ROOT),
              groups.getOrDefault(member.index(), "")),
          up.x(),
          up.y(),
          up.z(),
          bends(structure, freedoms) ? 1 : 0);
    }
    Table.Builder floors = Schema.FLOORS.table(units);
    for (Storey storey : structure.storeys().list()) {
      floors.add(List.of(storey.name()), storey.top());
    }
    List<Table> tables = new ArrayList<>(List.of(nodes.build(), elements.build(), floors.build()));
    outlines(structure.model()).ifPresent(tables::add);
    return tables;
  }

  /** Lists each surface as a fan of quadrilaterals from its start. A triangle repeats the start. */
  private static Optional<Table> outlines(PreparedModel model) {
    Table.Builder table = Schema.OUTLINES.table(model.units());
    for (PreparedModel.Member member : model.members()) {
      List<String> nodes = member.outline().stream().map(PreparedModel.Node::name).toList();
      for (int i = 1; i + 1 < nodes.size(); i += 2) {
        table.add(
            List.of(
                member.name(),
                nodes.get(0),
                nodes.get(i),
                nodes.get(i + 1),
                nodes.get((i + 2) % nodes.size())));
      }
    }
    return Optional.of(table.build()).filter(built -> !built.field().rows().isEmpty());
  }

  /** Lists the members that are not in the structure now, if there are any. */
  static Optional<Table> absent(Structure structure) {
    Table.Builder table = Schema.ABSENT.table(structure.model().units());
    structure.model().members().stream()
        .filter(member -> !structure.activation().has(member))
        .forEach(member -> table.add(List.of(member.name())));
    return Optional.of(table.build()).filter(built -> !built.field().rows().isEmpty());
  }

  private static boolean bends(Structure structure, int[] freedoms) {
    for (int freedom : freedoms) {
      if (structure.freedoms().direction(freedom) == Direction.RY.ordinal()) {
        return true;
      }
    }
    return false;
  }

  private static String nodeName(Structure structure, int freedom) {
    return structure.points().get(structure.freedoms().node(freedom)).name();
  }
}
