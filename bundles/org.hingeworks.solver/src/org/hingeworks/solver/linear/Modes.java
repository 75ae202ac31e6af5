package org.hingeworks.solver.linear;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.numerics.Eigenpairs;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.structure.Structure;

/** The modes of small vibration about a committed state. Each has unit mass. */
public final class Modes {
  /** How far, as a share of the last step, a state is probed for its stiffness. */
  public static final double PROBE = 1e-4;

  /** How many modes are found for damping, unless it needs more. */
  public static final int USUAL = 6;

  private final double[] squares;
  private final double[][] shapes;

  /** For each axis: the forces of a unit acceleration on the equations, and their sum. */
  private final double[][] influences;

  private final double[] freeMasses = new double[3];

  private Modes(Structure structure, Eigenpairs pairs, int wanted) {
    influences = new double[3][structure.constraints().size()];
    double[] masses = structure.inertia().masses();
    for (int i = 0; i < masses.length; i++) {
      int axis = structure.freedoms().direction(i);
      if (axis < 3 && structure.constraints().isFree(i)) {
        structure.constraints().addForce(i, masses[i], influences[axis]);
        freeMasses[axis] += masses[i];
      }
    }
    squares = Arrays.copyOf(pairs.values(), Math.min(wanted, pairs.values().length));
    shapes = pairs.vectors();
    double[] values = pairs.values();
    for (int from = 0, to = 1; from < values.length; to++) {
      if (to == values.length || Math.abs(values[to] / values[from] - 1) > Eigenpairs.REPEATED) {
        align(from, to);
        from = to;
      }
    }
  }

  /**
   * Returns the lowest modes, or nothing if they are not found.
   *
   * @param yielding whether what was yielding keeps its plastic tangent; otherwise it unloads
   */
  public static Optional<Modes> of(
      Structure structure, Tangent tangent, int wanted, boolean yielding) {
    Optional<Modes> modes = of(Linearisation.nearest(structure, tangent, !yielding), wanted);
    structure.revert();
    return modes;
  }

  /** Returns the lowest modes of a linearisation, which stays in force. */
  public static Optional<Modes> of(Linearisation linear, int wanted) {
    Structure structure = linear.structure();
    int size = structure.constraints().size();
    return linear.isSound()
        ? Eigenpairs.lowest(
                wanted, size, linear.tangent()::solve, massMatrix(structure).compacted())
            .map(pairs -> new Modes(structure, pairs, wanted))
        : Optional.empty();
  }

  public static SparseMatrix massMatrix(Structure structure) {
    SparseMatrix matrix = new SparseMatrix(structure.assembler().pattern());
    double[] masses = structure.inertia().masses();
    for (int i = 0; i < masses.length; i++) {
      if (masses[i] > 0) {
        structure.assembler().scatter(i).add(new double[] {masses[i]}, matrix);
      }
    }
    return matrix;
  }

  /** Turns the modes of a repeated root so that the first takes all of x, the next all of y. */
  private void align(int from, int to) {
    int leader = from;
    for (int axis = 0; axis < 3 && leader < to - 1; axis++) {
      for (int other = leader + 1; other < to; other++) {
        double a = participation(leader, axis);
        double b = participation(other, axis);
        double size = Math.hypot(a, b);
        if (size * size > 1e-10 * freeMasses[axis]) {
          double[] kept = shapes[leader].clone();
          Vectors.scale(a / size, shapes[leader]);
          Vectors.addScaled(b / size, shapes[other], shapes[leader]);
          Vectors.scale(a / size, shapes[other]);
          Vectors.addScaled(-b / size, kept, shapes[other]);
        }
      }
      leader += massShare(leader, axis) > 1e-10 ? 1 : 0;
    }
  }

  public int count() {
    return squares.length;
  }

  /** Returns the circular frequency of a mode from 0, or NaN if the mode is unstable. */
  public double circularFrequency(int mode) {
    return Math.sqrt(squares[mode]);
  }

  /** Returns the live shape, on the equations. */
  public double[] shape(int mode) {
    return shapes[mode];
  }

  /** Returns x M i, for a unit motion i along an axis. */
  public double participation(int mode, int axis) {
    return Vectors.dot(influences[axis], shapes[mode]);
  }

  /** Returns the same along any unit vector. */
  public double participation(int mode, Vector3 axis) {
    return new Vector3(participation(mode, 0), participation(mode, 1), participation(mode, 2))
        .dot(axis);
  }

  /** Returns the share of the mass along any unit vector. */
  public double massShare(int mode, Vector3 axis) {
    double free =
        IntStream.range(0, 3).mapToDouble(i -> freeMasses[i] * axis.get(i) * axis.get(i)).sum();
    return Math.pow(participation(mode, axis), 2) / free;
  }

  /** Returns the mode's effective mass over the mass that is free to move along the axis. */
  public double massShare(int mode, int axis) {
    return freeMasses[axis] == 0 ? 0 : Math.pow(participation(mode, axis), 2) / freeMasses[axis];
  }
}
