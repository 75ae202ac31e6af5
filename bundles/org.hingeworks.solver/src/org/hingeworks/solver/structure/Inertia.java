package org.hingeworks.solver.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.prepare.PreparedModel;

/** The lumped masses, and the velocities and accelerations that a time history leaves behind. */
public final class Inertia {
  private final double[] masses;
  private final double[] velocities;
  private final double[] accelerations;

  Inertia(PreparedModel model, Meshing meshing, Problems problems) {
    Freedoms freedoms = meshing.freedoms;
    masses = new double[freedoms.size()];
    velocities = new double[masses.length];
    accelerations = new double[masses.length];
    for (PreparedModel.LumpedMass mass : model.masses()) {
      int freedom = Freedoms.of(mass.node().index(), mass.direction());
      if (freedoms.isUsed(freedom)) {
        masses[freedom] += mass.value();
      } else if (mass.stated()) {
        problems.error(
            mass.source(),
            "Nothing moves " + freedoms.describe(freedom) + ". Remove that direction.");
      } else if (!model.held().contains(mass.direction())) {
        problems.warning(
            mass.source(),
            "Nothing moves " + freedoms.describe(freedom) + ". Say along what the mass acts.");
      }
    }
    spread(model, meshing);
  }

  /** Moves the mass along each divided member from its two nodes to all its nodes. */
  private void spread(PreparedModel model, Meshing meshing) {
    Map<Integer, List<ElementInstance>> byMember =
        meshing.elements.stream()
            .collect(Collectors.groupingBy(element -> element.member().index()));
    double[] before = masses.clone();
    for (PreparedModel.SpanMass mass : model.spanMasses()) {
      PreparedModel.Member member = mass.member();
      List<ElementInstance> elements = byMember.getOrDefault(member.index(), List.of());
      List<MemberSpan> later =
          elements.stream()
              .skip(1)
              .map(ElementInstance::span)
              .filter(span -> span.from() > 0)
              .toList();
      double[] lumped = mass.lumpedWith(later.stream().map(MemberSpan::from).toList());
      add(member.start().index(), mass, lumped[0] - mass.lumpedAt(0), meshing);
      add(member.end().index(), mass, lumped[lumped.length - 1] - mass.lumpedAt(1), meshing);
      for (int i = 0; i < later.size(); i++) {
        add(later.get(i).startNode(), mass, lumped[i + 1], meshing);
      }
    }
    Arrays.setAll(masses, i -> masses[i] > 1e-12 * before[i] ? masses[i] : 0);
  }

  private void add(int node, PreparedModel.SpanMass mass, double value, Meshing meshing) {
    int freedom = Freedoms.of(node, mass.direction());
    masses[freedom] += meshing.freedoms.isUsed(freedom) ? value : 0;
  }

  /** Returns the live mass of each freedom. */
  public double[] masses() {
    return masses;
  }

  /** Returns the live committed velocities, relative to the ground. */
  public double[] velocities() {
    return velocities;
  }

  /** Returns the live committed accelerations, which include the ground's. */
  public double[] accelerations() {
    return accelerations;
  }

  /** Returns whether anything moves. */
  public boolean isMoving() {
    return Arrays.stream(velocities).anyMatch(v -> v != 0);
  }

  /** Returns the kinetic energy of the motion relative to the ground. */
  public double kineticEnergy() {
    double twice = 0;
    for (int i = 0; i < masses.length; i++) {
      twice += masses[i] > 0 ? masses[i] * velocities[i] * velocities[i] : 0;
    }
    return twice / 2;
  }

  /** Brings everything to rest. */
  public void stop() {
    Arrays.fill(velocities, 0);
    Arrays.fill(accelerations, 0);
  }
}
