package org.hingeworks.library.materials;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.PlainMaterial;
import org.hingeworks.mechanics.section.Bar;
import org.hingeworks.mechanics.section.Extent;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Sizes;

/**
 * The core that closed ties hold, up to their centre line, and what they do to it.
 *
 * @param volumeRatio of the ties to the core
 * @param strength of the ties
 * @param pressure Mander's effective lateral pressure
 */
public record Confinement(
    Polygon core,
    double volumeRatio,
    double strength,
    double coreWidth,
    double spacing,
    double pressure) {
  private static final Parameter<Material> OF = Sizes.material("of", "The material");
  private static final Parameter<Double> SIZE =
      Sizes.thickness("gauge", "Diameter of a tie; written right after ties");
  public static final Parameter<Double> SPACING =
      Sizes.size("spacing", "The distance from tie to tie along the member");
  private static final Parameter<List<Integer>> LEGS =
      Parameter.count("legs", "Legs across the width, and across the depth; 2 by default")
          .between(2, 50)
          .optional()
          .list();
  private static final Parameter<String> CONFINES =
      Parameter.choice(
              "confines",
              "Whether the ties confine the core, or only resist shear, as with open hooks",
              "core",
              "nothing")
          .orElse("core");
  public static final Parameter<Arguments> TIES =
      Parameter.phrase(
              "ties",
              "Hoops round the bars, which confine the core and resist shear, as in ties 10"
                  + " spacing 100 of SD295",
              List.of(SIZE, SPACING, LEGS, CONFINES, OF))
          .optional();

  public static boolean confines(Arguments ties) {
    return ties.get(CONFINES).equals("core");
  }

  /** Returns whether a tie round a bar stays within the sides of a web. */
  public static boolean canHold(Arguments ties, Bar bar, Polygon web) {
    double reach = Math.abs(bar.at().y()) + (bar.diameter() + ties.get(SIZE)) / 2;
    return web.contains(new PlanePoint(reach, bar.at().z()));
  }

  /** Returns Av fyt, the yield force of one tie's legs that run along z or along y. */
  public static double yieldForce(Arguments ties, boolean alongZ) {
    return legs(ties, alongZ)
        * areaPerLength(ties)
        * ties.get(SPACING)
        * ties.get(OF).strength(true);
  }

  private static int legs(Arguments ties, boolean alongZ) {
    List<Integer> legs = ties.getOr(LEGS, List.of(2));
    return legs.get(alongZ ? 0 : legs.size() - 1);
  }

  /** Reads the confinement of ties that run round some bars, within the concrete of a web. */
  public static Confinement of(Arguments ties, List<Bar> bars, Extent web, boolean round) {
    if (bars.stream().allMatch(bar -> bar.at().length() == 0)) {
      throw ties.refuse(SIZE, "ties need bars near the faces to run round. Add bars or a cage.");
    }
    if (ties.get(SPACING) <= ties.get(SIZE)) {
      throw ties.refuse(
          SPACING, "the spacing must be more than a tie's diameter. Check the two values.");
    }
    if (ties.get(LEGS).size() > (round ? 0 : 2)) {
      throw ties.refuse(LEGS, "legs takes one number or two, in a rectangular section only.");
    }
    if (Double.isInfinite(ties.get(OF).yieldStrain())) {
      throw ties.refuse(OF, "ties need a yield stress. Use a steel.");
    }
    double bar = bars.stream().mapToDouble(Bar::diameter).max().orElseThrow();
    double steel = bars.stream().mapToDouble(Bar::area).sum();
    return round
        ? round(
            ties,
            2 * bars.stream().mapToDouble(b -> b.at().length()).max().orElseThrow()
                + bar
                + ties.get(SIZE),
            steel)
        : rectangular(ties, corners(bars, web), bar, steel);
  }

  /**
   * Returns the rectangle of the bars in the corners of the ties. On a side of the web's middle
   * that has no bars, the ties keep the least cover that any bar has.
   */
  private static Extent corners(List<Bar> bars, Extent web) {
    Extent cage = Extent.of(bars.stream().map(Bar::at).toList());
    double cover =
        Math.min(
            Math.min(cage.left() - web.left(), web.right() - cage.right()),
            Math.min(cage.bottom() - web.bottom(), web.top() - cage.top()));
    double middle = (web.bottom() + web.top()) / 2;
    return new Extent(
        cage.left() < 0 ? cage.left() : web.left() + cover,
        cage.right() > 0 ? cage.right() : web.right() - cover,
        cage.bottom() < middle ? cage.bottom() : web.bottom() + cover,
        cage.top() > middle ? cage.top() : web.top() - cover);
  }

  private static Confinement round(Arguments ties, double diameter, double steel) {
    Polygon core = Polygon.circle(diameter);
    double ratio = 4 * areaPerLength(ties) / diameter;
    double effective = Math.pow(arching(ties, diameter), 2) / (1 - steel / core.area());
    return of(ties, core, ratio, effective * ratio / 2);
  }

  /** Concrete arches from leg to leg. Unequal pressures count by their geometric mean. */
  private static Confinement rectangular(Arguments ties, Extent cage, double bar, double steel) {
    double margin = (bar + ties.get(SIZE)) / 2;
    Polygon core =
        Polygon.rectangle(
            cage.left() - margin,
            cage.right() + margin,
            cage.bottom() - margin,
            cage.top() + margin);
    int across = legs(ties, true);
    int down = legs(ties, false);
    double width = core.extent().width();
    double depth = core.extent().depth();
    double gaps =
        2 * (across - 1) * Math.pow(cage.width() / (across - 1) - bar, 2)
            + 2 * (down - 1) * Math.pow(cage.depth() / (down - 1) - bar, 2);
    double effective =
        Math.max(0, 1 - gaps / (6 * core.area()))
            * arching(ties, width)
            * arching(ties, depth)
            / (1 - steel / core.area());
    double alongZ = across * areaPerLength(ties) / width;
    double alongY = down * areaPerLength(ties) / depth;
    return of(ties, core, alongY + alongZ, effective * Math.sqrt(alongY * alongZ));
  }

  private static Confinement of(Arguments ties, Polygon core, double ratio, double pressureRatio) {
    double strength = ties.get(OF).strength(true);
    return new Confinement(
        core,
        ratio,
        strength,
        Math.min(core.extent().width(), core.extent().depth()),
        ties.get(SPACING),
        pressureRatio * strength);
  }

  private static double areaPerLength(Arguments ties) {
    return Math.PI / 4 * Math.pow(ties.get(SIZE), 2) / ties.get(SPACING);
  }

  /** Returns the share of a size of the core that is left midway between two ties. */
  private static double arching(Arguments ties, double size) {
    return Math.max(0, 1 - (ties.get(SPACING) - ties.get(SIZE)) / (2 * size));
  }

  /**
   * Returns a material as the core has it, if its law says what ties do.
   *
   * @param ties the arguments of the ties, at which a concrete inside another law is refused
   */
  public Optional<Material> confine(Material plain, Arguments ties) {
    if (plain.law() instanceof Concrete concrete) {
      var elasticity =
          new Elasticity(plain.modulus(), plain.shearModulus(), plain.density(), plain.expansion());
      return concrete.confined(this).map(law -> new PlainMaterial(elasticity, law));
    }
    if (wouldConfine(plain.law())) {
      throw ties.refuse(
          CONFINES,
          "ties cannot confine a concrete that is inside another law. Use the concrete itself, or"
              + " add 'confines nothing'.");
    }
    return Optional.empty();
  }

  private boolean wouldConfine(Law law) {
    return law instanceof Concrete concrete
        ? concrete.confined(this).isPresent()
        : law.parts().stream().anyMatch(this::wouldConfine);
  }
}
