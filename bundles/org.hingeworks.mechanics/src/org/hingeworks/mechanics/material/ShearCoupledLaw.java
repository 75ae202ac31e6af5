package org.hingeworks.mechanics.material;

import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/**
 * A law of a fibre whose normal stress and shear stress yield together. Under any other law, the
 * shear of torsion is elastic.
 */
public interface ShearCoupledLaw extends Law {
  /** Gives the response to a normal strain and a shear strain, with the fields of shear. */
  void follow(
      double strain, double shear, double[] state, int at, boolean commits, LawResponse out);

  /** Returns the room in the elastic range, for the sum of the sizes of both strains' changes. */
  double reserve(double strain, double shear, double[] state, int at);

  /** Returns whether the strains are outside the elastic range, which a law may tell faster. */
  default boolean yields(double strain, double shear, double[] state, int at) {
    return reserve(strain, shear, state, at) < -ROUNDING;
  }

  @Override
  default void follow(double strain, double[] state, int at, boolean commits, LawResponse out) {
    follow(strain, 0, state, at, commits, out);
  }

  @Override
  default double reserve(double strain, double[] state, int at) {
    return reserve(strain, 0, state, at);
  }
}
