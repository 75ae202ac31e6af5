package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.frame.member.FixedEndForces;
import org.hingeworks.prepare.PreparedModel;

/** The loads along the members, as forces at the ends of elements by the lever rule. */
public final class SpanLoads {
  /**
   * A force for a unit factor of one load case, which moves with a node.
   *
   * @param position where it acts before the frame deforms
   */
  public record Lump(
      ElementInstance element, int loadCase, int node, Vector3 position, Vector3 force) {}

  private final List<List<SpanLoad>> byMember = new ArrayList<>();

  private final double nearness;

  SpanLoads(PreparedModel model) {
    nearness = model.nearness();
    model.members().forEach(member -> byMember.add(new ArrayList<>()));
    for (PreparedModel.LoadCase load : model.loads()) {
      load.spans().forEach(force -> byMember.get(force.member().index()).add(force.load()));
    }
  }

  /**
   * Returns the point at a distance along a member's line, which offsets may take off its nodes.
   */
  private static Vector3 point(PreparedModel.Member member, double distance) {
    MemberDesign design = member.design();
    Vector3 face = member.start().position().plus(design.arm(0));
    return face.plus(design.axes().x().times(distance - flexibleFrom(member)));
  }

  /** Returns the distance along a member at which its arm from the start node ends. */
  private static double flexibleFrom(PreparedModel.Member member) {
    return member.design().arm(0).length() == 0
        ? 0
        : FixedEndForces.flexiblePart(member.design())[0];
  }

  /** Returns the loads on an element between two distances along its member. */
  public List<Lump> between(ElementInstance element, double low, double high) {
    List<Lump> lumps = new ArrayList<>();
    PreparedModel.Member member = element.member();
    MemberSpan span = element.span();
    List<SpanLoad> loads = byMember.get(member.index());
    Vector3 origin = loads.isEmpty() ? Vector3.ZERO : point(member, 0);
    for (SpanLoad load : loads) {
      for (int end = 0; end < 2; end++) {
        double size = span.lumped(load, end, low, high, member.design().length());
        if (size != 0) {
          lumps.add(
              new Lump(
                  element,
                  load.loadCase(),
                  end == 0 ? span.startNode() : span.endNode(),
                  origin.plus(member.design().axes().x().times(end == 0 ? span.from() : span.to())),
                  load.direction().times(size)));
        }
      }
    }
    return lumps;
  }

  /** Returns all the loads on an element. */
  public List<Lump> on(ElementInstance element) {
    return between(element, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Returns the loads on an element at the points p with p . normal above an offset. */
  public List<Lump> beyond(ElementInstance element, Vector3 normal, double offset) {
    if (byMember.get(element.member().index()).isEmpty()) {
      return List.of();
    }
    double rise = element.member().design().axes().x().dot(normal);
    double gap = offset - point(element.member(), 0).dot(normal);
    if (Math.abs(rise) * element.member().design().length() <= nearness) {
      return gap < -nearness ? on(element) : List.of();
    }
    // A point load on the plane is not beyond it.
    double distance = (gap + 1e-4 * nearness) / rise;
    return rise > 0
        ? between(element, distance, Double.POSITIVE_INFINITY)
        : between(element, Double.NEGATIVE_INFINITY, distance);
  }
}
