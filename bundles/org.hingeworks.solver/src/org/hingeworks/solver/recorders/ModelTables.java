package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Column;
import org.hingeworks.results.Table;
import org.hingeworks.solver.storeys.Storey;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/** The geometry of a structure as tables, so that a run folder can be drawn without its model. */
public final class ModelTables {
  private ModelTables() {}

  public static List<Table> of(Structure structure) {
    UnitSystem units = structure.model().units();
    List<Column> place = new Columns(units).add("x y z", Dimension.LENGTH).list();
    Table.Builder nodes = new Table.Builder("nodes", List.of("node"), place);
    structure
        .points()
        .forEach(point -> nodes.add(List.of(point.name()), point.position().toArray()));
    List<Column> depth =
        new Columns(units).add("depth_x depth_y depth_z bends", Dimension.NONE).list();
    List<String> keys = List.of("member", "element", "kind", "start", "end");
    Table.Builder elements = new Table.Builder("elements", keys, depth);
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
              nodeName(structure, freedoms[freedoms.length - 1])),
          up.x(),
          up.y(),
          up.z(),
          bends(structure, freedoms) ? 1 : 0);
    }
    Table.Builder floors = new Table.Builder("floors", List.of("storey"), place.subList(2, 3));
    for (Storey storey : structure.storeys().list()) {
      floors.add(List.of(storey.name()), storey.top());
    }
    List<Table> tables = new ArrayList<>(List.of(nodes.build(), elements.build(), floors.build()));
    outlines(structure.model()).ifPresent(tables::add);
    return tables;
  }

  /** Lists the corners of each panel in turn, if there are any. */
  private static Optional<Table> outlines(PreparedModel model) {
    Table.Builder table =
        new Table.Builder(
            "outlines", List.of("member", "start", "second", "end", "fourth"), List.of());
    model.members().stream()
        .filter(member -> member.corners().size() == 2)
        .forEach(
            member ->
                table.add(
                    List.of(
                        member.name(),
                        member.start().name(),
                        member.corners().get(0).name(),
                        member.end().name(),
                        member.corners().get(1).name())));
    return Optional.of(table.build()).filter(built -> !built.field().rows().isEmpty());
  }

  /** Lists the members that are not in the structure now, if there are any. */
  static Optional<Table> absent(Structure structure) {
    Table.Builder table = new Table.Builder("absent", List.of("member"), List.of());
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
