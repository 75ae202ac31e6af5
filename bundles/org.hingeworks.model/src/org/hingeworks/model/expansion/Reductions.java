package org.hingeworks.model.expansion;

import java.util.List;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.model.flat.FlatModel.LoadCase;
import org.hingeworks.model.flat.FlatModel.Member;
import org.hingeworks.model.flat.FlatModel.Node;
import org.hingeworks.model.frame.Reduction;
import org.hingeworks.model.values.Scope;

/**
 * The live-load reduction of the DRAIN programs. A member keeps its whole loads, and its nodes are
 * relieved of a share of the forces at the ends of its flexible part, but of no end moment.
 */
final class Reductions {
  private Reductions() {}

  /** Takes the loads that the member has among those beside the statement. */
  static void relieve(
      Placed<Reduction> placed, Member member, List<SpanLoad> loads, LoadCase load) {
    Scope scope = placed.scope();
    double kept = scope.quantity(placed.statement().getValue(), Dimension.NONE);
    if (kept < 0 || kept > 1) {
      throw scope.refuse(
          placed.statement().getValue(), "give the share that its nodes take, from 0 to 100 %.");
    }
    if (loads.isEmpty()) {
      throw placed.refuse(
          member.name()
              + " has no line or point load in these braces. Add one, or leave it out here.");
    }
    MemberDesign design = member.design();
    double[] stations = design.undivided().stations();
    double from = stations.length > 1 ? stations[0] : 0;
    double to = stations.length > 1 ? stations[stations.length - 1] : design.length();
    for (SpanLoad span : loads) {
      Vector3 atEnd =
          span.direction()
              .times(span.weighted(x -> (x - from) / (to - from), 0, 2 * design.length()));
      add(
          member.start(),
          span.resultant().minus(atEnd).times(kept - 1),
          design.arm(0),
          placed.source(),
          load);
      add(member.end(), atEnd.times(kept - 1), design.arm(1), placed.source(), load);
    }
  }

  private static void add(Node node, Vector3 force, Vector3 arm, Source source, LoadCase load) {
    for (Direction direction : Direction.RIGID_MOTIONS) {
      double value =
          (direction.isTranslation() ? force : arm.cross(force)).get(direction.ordinal() % 3);
      if (Math.abs(value) > 1e-12 * force.length()) {
        load.nodal().add(new FlatModel.NodalForce(node, direction, value, source));
      }
    }
  }
}
