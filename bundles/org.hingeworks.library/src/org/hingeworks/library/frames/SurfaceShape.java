package org.hingeworks.library.frames;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.library.frames.hinges.YieldSurface;
import org.hingeworks.mechanics.connection.Action;

/** The shape of the surface on which the forces of a section interact. */
final class SurfaceShape {
  static final Parameter<String> SURFACE =
      Parameter.choice(
              "surface",
              "With m the length of the moments and f the axial force, over their strengths:"
                  + " m^2 + f^2, m + f^2, m^a + f^b, or each force to its own power. By"
                  + " default m + f^b is fitted to a steel section, or else it is parabolic",
              "elliptic",
              "parabolic",
              "power",
              "separate")
          .optional();
  static final Parameter<List<Double>> POWERS =
      Parameter.quantity(
              "powers",
              Dimension.NONE,
              "For power: b, or a and b; both forms are our guess at lost equations. For"
                  + " separate: those of My, Mz, T and N")
          .between(1, 10)
          .optional()
          .list();

  private final int[] groups;
  private final double[] powers;

  /** Reads the shape of the yield surface for the actions that yield. */
  SurfaceShape(Arguments arguments, Optional<SteelStrength> steel, Action[] actions) {
    powers = powers(arguments, steel);
    boolean separate = powers.length > 2;
    groups =
        Arrays.stream(actions)
            .mapToInt(
                action -> separate ? Curves.ORDER.indexOf(action) : action == Action.N ? 1 : 0)
            .toArray();
  }

  private static double[] powers(Arguments arguments, Optional<SteelStrength> steel) {
    double[] given = arguments.get(POWERS).stream().mapToDouble(power -> power).toArray();
    String shape = arguments.getOr(SURFACE, "");
    boolean fits =
        switch (shape) {
          case "power" -> given.length == 1 || given.length == 2;
          case "separate" -> given.length == 4;
          default -> given.length == 0;
        };
    if (!fits) {
      throw arguments.refuse(
          arguments.has(POWERS) ? POWERS : SURFACE,
          "give one or two powers with 'surface power', four with 'surface separate', and"
              + " otherwise none.");
    }
    return switch (shape) {
      case "elliptic" -> new double[] {2, 2};
      case "parabolic" -> new double[] {1, 2};
      case "" -> new double[] {1, steel.map(SurfaceShape::fitted).orElse(2.0)};
      default -> given.length == 1 ? new double[] {1, given[0]} : given;
    };
  }

  /** Returns the b for which m + f^b = 1 is exact about y at half the squash load. */
  private static double fitted(SteelStrength steel) {
    double share =
        Math.min(steel.moment(Action.MY, 0.5), steel.moment(Action.MY, -0.5))
            / steel.moment(Action.MY, 0);
    return Math.max(1, Math.log(1 - share) / Math.log(0.5));
  }

  /** Returns a new surface, for one hinge. */
  YieldSurface create() {
    return new YieldSurface(groups, powers);
  }
}
