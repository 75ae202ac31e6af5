package org.hingeworks.prepare.checks;

import java.util.stream.Stream;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.prepare.PreparedModel;

/** Loads in directions that are held at every node, and span loads on what takes none. */
final class IdleLoads {
  private final PreparedModel model;
  private final Problems problems;

  IdleLoads(PreparedModel model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  void check(PreparedModel.LoadCase load) {
    String message =
        "Load "
            + load.name()
            + ": this acts in a direction that is held at every node, so it would move nothing."
            + " Change it, or remove the plane or restrain statement.";
    for (PreparedModel.NodalForce force : load.nodal()) {
      if (force.value() != 0 && model.held().contains(force.direction())) {
        problems.error(ProblemCode.BAD_LOAD, force.source(), message);
      }
    }
    for (PreparedModel.MemberStrain strain : load.strains()) {
      MemberDesign design = strain.member().design();
      Axes axes = design.axes().rolled(design.crossSection().orElseThrow().axes().angle());
      if (Stream.of(strain.curvature(), strain.rise())
          .map(bend -> axes.y().times(bend.y()).plus(axes.z().times(bend.z())))
          .anyMatch(bend -> bend.cross(model.planeNormal()).length() > 1e-6 * bend.length())) {
        problems.error(ProblemCode.BAD_LOAD, strain.source(), message);
      }
    }
    for (PreparedModel.MemberForce force : load.spans()) {
      if (Math.abs(force.load().direction().dot(model.planeNormal())) > 1e-6) {
        problems.error(ProblemCode.BAD_LOAD, force.source(), message);
      }
      MemberDesign design = force.member().design();
      if (!design.takesSpanLoads() && (force.load().atFrom() != 0 || force.load().atTo() != 0)) {
        problems.error(
            ProblemCode.BAD_LOAD,
            force.source(),
            "Member "
                + force.member().name()
                + (design.carriesLoad()
                    ? " takes no load between its nodes"
                    : " only gives damping")
                + ". Move this load to another.");
      }
    }
  }
}
