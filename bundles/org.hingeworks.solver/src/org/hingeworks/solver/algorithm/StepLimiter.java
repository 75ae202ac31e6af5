package org.hingeworks.solver.algorithm;

import java.util.Arrays;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;
import org.hingeworks.solver.structure.TrialVector;

/**
 * Limits a correction to the size of the step so far. A frame without hardening has modes of almost
 * no stiffness, along which Newton's method would leap to absurd strains.
 */
final class StepLimiter {
  /** A correction may always be this large, as an angle or a share of an element's length. */
  private static final double LEAST = 2e-3;

  private final TrialVector values;
  private final double[] weights;

  StepLimiter(Structure structure) {
    values = structure.values();
    Freedoms freedoms = structure.freedoms();
    double[] ofFreedoms = new double[freedoms.size()];
    double size = structure.model().size();
    for (ElementInstance element : structure.elements()) {
      double length = element.member().design().length();
      double inverse = 1 / (length > 0 ? length : size);
      for (int i : element.freedoms()) {
        int direction = freedoms.direction(i);
        double weight = direction < 3 ? inverse : direction < Freedoms.PER_NODE ? 1 : 0;
        ofFreedoms[i] = Math.max(ofFreedoms[i], weight);
      }
    }
    weights = new double[structure.constraints().size()];
    Arrays.setAll(weights, i -> ofFreedoms[structure.constraints().freedomOf(i)]);
  }

  /** Shortens a change if need be, and returns whether it did. */
  boolean limit(double[] change) {
    double allowed = LEAST;
    double size = 0;
    for (int i = 0; i < weights.length; i++) {
      allowed = Math.max(allowed, weights[i] * Math.abs(values.trial[i] - values.committed[i]));
      size = Math.max(size, weights[i] * Math.abs(change[i]));
    }
    if (size > allowed) {
      Vectors.scale(allowed / size, change);
    }
    return size > allowed;
  }
}
