package org.hingeworks.solver.integrator;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.Structure;

/** Pulls some freedoms to given displacements by very stiff springs, as its parameter goes to 1. */
public final class PenaltyDisplacements implements LoadingPath {
  private static final double STIFFER = 1e6;

  private final Structure structure;
  private final int[] freedoms;
  private final double[] starts;
  private final double[] changes;
  private final double[] springs;
  private double share;

  /** Starts the path, for the change of each freedom that is pulled. */
  public PenaltyDisplacements(Structure structure, Tangent tangent, Map<Integer, Double> pulls) {
    this.structure = structure;
    freedoms = pulls.keySet().stream().mapToInt(i -> i).toArray();
    changes = pulls.values().stream().mapToDouble(value -> value).toArray();
    starts = Arrays.stream(freedoms).mapToDouble(i -> structure.motion().committed()[i]).toArray();
    springs = Arrays.stream(freedoms).mapToDouble(i -> STIFFER * tangent.freedomScale(i)).toArray();
  }

  @Override
  public void begin(double from, double to) {
    share = to;
  }

  private double gap(int k) {
    return starts[k] + share * changes[k] - structure.motion().displacements()[freedoms[k]];
  }

  @Override
  public void subtractForces(double[] unbalance) {
    for (int k = 0; k < freedoms.length; k++) {
      unbalance[freedoms[k]] += springs[k] * gap(k);
    }
  }

  @Override
  public void addStiffness(SparseMatrix matrix) {
    for (int k = 0; k < freedoms.length; k++) {
      structure.assembler().scatter(freedoms[k]).add(new double[] {springs[k]}, matrix);
    }
  }

  @Override
  public boolean isOnTarget() {
    double near = 1e-4 * share * Math.abs(changes[Vectors.largest(changes)]);
    return IntStream.range(0, freedoms.length).allMatch(k -> Math.abs(gap(k)) <= near);
  }
}
