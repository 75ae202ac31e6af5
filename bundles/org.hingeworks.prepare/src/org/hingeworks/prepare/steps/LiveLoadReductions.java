package org.hingeworks.prepare.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Source;
import org.hingeworks.domain.LiveLoadReduction;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.frame.member.FixedEndForces;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.LoadCase;
import org.hingeworks.prepare.PreparedModel.Member;
import org.hingeworks.prepare.PreparedModel.Node;

/**
 * The live-load reduction of the DRAIN programs. A member keeps its whole loads, and its nodes are
 * relieved of a share of the forces at the ends of its flexible part, but of no end moment.
 */
public final class LiveLoadReductions {
  private final LoadCase load;

  /** The span loads before this one belong to another set. */
  private final int first;

  /** The span loads of the set, by the index of their member. */
  private final Map<Integer, List<SpanLoad>> spans = new HashMap<>();

  private final Set<Member> reduced = new HashSet<>();
  private final Map<Member, Vector3> pairs = new HashMap<>();

  /** Serves the loads that are added to a load from now on. */
  LiveLoadReductions(LoadCase load) {
    this.load = load;
    first = load.spans().size();
  }

  /** Notes a force on a member's start, and its opposite on the end, beside the span loads'. */
  void note(Member member, Vector3 pair) {
    pairs.merge(member, pair, Vector3::plus);
  }

  void relieve(LiveLoadReduction reduction, Member member) {
    if (!reduced.add(member)) {
      throw MemberLoads.refuse(reduction, member.name() + " is reduced twice. Keep one.");
    }
    if (spans.isEmpty()) {
      load.spans()
          .subList(first, load.spans().size())
          .forEach(
              force ->
                  spans
                      .computeIfAbsent(force.member().index(), any -> new ArrayList<>())
                      .add(force.load()));
    }
    List<SpanLoad> loads = spans.getOrDefault(member.index(), List.of());
    double kept = reduction.getShare();
    if (loads.isEmpty() && !pairs.containsKey(member)) {
      throw MemberLoads.refuse(
          reduction,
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
    add(member.start(), atStart.times(kept - 1), design.arm(0), Items.source(reduction));
    add(member.end(), atEnd.times(kept - 1), design.arm(1), Items.source(reduction));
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
