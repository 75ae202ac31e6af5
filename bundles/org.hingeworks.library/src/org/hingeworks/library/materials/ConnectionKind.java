package org.hingeworks.library.materials;

import java.util.ArrayList;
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

  private static final Parameter<Double> AXIAL =
      spring("axial", Dimension.LINE_LOAD, "Force per elongation");
  private static final Parameter<List<Double>> SHEAR =
      spring("shear", Dimension.LINE_LOAD, "Force per slip: one for y and z, or one for each")
          .list();
  private static final Parameter<Double> TORSION =
      spring("torsion", Dimension.MOMENT, "Torque per radian");
  private static final Parameter<Double> WARPING =
      spring("warping", Dimension.BIMOMENT.times(Dimension.LENGTH), "Bimoment per rate of twist");

  /** The elastic stiffnesses under the other end forces. */
  static final List<Parameter<?>> SPRINGS = List.of(AXIAL, SHEAR, TORSION, WARPING);

  private static Parameter<Double> spring(String name, Dimension dimension, String help) {
    return Parameter.quantity(name, dimension, help + "; rigid if left out").positive().optional();
  }

  /** Returns a kind's own parameters, followed by those that all have. */
  static List<Parameter<?>> with(Parameter<?>... own) {
    List<Parameter<?>> all = new ArrayList<>(List.of(own));
    all.add(ABOUT);
    all.addAll(SPRINGS);
    return all;
  }

  /** Returns whether the arguments ask for a law in bending. */
  boolean bends(Arguments arguments) {
    return true;
  }

  abstract ConnectionLaw law(Arguments arguments, double compliance);

  @Override
  public Connection create(Arguments arguments) {
    arguments.requireNotBoth(STIFFNESS, COMPLIANCE);
    double compliance =
        arguments.has(STIFFNESS) ? 1 / arguments.get(STIFFNESS) : arguments.get(COMPLIANCE);
    List<String> axes = bends(arguments) ? arguments.getOr(ABOUT, List.of("y")) : List.of();
    return new Connection(
        law(arguments, compliance), axes.contains("y"), axes.contains("z"), compliances(arguments));
  }

  private static Connection.Compliances compliances(Arguments arguments) {
    double rigid = Double.POSITIVE_INFINITY;
    List<Double> shear = arguments.getOr(SHEAR, List.of(rigid));
    if (shear.size() > 2) {
      throw arguments.refuse(SHEAR, "shear takes one stiffness for both axes, or one for each.");
    }
    return new Connection.Compliances(
        1 / arguments.getOr(AXIAL, rigid),
        1 / shear.get(0),
        1 / shear.get(shear.size() - 1),
        1 / arguments.getOr(TORSION, rigid),
        1 / arguments.getOr(WARPING, rigid));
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
