package org.hingeworks.prepare.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Member;
import org.hingeworks.prepare.PreparedModel.Node;

/** An infill panel beside columns that have a strength, which its thrust could exhaust. */
final class InfillThrust {
  private static final Parameter<Double> THICKNESS =
      Parameter.quantity("thickness", Dimension.LENGTH, "The thickness of an infill");
  private static final Parameter<Double> STRENGTH =
      Parameter.quantity("strength", Dimension.STRESS, "The shear stress at which it yields");

  private InfillThrust() {}

  static void check(PreparedModel model, Topology topology, Problems problems) {
    Set<Location> warned = new HashSet<>();
    for (Member panel : model.members()) {
      if (panel.kind().equals("infill") && panel.design().carriesLoad()) {
        List<String> columns = columns(panel, topology);
        if (!columns.isEmpty() && warned.add(panel.source().location())) {
          double width =
              panel.end().position().minus(panel.start().position()).across(Vector3.Z).length();
          double thrust =
              panel.arguments().get(STRENGTH) * panel.arguments().get(THICKNESS) * width;
          problems.warning(
              ProblemCode.INFILL_THRUST,
              panel.source(),
              ("Infill %s puts its thrust, %s at yield, on its corner nodes, so the columns (%s) do"
                      + " not get it as shear. Add it to their shear when you check them, or model"
                      + " the wall as struts that end on the columns.")
                  .formatted(
                      panel.name(),
                      model.units().format(thrust, Dimension.FORCE),
                      String.join(", ", columns)));
        }
      }
    }
  }

  /** Returns the names of the columns that rise along a panel's sides. */
  private static List<String> columns(Member panel, Topology topology) {
    List<String> names = new ArrayList<>();
    for (Node foot : panel.nodes()) {
      for (Node head : panel.nodes()) {
        Vector3 side = head.position().minus(foot.position());
        if (side.z() > Topology.ALIGNED * side.length()) {
          topology
              .beamBetween(foot, head)
              .filter(
                  own -> own.design().crossSection().filter(s -> !s.isAlwaysElastic()).isPresent())
              .ifPresent(column -> names.add(column.name()));
        }
      }
    }
    return names.stream().sorted().toList();
  }
}
