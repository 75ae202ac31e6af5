package org.hingeworks.solver.convergence;

import java.util.Arrays;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/**
 * A second test of a residual, by plain forces. The test by energy overlooks a force on a very
 * stiff freedom, though the results report it: in a member's force, or between loads and reactions.
 */
public final class ForceTest implements Stateful {
  /**
   * The sum of the residual forces may be this share of all forces, and any one that of the most.
   */
  private static final double OF_SUM = 6e-4;

  private static final double OF_LARGEST = 2e-3;

  private final Structure structure;

  /** The direction of each equation. */
  private final int[] directions;

  /** The largest sum of the sizes of the forces on the nodes so far, and the largest force. */
  private final double[] scales = new double[2];

  private final double[] sums = new double[3];

  public ForceTest(Structure structure) {
    this.structure = structure;
    directions = new int[structure.constraints().size()];
    Arrays.setAll(
        directions, i -> structure.freedoms().direction(structure.constraints().freedomOf(i)));
  }

  public boolean passes(double[] residual) {
    Arrays.fill(sums, 0);
    double largest = 0;
    for (int i = 0; i < directions.length; i++) {
      if (directions[i] < 3) {
        sums[directions[i]] += residual[i];
        largest = Math.max(largest, Math.abs(residual[i]));
      }
    }
    double sum = Math.sqrt(Vectors.dot(sums, sums));
    if (sum > OF_SUM * scales[0] || largest > OF_LARGEST * scales[1]) {
      measure();
    }
    return sum <= OF_SUM * scales[0] && largest <= OF_LARGEST * scales[1];
  }

  private void measure() {
    double[] resisting = structure.resisting();
    double sum = structure.loads().totals().ofSpans(structure.loads().factors()).length();
    for (int i = 0; i < Freedoms.PER_NODE * structure.points().size(); i++) {
      if (i % Freedoms.PER_NODE < 3) {
        sum += Math.abs(resisting[i]);
        scales[1] = Math.max(scales[1], Math.abs(resisting[i]));
      }
    }
    scales[0] = Math.max(scales[0], sum);
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(scales);
  }
}
