package org.hingeworks.solver.checks;

import java.util.Comparator;
import java.util.Optional;
import org.hingeworks.mechanics.section.Bar;
import org.hingeworks.mechanics.section.ConcreteWeb;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;

/**
 * The shear strength of a reinforced concrete section along one axis, by Sezen and Moehle (2004):
 *
 * <pre>V = k [Av fyt d / s + ft / (a / d) sqrt(1 + P / (ft Ag)) 0.8 Ag]</pre>
 *
 * <p>Here ft = 0.5 sqrt(fc) in MPa, P is the compression (0 in tension), and the shear span a
 * counts between 2 d and 4 d. The factor k falls from 1 at a displacement ductility of 2 to 0.7 at
 * 6.
 *
 * <p>The equation was fitted to lightly tied columns. So two rules keep it from being too low for
 * other members. The concrete of a beam or a wall carries at least 0.17 sqrt(fc) bw d (ACI 318,
 * from memory). And k does not reduce the share of ties that are no more than d / 3 apart, which
 * ASCE 41 calls conforming.
 */
final class ShearStrength {
  private static final double MEGAPASCAL = 1e6;
  private static final double LEAST_FACTOR = 0.7;

  /** A section is a wall's if one side is this many times the other. */
  private static final double WALL = 4;

  private final ConcreteWeb web;
  private final double tension;
  private final double concreteArea;
  private final double prestress;
  private final double leastConcrete;
  private final double ties;
  private final boolean closelyTied;
  private final double rigidity;
  private final double yieldCurvature;

  /** What the slip of the bars from their anchorage adds to the rotation at yield. */
  private final double slip;

  /** Prepares the strength along an axis: 0 for y, and 1 for z. */
  ShearStrength(Section section, int axis, boolean isBeam) {
    web = section.webs().get(axis);
    double root = Math.sqrt(section.material().strength(false) * MEGAPASCAL);
    tension = 0.5 * root;
    concreteArea = section.webs().get(0).area();
    prestress = section.bars().stream().mapToDouble(bar -> bar.area() * bar.prestress()).sum();
    double aspect = web.height() / section.webs().get(1 - axis).height();
    boolean isColumn = !isBeam && Math.max(aspect, 1 / aspect) < WALL;
    leastConcrete = isColumn ? 0 : 0.17 * root * web.area() * web.effectiveDepth() / web.height();
    ties = web.tieForce() * web.effectiveDepth() / web.tieSpacing();
    closelyTied = web.tieSpacing() <= web.effectiveDepth() / 3;
    SectionConstants constants = section.constants();
    rigidity =
        section.material().modulus() * (axis == 0 ? constants.inertiaZ() : constants.inertiaY());
    Optional<Bar> bar =
        section.bars().stream()
            .filter(own -> Double.isFinite(own.material().yieldStrain()))
            .max(Comparator.comparingDouble(Bar::area));
    // Priestley's 2.1 ey / h for columns, from memory.
    yieldCurvature =
        bar.map(own -> 2.1 * own.material().yieldStrain() / web.height())
            .orElse(Double.POSITIVE_INFINITY);
    slip =
        bar.map(own -> yieldCurvature * own.diameter() * own.material().strength(true) / (8 * root))
            .orElse(0.0);
  }

  boolean hasTies() {
    return ties > 0;
  }

  /** Returns the strength that the member has whatever its forces and its ductility. */
  double least() {
    return at(0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the strength for an axial force, positive in tension, a shear span M / V and a
   * ductility.
   */
  double at(double axial, double shearSpan, double ductility) {
    double stress = Math.max(0, prestress - axial) / concreteArea;
    double slenderness = Math.max(2, Math.min(4, shearSpan / web.effectiveDepth()));
    double concrete = tension / slenderness * Math.sqrt(1 + stress / tension) * 0.8 * web.area();
    double k = Math.max(LEAST_FACTOR, Math.min(1, 1 - (1 - LEAST_FACTOR) * (ductility - 2) / 4));
    return k * Math.max(concrete, leastConcrete) + (closelyTied ? 1 : k) * ties;
  }

  /**
   * Returns the chord rotation over that at yield, by EN 1998-3, (A.10b).
   *
   * @param plastic the rotation beyond that of the uncracked section
   */
  double ductility(double plastic, double moment, double shearSpan) {
    double span = Math.max(shearSpan, web.height() / 2);
    double atYield = yieldCurvature * span / 3 + 0.0014 * (1 + 1.5 * web.height() / span) + slip;
    return (plastic + moment * span / (3 * rigidity)) / atYield;
  }
}
