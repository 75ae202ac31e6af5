package org.hingeworks.prepare.checks;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.Material;

/** A density that no building material of its stiffness has, and so is a unit weight. */
public final class WeightAsDensity {
  /** In Pa. Concrete, masonry and timber are softer, and metals are stiffer. */
  private static final double SOFTEST_METAL = 60e9;

  /** In kg/m3: that of heavyweight concrete, and a little over that of lead. */
  private static final double DENSEST_STONE = 4000;

  private static final double DENSEST_METAL = 12000;

  private WeightAsDensity() {}

  /**
   * Checks the density among the arguments that made a material. One beyond its usual range has its
   * own warning.
   */
  public static void check(
      String subject, Material material, Arguments arguments, Problems problems) {
    double density = material.density();
    if (arguments.has(Elasticity.DENSITY)
        && Elasticity.DENSITY.plausible().contains(density)
        && density > (material.modulus() < SOFTEST_METAL ? DENSEST_STONE : DENSEST_METAL)) {
      problems.warning(
          ProblemCode.WEIGHT_FOR_MASS,
          arguments.source(Elasticity.DENSITY),
          ("%s: density is %s, far more than such a material has. If that is a unit weight, divide"
                  + " it by g, as in 'density %s kN/m3 / (1 g)'.")
              .formatted(
                  subject, Units.of("kg/m3").format(density), Numbers.brief(density / 1000)));
    }
  }
}
