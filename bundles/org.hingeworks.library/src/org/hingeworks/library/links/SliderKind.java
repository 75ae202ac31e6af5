package org.hingeworks.library.links;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Bounds;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.MemberDesign;

/** The friction bearing of DRAIN-3DX, and the friction pendulum of Zayas, Low and Mahin (1990). */
public final class SliderKind extends BearingKind {
  private static final Parameter<List<Double>> FRICTION =
      Parameter.quantity(
              "friction", Dimension.NONE, "The coefficient: one, or the slow and the fast")
          .within(new Bounds(0, false, 2))
          .list();
  private static final Parameter<Double> VELOCITY =
      Parameter.quantity(
              "velocity",
              Dimension.VELOCITY,
              "The velocity at which the friction has gone 63 % of the way from its slow to its"
                  + " fast value")
          .positive()
          .optional();
  private static final Parameter<Double> RADIUS =
      Parameter.quantity(
              "radius",
              Dimension.LENGTH,
              "The effective radius of a pendulum; without it the surface is flat")
          .positive()
          .usually(0.3, 20, "m")
          .optional();
  private static final Parameter<Double> STIFFNESS =
      spring(
          "stiffness",
          "The shear stiffness before the bearing slides, such as its friction force over 0.5 mm");
  private static final Parameter<Double> HARDENING =
      spring(
              "hardening",
              "The shear stiffness while the bearing slides, apart from a pendulum's N / R")
          .optional();

  private static final Parameter<String> SURFACE =
      Parameter.choice(
              "surface",
              "What holds the friction force. DRAIN's octagon has corners on the local y and z,"
                  + " 4 % outside the circle",
              "circle",
              "octagon")
          .orElse("circle");

  @Override
  public String name() {
    return "slider";
  }

  @Override
  public String help() {
    return "A friction bearing (DRAIN type 05) or, with a radius, a friction pendulum (Zayas,"
        + " Low and Mahin 1990). Friction follows its present axial force. The surface"
        + " belongs to its start. With a clearance it is an expansion joint";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return with(
        FRICTION,
        VELOCITY,
        RADIUS,
        STIFFNESS,
        HARDENING,
        PRELOAD,
        CLEARANCE,
        SURFACE,
        JointShape.ORIENTATION);
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    for (Parameter<?> ofContact : List.of(PRELOAD, TENSION, HARDENING)) {
      arguments.requireNotBoth(CLEARANCE, ofContact);
    }
    if (arguments.get(PRELOAD) < 0 && !arguments.has(TENSION)) {
      throw arguments.refuse(PRELOAD, "a tension would lift it off. Give its tension stiffness.");
    }
    List<Double> friction = arguments.get(FRICTION);
    if (friction.size() != (arguments.has(VELOCITY) ? 2 : 1)) {
      throw arguments.refuse(FRICTION, "give one coefficient, or two with a velocity.");
    }
    double slow = friction.get(0);
    double fast = friction.get(friction.size() - 1);
    if (fast < slow) {
      throw arguments.refuse(
          FRICTION, "the slow coefficient comes first, and is the smaller. Swap the two.");
    }
    double hardening = arguments.getOr(HARDENING, 0.0);
    double sticking = arguments.get(STIFFNESS) - hardening;
    if (sticking <= 0) {
      throw arguments.refuse(HARDENING, "the hardening must be below the stiffness.");
    }
    // The elastic part carries the rest of the force at which it starts to slide.
    double share = sticking / arguments.get(STIFFNESS);
    var limit = new Bearing.Limit(0, share * slow, share * fast, arguments.getOr(VELOCITY, 1.0));
    Bearing.Springs springs =
        springs(arguments, 1e-6, hardening, 1 / arguments.getOr(RADIUS, Double.POSITIVE_INFINITY));
    boolean octagonal = arguments.get(SURFACE).equals("octagon");
    return design(
        arguments,
        1,
        () -> new Bearing(springs, limit, new BearingHysteresis.Sharp(sticking, octagonal)));
  }
}
