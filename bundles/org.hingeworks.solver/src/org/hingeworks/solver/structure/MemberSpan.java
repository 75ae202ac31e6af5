package org.hingeworks.solver.structure;

import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.ElementMesh;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.prepare.PreparedModel;

/**
 * The stretch of a member whose span loads one element carries.
 *
 * @param startNode the structure's node at its start
 * @param from the distance along the member at which it starts
 */
public record MemberSpan(int startNode, int endNode, double from, double to) {
  /** Returns the stretch of each element. A member that is no row of elements has one in all. */
  static List<MemberSpan> of(PreparedModel.Member member, ElementMesh mesh, int[] nodes) {
    List<Mesh.InnerNode> inner = mesh.innerNodes();
    double length = member.design().length();
    if (mesh.elements().size() != inner.size() + 1) {
      return IntStream.range(0, mesh.elements().size())
          .mapToObj(i -> new MemberSpan(nodes[0], nodes[1], 0, i == 0 ? length : 0))
          .toList();
    }
    return IntStream.rangeClosed(0, inner.size())
        .mapToObj(
            i ->
                new MemberSpan(
                    nodes[i == 0 ? 0 : i + 1],
                    nodes[i == inner.size() ? 1 : i + 2],
                    i == 0 ? 0 : inner.get(i - 1).distance(),
                    i == inner.size() ? length : inner.get(i).distance()))
        .toList();
  }

  /**
   * Returns the part of a load between two distances that the lever rule gives the start (0) or the
   * end (1). A point load on an inner node counts with the element that follows it.
   */
  public double lumped(SpanLoad load, int end, double low, double high, double memberLength) {
    double last = to >= memberLength ? Double.POSITIVE_INFINITY : to;
    return to <= from
        ? 0
        : load.weighted(
            x -> end == 0 ? (to - x) / (to - from) : (x - from) / (to - from),
            Math.max(low, from),
            Math.min(high, last));
  }
}
