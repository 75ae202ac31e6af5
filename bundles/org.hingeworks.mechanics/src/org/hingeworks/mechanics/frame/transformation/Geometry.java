package org.hingeworks.mechanics.frame.transformation;

import java.util.Locale;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.element.FiniteElement;

/** How far the equilibrium of a member follows its deflection. */
public enum Geometry {
  COROTATIONAL,
  PDELTA,
  CHORD,
  FROZEN,
  LINEAR;

  public static final Parameter<String> PARAMETER =
      Parameter.choice(
              "geometry",
              "How equilibrium follows the deflection: finite rotations; second order for small"
                  + " rotations; that of the chord alone, N / L; N / L with the static N from"
                  + " before the analysis; or first order",
              "corotational",
              "pdelta",
              "chord",
              "frozen",
              "linear")
          .orElse("corotational");

  public static Geometry of(Arguments arguments) {
    return valueOf(arguments.get(PARAMETER).toUpperCase(Locale.ROOT));
  }

  /** Returns whether the present axial force turns with the chord. */
  public boolean tilts() {
    return bows() || this == CHORD;
  }

  /** Returns whether the axial force acts on the bending between an element's ends. */
  public boolean bows() {
    return this == COROTATIONAL || this == PDELTA;
  }

  /** Completes an element whose nodes are a given span apart: frozen geometry adds its N / L. */
  public FiniteElement complete(FiniteElement element, Vector3 span) {
    return this == FROZEN ? new ConstantPDelta(element, span) : element;
  }
}
