package org.hingeworks.prepare.steps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.domain.EdgePressure;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.prepare.PreparedModel;

/** Turns a load on the free edges of solids into forces on their nodes. */
public final class Edges {

  /** The edge between two nodes of a member, by the member's numbers for them. */
  private record Edge(PreparedModel.Member member, int from, int to) {
    PreparedModel.Node node(int end) {
      return member.nodes().get(end == 0 ? from : to);
    }

    Vector3 area(double share) {
      return member.design().edgeArea(from, to, share);
    }
  }

  private Edges() {}

  /** Loads each edge that has both its nodes selected, and belongs to only one solid. */
  static List<PreparedModel.NodalForce> forces(
      EdgePressure load, List<PreparedModel.Node> nodes, PreparedModel model) {

    List<Edge> edges = freeEdges(Set.copyOf(nodes), model);
    Set<PreparedModel.Node> reached = new HashSet<>();
    edges.forEach(edge -> reached.addAll(List.of(edge.node(0), edge.node(1))));
    for (PreparedModel.Node node : nodes) {
      if (!reached.contains(node)) {
        throw MemberLoads.refuse(
            load,
            "no free edge of a solid joins "
                + node.name()
                + " to another of these nodes. Select the nodes along a side.");
      }
    }
    List<PreparedModel.NodalForce> forces = new ArrayList<>();
    for (Edge edge : edges) {
      Vector3[] ends = integrate(edge, load);
      for (int i = 0; i < 6; i++) {
        double value = ends[i / 3].get(i % 3);
        if (Math.abs(value) > 1e-9 * ends[i / 3].length()) {
          forces.add(
              new PreparedModel.NodalForce(
                  edge.node(i / 3), Direction.TRANSLATIONS.get(i % 3), value, Items.source(load)));
        }
      }
    }
    return forces;
  }

  private static List<Edge> freeEdges(Set<PreparedModel.Node> selected, PreparedModel model) {
    Map<Set<PreparedModel.Node>, List<Edge>> byEnds = new LinkedHashMap<>();
    for (PreparedModel.Member member : model.members()) {
      List<PreparedModel.Node> own = member.nodes();
      for (int to = 1; to < own.size(); to++) {
        for (int from = 0; from < to && selected.contains(own.get(to)); from++) {
          Edge edge = new Edge(member, from, to);
          if (selected.contains(own.get(from)) && isEdge(edge)) {
            byEnds
                .computeIfAbsent(Set.of(own.get(from), own.get(to)), key -> new ArrayList<>())
                .add(edge);
          }
        }
      }
    }
    return byEnds.values().stream().filter(all -> all.size() == 1).map(all -> all.get(0)).toList();
  }

  private static boolean isEdge(Edge edge) {
    return edge.area(0.5).length() > 0;
  }

  /** Pressure and thickness are linear on the wet part, so Simpson's rule is exact there. */
  private static Vector3[] integrate(Edge edge, EdgePressure load) {
    double first = Panels.pressure(load, 0, edge.node(0));
    double last = Panels.pressure(load, 0, edge.node(1));
    double from = 0;
    double to = 1;
    if (load.isSetFluidLevel() && Math.min(first, last) < 0) {
      double surface = Math.max(first, last) > 0 ? first / (first - last) : 0;
      from = first < 0 ? surface : 0;
      to = last < 0 ? surface : 1;
    }
    Vector3[] ends = {Vector3.ZERO, Vector3.ZERO};
    for (int k = 0; k < 3; k++) {
      double share = from + (to - from) * k / 2;
      double weight = (to - from) * (k == 1 ? 4 : 1) / 6;
      Vector3 force =
          directed(edge.area(share), load).times(weight * (first + (last - first) * share));
      ends[0] = ends[0].plus(force.times(1 - share));
      ends[1] = ends[1].plus(force.times(share));
    }
    return ends;
  }

  /** Pressure pushes into the solid, and a traction acts along its own direction. */
  private static Vector3 directed(Vector3 area, EdgePressure load) {
    return load.getDirection() == null ? area : load.getDirection().unit().times(area.length());
  }
}
