package org.hingeworks.library.materials;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;

/** The link and the gap fibre of DRAIN-3DX, and the U-bar of ANSR-III. */
public final class GapKind extends LawKind {

  public GapKind() {
    super(
        "gap",
        "Multilinear in one sense, and slack in the other (the link and the gap fibre of"
            + " DRAIN-3DX)");
  }

  @Override
  protected Maker declare(Measure measure, LawParameters parameters) {
    return new Settings(measure, parameters);
  }

  private static final class Settings implements Maker {
    private final Parameter<List<Double>> stiffness;
    private final Parameter<List<Double>> strength;
    private final Parameter<Double> clearance;
    private final Parameter<Double> preload;
    private final Parameter<String> acts;
    private final Parameter<String> unloading;
    private final Parameter<Double> slope;
    private final Parameter<Double> loss;

    Settings(Measure measure, LawParameters parameters) {
      stiffness =
          parameters.add(
              measure.stiffness("The slope of each branch; later ones may be negative").list());
      strength =
          parameters.add(
              measure
                  .force("strength", "The force at which each branch but the last ends")
                  .notNegative()
                  .optional()
                  .list());
      clearance =
          parameters.add(
              measure
                  .deformation("clearance", "The deformation before the law starts to carry force")
                  .notNegative()
                  .orElse(0.0));
      preload =
          parameters.add(
              measure
                  .force("preload", "The initial force, which also acts on the nodes")
                  .positive()
                  .optional());
      acts =
          parameters.add(
              Parameter.choice(
                      "acts", "The sense in which the law carries force", "tension", "compression")
                  .orElse("tension"));
      unloading =
          parameters.add(
              Parameter.choice(
                      "unloading",
                      "On a straight line, which widens the gap, or back along the curve",
                      "inelastic",
                      "elastic")
                  .orElse("inelastic"));
      slope =
          parameters.add(
              measure
                  .slope(
                      "slope",
                      "The slope of inelastic unloading after yield; by default the steepest"
                          + " branch's")
                  .positive()
                  .optional());
      loss =
          parameters.add(
              Parameter.quantity(
                      "softening",
                      Dimension.NONE,
                      "How far the unloading line leans towards the start of the curve")
                  .between(0, 1)
                  .orElse(0.0));
    }

    @Override
    public Law make(Arguments arguments) {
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
}
