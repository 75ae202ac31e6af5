package org.hingeworks.mechanics.laws;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;

/** The link and the gap fibre of DRAIN-3DX, and the U-bar of ANSR-III. */
public final class GapFamily extends LawFamily {
  private final Parameter<List<Double>> stiffness;
  private final Parameter<List<Double>> strength;
  private final Parameter<Double> clearance;
  private final Parameter<Double> preload;
  private final Parameter<String> acts;
  private final Parameter<String> unloading;
  private final Parameter<Double> slope;
  private final Parameter<Double> loss;

  public GapFamily(Measure measure) {
    super(
        "gap",
        "Multilinear in one sense, and slack in the other (the link and the gap fibre of"
            + " DRAIN-3DX)");
    stiffness =
        declare(measure.stiffness("The slope of each branch; later ones may be negative").list());
    strength =
        declare(
            measure
                .force("strength", "The force at which each branch but the last ends")
                .notNegative()
                .optional()
                .list());
    clearance =
        declare(
            measure
                .deformation("clearance", "How far it moves before it starts to hold")
                .notNegative()
                .orElse(0.0));
    preload =
        declare(
            measure
                .force("preload", "What it carries at first, which also acts on its nodes")
                .positive()
                .optional());
    acts =
        declare(
            Parameter.choice("acts", "The sense in which it holds", "tension", "compression")
                .orElse("tension"));
    unloading =
        declare(
            Parameter.choice(
                    "unloading",
                    "On a straight line, which widens the gap, or back along the curve",
                    "inelastic",
                    "elastic")
                .orElse("inelastic"));
    slope =
        declare(
            measure
                .slope("slope", "Of that line after yield; by default the steepest branch's")
                .positive()
                .optional());
    loss =
        declare(
            Parameter.quantity(
                    "softening",
                    Dimension.NONE,
                    "How far that line leans towards the start of the curve")
                .between(0, 1)
                .orElse(0.0));
  }

  @Override
  public Law create(Arguments arguments, double usualStiffness) {
    Backbone curve = Backbone.of(arguments, stiffness, strength);
    arguments.requireNotBoth(clearance, preload);
    double start =
        arguments.has(preload) ? -curve.reach(arguments.get(preload)) : arguments.get(clearance);
    if (Double.isNaN(start)) {
      throw arguments.refuse(preload, "the curve never reaches this preload. Lower it.");
    }
    if (arguments.getOr(slope, Double.POSITIVE_INFINITY) < curve.steepest()) {
      throw arguments.refuse(
          slope, "unloading flatter than a branch would make energy. Raise the slope.");
    }
    boolean elastic = arguments.get(unloading).equals("elastic");
    for (Parameter<Double> parameter : List.of(slope, loss)) {
      if (arguments.has(parameter) && (elastic || curve.corners().length == 0)) {
        throw arguments.refuse(
            parameter,
            parameter.name() + " acts only in inelastic unloading after yield. Remove it.");
      }
    }
    return new GapLaw(
        curve,
        arguments.get(acts).equals("tension") ? 1 : -1,
        start,
        elastic ? 0 : arguments.getOr(slope, curve.steepest()),
        arguments.get(loss));
  }
}
