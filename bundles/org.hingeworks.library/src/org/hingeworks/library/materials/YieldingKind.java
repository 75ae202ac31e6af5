package org.hingeworks.library.materials;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.BilinearLaw;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;

/** The bilinear laws of the bars and connections of DRAIN-3DX, DRAIN-TABS and ANSR-II. */
public final class YieldingKind extends LawKind {

  static final Parameter<Double> RATIO =
      Parameter.quantity("ratio", Dimension.NONE, "The slope after yield, as a share of the first")
          .between(0, 0.999)
          .orElse(0.0);

  public YieldingKind() {
    super(
        "elastoplastic",
        "Bilinear, with a strength of its own each way (DRAIN types 01 and 04, ANSR-II). We"
            + " read buckling as a limit that leaves no set and keeps the second slope");
  }

  static Parameter<List<Double>> strength(Measure measure) {
    return measure
        .force(
            "strength",
            "The "
                + measure.forceWord()
                + " at yield: one size for both senses, or the positive and the negative")
        .positive()
        .list();
  }

  @Override
  protected Maker declare(Measure measure, LawParameters parameters) {
    return new Settings(measure, parameters);
  }

  private static final class Settings implements Maker {
    private final Parameter<Double> stiffness;
    private final Parameter<List<Double>> strength;
    private final Parameter<Double> ratio;
    private final Parameter<String> unloading;

    Settings(Measure measure, LawParameters parameters) {
      stiffness = parameters.addStiffness();
      strength = parameters.add(strength(measure));
      ratio = parameters.add(RATIO);
      unloading =
          parameters.add(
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
    public Law make(Arguments arguments) {
      double k = arguments.get(stiffness);
      double[] limits = LawParameters.bothSides(arguments, strength, 0);
      double p = arguments.get(ratio);
      String rule = arguments.get(unloading);
      if (rule.equals("gap")) {
        double[] slopes = {k, p * k};
        return new TwoSidedLaw(
            new GapLaw(new Backbone(slopes, new double[] {limits[0] / k}), 1, 0, k, 0),
            new GapLaw(new Backbone(slopes, new double[] {limits[1] / k}), -1, 0, k, 0),
            false);
      }
      return new BilinearLaw(
          k, p, limits[0], limits[1], !rule.equals("elastic"), rule.equals("inelastic"));
    }
  }

  @Override
  public List<String> formerNames() {
    return List.of("yielding");
  }
}
