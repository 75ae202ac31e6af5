package org.hingeworks.model.expansion;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.frame.member.FixedEndForces;
import org.hingeworks.model.frame.Reduction;
import org.hingeworks.model.values.Scope;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.LoadCase;
import org.hingeworks.prepare.PreparedModel.Member;
import org.hingeworks.prepare.PreparedModel.Node;

/**
 * The live-load reduction of the DRAIN programs. A member keeps its whole loads, and its nodes are
 * relieved of a share of the forces at the ends of its flexible part, but of no end moment.
 */
final class Reductions {
  private final LoadCase load;

  /** The span loads before this one stand in other braces. */
  private final int first;

  private final Set<Member> reduced = new HashSet<>();
  private final Map<Member, Vector3> pairs = new HashMap<>();

  /** Serves the statements that are added to a load from now on. */
  Reductions(LoadCase load) {
    this.load = load;
    first = load.spans().size();
  }

  /** Notes a force on a member's start, and its opposite on the end, beside the span loads'. */
  void note(Member member, Vector3 pair) {
    pairs.merge(member, pair, Vector3::plus);
  }

  void relieve(Placed<Reduction> placed, Member member) {
    if (!reduced.add(member)) {
      throw placed.refuse(member.name() + " is reduced twice. Keep one.");
    }
    List<SpanLoad> loads =
        load.spans().subList(first, load.spans().size()).stream()
            .filter(force -> force.member() == member)
            .map(PreparedModel.MemberForce::load)
            .toList();
    Scope scope = placed.scope();
    double kept = scope.quantity(placed.statement().getValue(), Dimension.NONE);
    if (kept < 0 || kept > 1) {
      throw scope.refuse(
          placed.statement().getValue(), "give the share that its nodes take, from 0 to 100 %.");
    }
    if (loads.isEmpty() && !pairs.containsKey(member)) {
      throw placed.refuse(
          member.name()
              + " has no line or point load in these braces. Add one, or leave it out here.");
    }
    MemberDesign design = member.design();
    double[] ends = FixedEndForces.flexiblePart(design);
    Vector3 atStart = pairs.getOrDefault(member, Vector3.ZERO);
    Vector3 atEnd = atStart.times(-1);
    for (SpanLoad span : loads) {
      double lever =
          span.weighted(x -> (x - ends[0]) / (ends[1] - ends[0]), 0, 2 * design.length());
      atStart = atStart.plus(span.resultant()).minus(span.direction().times(lever));
      atEnd = atEnd.plus(span.direction().times(lever));
    }
    add(member.start(), atStart.times(kept - 1), design.arm(0), placed.source());
    add(member.end(), atEnd.times(kept - 1), design.arm(1), placed.source());
  }

  private void add(Node node, Vector3 force, Vector3 arm, Source source) {
    for (Direction direction : Direction.RIGID_MOTIONS) {
      double value =
          (direction.isTranslation() ? force : arm.cross(force)).get(direction.ordinal() % 3);
      if (Math.abs(value) > 1e-12 * force.length()) {
        load.nodal().add(new PreparedModel.NodalForce(node, direction, value, source));
      }
    }
  }
}
