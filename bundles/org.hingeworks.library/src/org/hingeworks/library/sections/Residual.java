package org.hingeworks.library.sections;

import java.util.function.ToDoubleFunction;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Sizes;

/** Residual stress that runs straight from tension at junctions to compression far from them. */
final class Residual {
  static final Parameter<Double> PARAMETER =
      Parameter.quantity(
              "residual",
              Dimension.NONE,
              "Residual stress over fy: tension where plates meet, compression farthest from there")
          .between(0, 0.95)
          .orElse(0.0);

  private Residual() {}

  /** Returns the residual stress, given each point's distance from a junction, from 0 to 1. */
  static ToDoubleFunction<PlanePoint> of(
      Arguments arguments, ToDoubleFunction<PlanePoint> remoteness) {
    if (arguments.get(PARAMETER) == 0) {
      return point -> 0;
    }
    Material material = arguments.get(Sizes.MATERIAL);
    double peak = arguments.get(PARAMETER) * material.modulus() * material.yieldStrain();
    if (Double.isInfinite(peak)) {
      throw arguments.refuse(
          PARAMETER, "the material has no yield stress. Use a steel, or remove this.");
    }
    return point -> peak * (1 - 2 * remoteness.applyAsDouble(point));
  }
}
