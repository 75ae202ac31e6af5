package org.hingeworks.prepare.steps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.LoadCase;
import org.hingeworks.prepare.PreparedModel.Member;

/** Adds the forces that are in proportion to mass to the load cases, once the masses are known. */
final class InertiaForces {
  private final PreparedModel model;
  private final Problems problems;

  InertiaForces(PreparedModel model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  void add(Combinations combinations) {
    for (LoadCase load : model.loads()) {
      Vector3 acceleration = combinations.acceleration(load);
      for (Direction axis : Direction.TRANSLATIONS) {
        double value = acceleration.get(axis.ordinal());
        var masses =
            model.masses().stream().filter(mass -> value != 0 && mass.direction() == axis).toList();
        masses.forEach(
            mass ->
                load.nodal()
                    .add(
                        new PreparedModel.NodalForce(
                            mass.node(), axis, value * mass.value(), load.source())));
        if (value != 0) {
          spreadInertia(load, axis, value);
        }
        if (value != 0 && masses.isEmpty() && !problems.hasErrors()) {
          problems.error(
              ProblemCode.BAD_LOAD,
              load.source(),
              "Load " + load.name() + ": no mass acts along " + axis.word() + ". Add some.");
        }
      }
    }
  }

  /** The mass along a member with inner nodes is on those too, so its force is a span load. */
  private void spreadInertia(LoadCase load, Direction axis, double acceleration) {
    Map<Member, List<PreparedModel.SpanMass>> byMember =
        model.spanMasses().stream()
            .filter(mass -> mass.direction() == axis)
            .collect(
                Collectors.groupingBy(
                    PreparedModel.SpanMass::member, LinkedHashMap::new, Collectors.toList()));
    byMember.forEach(
        (member, masses) -> {
          List<SpanLoad> forces =
              masses.stream()
                  .map(PreparedModel.SpanMass::spread)
                  .map(
                      mass ->
                          new SpanLoad(
                              load.index(),
                              mass.direction(),
                              mass.from(),
                              mass.to(),
                              acceleration * mass.atFrom(),
                              acceleration * mass.atTo()))
                  .toList();
          if (model.held().contains(axis)
              || AnalyticalMember.of(member.design()).elements(forces).innerNodes().isEmpty()) {
            return;
          }
          forces.forEach(
              f -> load.spans().add(new PreparedModel.MemberForce(member, f, load.source())));
          for (int end = 0; end < 2; end++) {
            int at = end;
            double lumped = masses.stream().mapToDouble(mass -> mass.lumpedAt(at)).sum();
            load.nodal()
                .add(
                    new PreparedModel.NodalForce(
                        member.nodes().get(end), axis, -acceleration * lumped, load.source()));
          }
        });
  }
}
