package org.hingeworks.library.joints;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.material.HeatedMaterial;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;

/** The shear stress of a panel against its strain. Cycles follow Masing's rule. */
final class PanelCurve {
  static final Parameter<List<Double>> MODULI =
      Parameter.quantity(
              "moduli",
              Dimension.STRESS,
              "The shear moduli of a multilinear curve in place of the steel's, as for concrete")
          .notNegative()
          .optional()
          .list();
  static final Parameter<List<Double>> STRAINS =
      Parameter.quantity(
              "strains",
              Dimension.NONE,
              "The shear strain at which each of the moduli but the last ends")
          .positive()
          .optional()
          .list();

  /** Chords that keep within about 0.1 % of the ellipse. */
  private static final int CORNERS = 64;

  private PanelCurve() {}

  static Law of(Arguments arguments, Section column) {
    if (arguments.has(MODULI) || arguments.has(STRAINS)) {
      return given(arguments);
    }
    Material steel = column.material();
    if (steel instanceof HeatedMaterial
        || column.hasComposedLaws()
        || column.fibres().stream()
            .anyMatch(fibre -> Double.isInfinite(fibre.material().yieldStrain()))) {
      throw arguments.refuse(
          MODULI,
          "its column is not all of cold steel, or its law has a wrapper. Give the panel moduli and"
              + " strains.");
    }
    return ellipse(steel.shearModulus(), steel.strength(true) / Math.sqrt(3));
  }

  /** Elastic to 0.8 of yield, and then an ellipse, tangent there and level at (100, 2.35). */
  private static Law ellipse(double modulus, double strength) {
    double first = Math.asin(0.025 / 1.575);
    List<Double> strains = new ArrayList<>(List.of(0.8 * strength / modulus));
    List<Double> stresses = new ArrayList<>(List.of(0.8 * strength));
    for (int i = 1; i < CORNERS; i++) {
      double angle = first * Math.pow(Math.PI / 2 / first, i / (CORNERS - 1.0));
      strains.add(strength / modulus * (100 - 99.2 * Math.cos(angle) / Math.cos(first)));
      stresses.add(strength * (0.775 + 1.575 * Math.sin(angle)));
    }
    return Laws.multilinear(strains, stresses, 0);
  }

  private static Law given(Arguments arguments) {
    List<Double> moduli = arguments.get(MODULI);
    List<Double> strains = arguments.get(STRAINS);
    if (moduli.size() != strains.size() + 1 || moduli.get(0) == 0) {
      throw arguments.refuse(
          MODULI, "give one more modulus than strains, and a first one above 0.");
    }
    List<Double> stresses = new ArrayList<>();
    double stress = 0;
    for (int i = 0; i < strains.size(); i++) {
      double width = strains.get(i) - (i == 0 ? 0 : strains.get(i - 1));
      if (width <= 0 || moduli.get(i + 1) >= moduli.get(i)) {
        throw arguments.refuse(STRAINS, "the strains must rise, and the moduli fall.");
      }
      stress += moduli.get(i) * width;
      stresses.add(stress);
    }
    return Laws.multilinear(strains, stresses, moduli.get(strains.size()));
  }
}
