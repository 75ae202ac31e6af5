package org.hingeworks.mechanics.laws;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.hysteresis.Law;

/** The bilinear laws of the bars and connections of DRAIN-3DX, DRAIN-TABS and ANSR-II. */
public final class YieldingFamily extends LawFamily {
  private final Parameter<Double> stiffness;
  private final Parameter<List<Double>> strength;
  private final Parameter<Double> ratio;
  private final Parameter<String> unloading;

  public YieldingFamily(Measure measure) {
    super(
        "yielding",
        "Bilinear, with a strength of its own each way (DRAIN types 01 and 04, ANSR-II). We"
            + " read buckling as a limit that leaves no set and keeps the second slope");
    stiffness = declareStiffness(measure);
    strength = declareStrength(measure);
    ratio = declareRatio();
    unloading =
        declare(
            Parameter.choice(
                    "unloading",
                    "On the first slope; back along the curve; on the first slope into a gap;"
                        + " or back along the curve in compression only",
                    "inelastic",
                    "elastic",
                    "gap",
                    "buckling")
                .orElse("inelastic"));
  }

  @Override
  public Law create(Arguments arguments, double usualStiffness) {
    double k = arguments.getOr(stiffness, usualStiffness);
    double[] limits = bothSides(arguments, strength, 0);
    double p = arguments.get(ratio);
    String rule = arguments.get(unloading);
    if (rule.equals("gap")) {
      double[] slopes = {k, p * k};
      return new TwoSidedLaw(
          new GapLaw(new Backbone(slopes, new double[] {limits[0] / k}), 1, 0, k, 0),
          new GapLaw(new Backbone(slopes, new double[] {limits[1] / k}), -1, 0, k, 0),
          false);
    }
    return new YieldingLaw(
        k, p, limits[0], limits[1], !rule.equals("elastic"), rule.equals("inelastic"));
  }

  @Override
  public double ductileStrength(Arguments arguments, boolean positive) {
    return bothSides(arguments, strength, 0)[positive ? 0 : 1];
  }
}
