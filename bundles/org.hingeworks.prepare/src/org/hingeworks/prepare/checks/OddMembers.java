package org.hingeworks.prepare.checks;

import java.util.HashMap;
import java.util.Map;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Units;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Member;

/** Members that join the same nodes as another, or whose length betrays a wrong unit. */
final class OddMembers {
  private final PreparedModel model;
  private final Problems problems;

  OddMembers(PreparedModel model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  void check() {
    Map<Long, Member> byEnds = new HashMap<>();
    for (Member member : model.members()) {
      long low = Math.min(member.start().index(), member.end().index());
      long high = Math.max(member.start().index(), member.end().index());
      Member twin =
          Topology.standsAlone(member)
              ? byEnds.putIfAbsent(low * model.nodes().size() + high, member)
              : null;
      if (twin != null) {
        problems.warning(
            ProblemCode.DUPLICATE_MEMBER,
            member.source(),
            "Member " + member.name() + " joins the same nodes as " + twin.name() + ". Both act.");
      }
      double length = member.design().length();
      // A span of 12 m, written bare in a model of millimetres, is 12 mm.
      double shortest =
          Topology.standsAlone(member) ? 0.0125 : member.corners().isEmpty() ? 0.002 : 0;
      if (length > 500 || length > 0 && length < shortest) {
        problems.warning(
            ProblemCode.SUSPECT_UNIT,
            member.source(),
            "Member "
                + member.name()
                + " is "
                + Units.of("m").format(length)
                + " long. Check the units of its nodes.");
      }
    }
  }
}
