package org.hingeworks.mechanics.hysteresis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hingeworks.mechanics.material.StandardLaw;

/**
 * A curve of straight pieces, alike in both senses, that cycles by Masing's rule. It is a set of
 * elastic-plastic parts side by side (Iwan 1966, cited from memory), one for each corner, and its
 * history is their slips.
 */
final class MultilinearLaw implements Law {
  private final List<Double> forces;
  private final double[] corners;

  /** The slope before each corner, and then the slope after the last. */
  private final double[] slopes;

  private final double compliance;

  MultilinearLaw(List<Double> deformations, List<Double> forces, double lastSlope) {
    this.forces = List.copyOf(forces);
    corners = deformations.stream().mapToDouble(Double::doubleValue).toArray();
    slopes = new double[corners.length + 1];
    for (int i = 0; i < corners.length; i++) {
      slopes[i] =
          (forces.get(i) - (i == 0 ? 0 : forces.get(i - 1)))
              / (corners[i] - (i == 0 ? 0 : corners[i - 1]));
    }
    slopes[corners.length] = lastSlope;
    compliance = 1 / slopes[0];
  }

  @Override
  public double stiffness() {
    return slopes[0];
  }

  @Override
  public int stateSize() {
    return corners.length;
  }

  @Override
  public double strength(boolean positive) {
    return forces.isEmpty() ? Double.POSITIVE_INFINITY : forces.get(0);
  }

  @Override
  public boolean softens() {
    return Arrays.stream(slopes).anyMatch(slope -> slope < 0);
  }

  @Override
  public double reserve(double deformation, double[] state, int at) {
    return corners.length == 0
        ? Double.POSITIVE_INFINITY
        : corners[0] - Math.abs(deformation - state[at]);
  }

  @Override
  public Optional<StandardLaw> standard() {
    return slopes[corners.length] == 0
        ? Optional.of(new StandardLaw.Multilinear(Arrays.stream(corners).boxed().toList(), forces))
        : Optional.empty();
  }

  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    double force = slopes[corners.length] * deformation;
    int passed = 0;
    for (int i = 0; i < corners.length; i++) {
      double free = deformation - state[at + i];
      double held = Math.max(-corners[i], Math.min(corners[i], free));
      force += (slopes[i] - slopes[i + 1]) * held;
      passed += passed == i && Math.abs(free) > corners[i] * (1 + 1e-12) ? 1 : 0;
      if (commits && held != free) {
        state[at + i] = deformation - held;
      }
    }
    out.force = force;
    out.tangent = slopes[passed];
    out.complete(deformation, compliance, passed > 0);
  }
}
