package org.hingeworks.elements.beams;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.connection.ConnectionLaw;

/** What the connection kinds share: their axes, and a first branch that may be rigid. */
abstract class ConnectionKind implements Kind<Connection> {
  static final Parameter<Double> STIFFNESS =
      Parameter.quantity("stiffness", Dimension.MOMENT, "Moment per radian on the first branch")
          .positive()
          .optional();
  static final Parameter<Double> COMPLIANCE =
      Parameter.quantity(
              "compliance", Dimension.MOMENT.power(-1), "The inverse of stiffness; 0 is rigid")
          .notNegative()
          .orElse(0.0);
  static final Parameter<Double> STRENGTH =
      Parameter.quantity("strength", Dimension.MOMENT, "The moment at which it yields").positive();
  static final Parameter<Double> HARDENING =
      Parameter.quantity("hardening", Dimension.MOMENT, "Moment per radian after yield")
          .notNegative()
          .orElse(0.0);
  static final Parameter<List<String>> ABOUT =
      Parameter.choice(
              "about", "The member's axes about which it turns; by default y alone", "y", "z")
          .optional()
          .list();

  abstract ConnectionLaw law(Arguments arguments, double compliance);

  @Override
  public Connection create(Arguments arguments) {
    arguments.requireNotBoth(STIFFNESS, COMPLIANCE);
    double compliance =
        arguments.has(STIFFNESS) ? 1 / arguments.get(STIFFNESS) : arguments.get(COMPLIANCE);
    List<String> axes = arguments.getOr(ABOUT, List.of("y"));
    return new Connection(law(arguments, compliance), axes.contains("y"), axes.contains("z"));
  }

  /** Returns the moment per radian of slip, which is the rotation less that of the first branch. */
  static double slipStiffness(Arguments arguments, double compliance) {
    double hardening = arguments.get(HARDENING);
    if (hardening * compliance >= 1) {
      throw arguments.refuse(HARDENING, "the hardening must be below the first stiffness.");
    }
    return hardening / (1 - hardening * compliance);
  }
}
