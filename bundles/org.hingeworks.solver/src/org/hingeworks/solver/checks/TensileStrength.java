package org.hingeworks.solver.checks;

import java.util.stream.Stream;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;

/**
 * The stress that real steel of a given yield strength does not pass.
 *
 * <p>The tensile strengths that standards specify lie up to about 200 MPa above the yield strength:
 * S235 has 360 MPa and S355 470 (EN 10025), SS400 has 245 and 400 (JIS G 3101), and bars of Grade
 * 60 have 420 and 620 (ASTM A615). Prestressing strand reaches up to 1.2 times its proof stress
 * (from memory).
 */
final class TensileStrength {
  private static final double MARGIN = 200e6;
  private static final double LEAST_RATIO = 1.2;

  private TensileStrength() {}

  /** Returns the bound on the tensile strength for a yield strength, both in Pa. */
  static double of(double yieldStrength) {
    return Math.max(yieldStrength + MARGIN, LEAST_RATIO * yieldStrength);
  }

  /** Returns the largest tensile strength over yield strength among a section's metals. */
  static double ratio(Section section) {
    return Stream.concat(
            Stream.of(section.material()), section.fibres().stream().map(Fibre::material))
        .filter(material -> Double.isFinite(material.yieldStrain()))
        .mapToDouble(material -> of(material.strength(true)) / material.strength(true))
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
