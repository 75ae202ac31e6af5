package org.hingeworks.library.links;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.LinkType;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.JointKind;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.frame.member.Role;

/** What the kinds of bearing share. A bearing's start is below it, and its end above. */
abstract class BearingKind implements JointKind, LinkType.Declared {
  static final Parameter<Double> AXIAL = spring("axial", "The bearing's stiffness in compression");
  static final Parameter<Double> TENSION =
      spring(
              "tension",
              "The stiffness in tension: by default that in compression for rubber, and a millionth"
                  + " of it for a slider, which lifts off")
          .optional();
  private static final Parameter<Double> ROCKING =
      Parameter.quantity("rocking", Dimension.MOMENT, "Moment per radian of tilt")
          .notNegative()
          .orElse(0.0);
  private static final Parameter<Double> TORSION =
      Parameter.quantity("torsion", Dimension.MOMENT, "Torque per radian")
          .notNegative()
          .orElse(0.0);
  static final Parameter<Double> PRELOAD =
      Parameter.quantity(
              "preload",
              Dimension.FORCE,
              "An initial compression, which does not act on the nodes; negative"
                  + " for a tension")
          .orElse(0.0);
  static final Parameter<Double> CLEARANCE =
      Parameter.quantity(
              "clearance",
              Dimension.LENGTH,
              "A gap along local x that must close before the bearing carries load, as in an"
                  + " expansion joint")
          .notNegative()
          .orElse(0.0);
  private static final Parameter<Double> CAPACITY =
      Parameter.quantity(
              "capacity",
              Dimension.LENGTH,
              "A sway beyond this draws a warning; in a pendulum by default a third of its radius")
          .positive()
          .optional();
  private static final Parameter<String> GEOMETRY =
      Parameter.choice(
              "geometry",
              "Whether the nodes take the moment of the axial force times the sway",
              "pdelta",
              "linear")
          .orElse("pdelta");

  static Parameter<Double> spring(String name, String help) {
    return Parameter.quantity(name, Dimension.LINE_LOAD, help).positive();
  }

  @Override
  public LinkType linkType() {
    return LinkType.BEARING;
  }

  /** Returns a kind's own parameters, followed by those that all have. */
  static List<Parameter<?>> with(Parameter<?>... own) {
    List<Parameter<?>> all = new ArrayList<>(List.of(own));
    all.addAll(
        List.of(
            AXIAL, TENSION, ROCKING, TORSION, CAPACITY, GEOMETRY, JointShape.AXIS, Role.OF_JOINTS));
    return all;
  }

  /**
   * Reads a bearing's springs. The default stiffness in tension is a share of that in compression.
   */
  static Bearing.Springs springs(
      Arguments arguments, double tension, double hardening, double curvature) {
    return new Bearing.Springs(
        arguments.get(AXIAL),
        arguments.getOr(TENSION, tension * arguments.get(AXIAL)),
        hardening,
        arguments.get(ROCKING),
        arguments.get(TORSION),
        arguments.get(PRELOAD),
        arguments.get(CLEARANCE),
        curvature,
        arguments.getOr(CAPACITY, 1 / (3 * curvature)));
  }

  /**
   * Makes a bearing whose shear acts at a share of its height, from 0 at its start to 1 at its end.
   */
  static MemberDesign design(Arguments arguments, double share, Supplier<JointLaw> law) {
    return Role.of(
        arguments.get(Role.OF_JOINTS),
        new JointShape(
                arguments.get(MemberSite.PARAMETER),
                JointShape.axes(arguments, Vector3.Z),
                share,
                arguments.get(GEOMETRY).equals("pdelta"))
            .member(law, MemberDesign.Symbol.BEARING));
  }
}
