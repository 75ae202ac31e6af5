package org.hingeworks.mechanics.beam;

import java.util.Locale;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;

/** How far the equilibrium of a member follows its deflection. */
public enum Geometry {
  COROTATIONAL,
  PDELTA,
  LINEAR;

  public static final Parameter<String> PARAMETER =
      Parameter.choice(
              "geometry",
              "Finite rotations, second order for small rotations, or first order",
              "corotational",
              "pdelta",
              "linear")
          .orElse("corotational");

  public static Geometry of(Arguments arguments) {
    return valueOf(arguments.get(PARAMETER).toUpperCase(Locale.ROOT));
  }
}
