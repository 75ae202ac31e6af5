package org.hingeworks.mechanics.hysteresis;

import java.util.List;
import java.util.stream.IntStream;

/** The usual laws, ready-made, and the wrappers that make new laws out of others. */
public final class Laws {
  private Laws() {}

  public static Law linear(double stiffness) {
    return new LinearLaw(stiffness);
  }

  /**
   * Returns a law that hardens kinematically.
   *
   * @param strength the force at which it yields; it may be infinite
   * @param ratio its slope after that, as a share of the stiffness
   */
  public static Law bilinear(double stiffness, double strength, double ratio) {
    return new BilinearLaw(stiffness, ratio, strength);
  }

  /**
   * Returns straight pieces from the origin through some corners, which cycle by Masing's rule.
   *
   * @param deformations rising, and above 0
   * @param forces one for each deformation
   * @param lastSlope beyond the last corner
   */
  public static Law multilinear(List<Double> deformations, List<Double> forces, double lastSlope) {
    if (deformations.size() != forces.size()
        || IntStream.range(0, forces.size())
            .anyMatch(i -> !(deformations.get(i) > (i == 0 ? 0 : deformations.get(i - 1))))) {
      throw new IllegalArgumentException("The deformations must rise from 0, each with a force");
    }
    return new MultilinearLaw(deformations, forces, lastSlope);
  }

  /** Returns laws side by side, which share the deformation and add their forces. */
  public static Law parallel(List<Law> laws) {
    return new ParallelLaw(laws);
  }

  /**
   * Returns laws in series, which carry one force and add their deformations.
   *
   * @param laws at most one of which softens, since it would be arbitrary which of two fails
   */
  public static Law series(List<Law> laws) {
    if (laws.stream().filter(Law::softens).count() > 1) {
      throw new IllegalArgumentException("At most one law in series may soften");
    }
    return laws.stream()
        .reduce((chain, law) -> law.softens() ? new ChainLaw(law, chain) : new ChainLaw(chain, law))
        .orElseThrow();
  }

  /**
   * Returns a law that tears beyond a limit of deformation, for good and in both senses.
   *
   * @param minimum the limit below 0; either limit may be infinite
   * @param tearing the further deformation over which all force is lost, as a share of the limit
   */
  public static Law limited(Law law, double minimum, double maximum, double tearing) {
    return new LimitedLaw(law, minimum, maximum, tearing);
  }

  /**
   * Returns a law that tears once Miner's sum of its rainflow cycles passes 1.
   *
   * @param range the range of deformation whose life is one cycle
   * @param exponent m in the life N = (range / r)^(1 / m) of a range r
   * @param tearing the further damage over which all force is lost
   */
  public static Law fatigue(Law law, double range, double exponent, double tearing) {
    return new FatigueLaw(law, range, exponent, tearing);
  }

  /** Returns a law that has an initial deformation, to which its user's deformation adds. */
  public static Law initial(Law law, double deformation) {
    return new OffsetLaw(law, deformation);
  }

  /** Returns a law with its forces and its deformations multiplied by two factors above 0. */
  public static Law scaled(Law law, double forceFactor, double deformationFactor) {
    return new ScaledLaw(law, forceFactor, deformationFactor);
  }
}
