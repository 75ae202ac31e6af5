package org.hingeworks.library.links;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.MemberDesign;

/** A lead-rubber bearing. */
public final class IsolatorKind extends BearingKind {
  private static final Parameter<Double> STRENGTH =
      Parameter.quantity(
              "strength",
              Dimension.FORCE,
              "The characteristic strength Qd: the shear at no sway in a large loop")
          .positive();
  private static final Parameter<Double> HARDENING =
      spring("hardening", "The rubber's stiffness in shear, Kd");
  private static final Parameter<Double> STIFFNESS =
      spring("stiffness", "The shear stiffness before the lead yields; by default 10 Kd")
          .optional();
  private static final Parameter<String> LOOP =
      Parameter.choice(
              "loop", "By the coupled Bouc-Wen law, or bilinear on a circle", "smooth", "sharp")
          .orElse("smooth");

  @Override
  public String name() {
    return "isolator";
  }

  @Override
  public String help() {
    return "A lead-rubber bearing, coupled in its two shears (Park, Wen and Ang 1986). Its lead"
        + " does not heat, and its rubber does not soften under load. Its two nodes share its"
        + " moments equally";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return with(STRENGTH, HARDENING, STIFFNESS, LOOP);
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    double rubber = arguments.get(HARDENING);
    double lead = arguments.getOr(STIFFNESS, 10 * rubber) - rubber;
    if (lead <= 0) {
      throw arguments.refuse(STIFFNESS, "the stiffness must be above the hardening.");
    }
    var limit = new Bearing.Limit(arguments.get(STRENGTH), 0, 0, 1);
    Bearing.Springs springs = springs(arguments, 1, rubber, 0);
    boolean smooth = arguments.get(LOOP).equals("smooth");
    return design(
        arguments,
        0.5,
        () ->
            new Bearing(
                springs,
                limit,
                smooth
                    ? new BearingHysteresis.Smooth(lead)
                    : new BearingHysteresis.Sharp(lead, false)));
  }
}
