package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.numerics.Vec3;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.prepare.PreparedModel;

/** Forces that keep pointing from one node to another. */
final class Followers {
  private record Force(int loadCase, int at, int aim, Vec3 span, double value) {
    int[] freedoms() {
      return new int[] {at, at + 1, at + 2, aim, aim + 1, aim + 2};
    }
  }

  private final List<Force> forces = new ArrayList<>();
  private final List<Assembler.Scatter> places = new ArrayList<>();
  private final Vec3 line = new Vec3();
  private final Vec3 work = new Vec3();
  private final double[] unit = new double[3];
  private final double[] stiffness = new double[36];

  Followers(PreparedModel model) {
    for (PreparedModel.LoadCase load : model.loads()) {
      for (PreparedModel.Follower force : load.followers()) {
        Vec3 span =
            new Vec3().load(force.aim().position().minus(force.node().position()).toArray(), 0);
        forces.add(
            new Force(
                load.index(),
                Freedoms.of(force.node().index(), Direction.X),
                Freedoms.of(force.aim().index(), Direction.X),
                span,
                force.value()));
      }
    }
  }

  boolean isEmpty() {
    return forces.isEmpty();
  }

  List<int[]> groups() {
    return forces.stream().map(Force::freedoms).toList();
  }

  /** Points the line along a force, and returns the distance between its nodes. */
  private double aim(Force force, double[] displacements) {
    line.load(displacements, force.aim())
        .add(-1, work.load(displacements, force.at()))
        .add(1, force.span());
    double length = line.length();
    line.scale(1 / length);
    return length;
  }

  void add(double[] factors, double[] displacements, double[] nodal) {
    for (int i = 0; i < forces.size(); i++) {
      Force force = forces.get(i);
      aim(force, displacements);
      line.scale(factors[force.loadCase()] * force.value()).addTo(nodal, force.at());
    }
  }

  /** Adds P (I - d d') / L between the two nodes, on the rows of the loaded one only. */
  void addStiffness(
      double[] factors, double[] displacements, Assembler assembler, SparseMatrix matrix) {
    for (int f = 0; f < forces.size(); f++) {
      Force force = forces.get(f);
      if (places.size() == f) {
        places.add(assembler.scatter(force.freedoms()));
      }
      double rate = factors[force.loadCase()] * force.value() / aim(force, displacements);
      line.store(unit, 0);
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          stiffness[6 * i + j] = rate * ((i == j ? 1 : 0) - unit[i] * unit[j]);
          stiffness[6 * i + j + 3] = -stiffness[6 * i + j];
        }
      }
      places.get(f).add(stiffness, matrix);
    }
  }
}
