package org.hingeworks.library.materials;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;

/** The modified law of Ibarra, Medina and Krawinkler. */
public final class DeterioratingKind extends LawKind {

  public DeterioratingKind() {
    super(
        "imk",
        "Hardens to a cap, falls to a residual, and deteriorates with the energy that it"
            + " dissipates (Ibarra, Medina and Krawinkler 2005). Each size is one value, or"
            + " the positive and the negative");
  }

  @Override
  protected Maker declare(Measure measure, LawParameters parameters) {
    return new Settings(measure, parameters);
  }

  private static final class Settings implements Maker {
    private final Parameter<Double> stiffness;
    private final Parameter<List<Double>> strength;
    private final Parameter<List<Double>> peak;
    private final Parameter<List<Double>> plastic;
    private final Parameter<List<Double>> postcap;
    private final Parameter<List<Double>> residual;
    private final Parameter<List<Double>> ultimate;
    private final Parameter<List<Double>> lambda;
    private final Parameter<Double> exponent;
    private final Parameter<List<Double>> pace;
    private final Parameter<String> loop;
    private final Parameter<List<Double>> pinch;

    Settings(Measure measure, LawParameters parameters) {
      stiffness = parameters.addStiffness();
      strength = parameters.add(YieldingKind.strength(measure));
      peak =
          parameters.add(
              Parameter.quantity(
                      "peak",
                      Dimension.NONE,
                      "The strength at the cap, in yield strengths; by default 1.1")
                  .between(1, 3)
                  .optional()
                  .list());
      plastic =
          parameters.add(
              measure
                  .deformation("plastic", "The deformation from yield to the cap")
                  .positive()
                  .list());
      postcap =
          parameters.add(
              measure
                  .deformation(
                      "postcap",
                      "The deformation from the cap to where the falling line reaches zero")
                  .positive()
                  .list());
      residual =
          parameters.add(
              Parameter.quantity(
                      "residual",
                      Dimension.NONE,
                      "The least strength, in yield strengths; by default 0.4")
                  .between(0, 1)
                  .optional()
                  .list());
      ultimate =
          parameters.add(
              measure
                  .deformation(
                      "ultimate",
                      "The deformation at which tearing starts, for good and in both senses")
                  .positive()
                  .optional()
                  .list());
      lambda =
          parameters.add(
              measure
                  .deformation(
                      "lambda",
                      "The reference energy over the yield strength: one for all, or one each for"
                          + " strength, cap, reloading (with 'loop peak') and unloading. 0 turns"
                          + " one off")
                  .notNegative()
                  .optional()
                  .list());
      exponent =
          parameters.add(
              Parameter.quantity("exponent", Dimension.NONE, "The exponent c of the deterioration")
                  .between(0.5, 3)
                  .orElse(1.0));
      pace =
          parameters.add(
              Parameter.quantity(
                      "pace",
                      Dimension.NONE,
                      "Lignos's D, which slows the deterioration of one side, as under a slab; by"
                          + " default 1")
                  .between(0, 1)
                  .optional()
                  .list());
      loop =
          parameters.add(
              Parameter.choice(
                      "loop",
                      "Full loops as in steel; those of IMKBilin in OpenSees, which regain what"
                          + " they lost beyond the cap; or reloading towards the earlier peak",
                      "bilinear",
                      "imkbilin",
                      "peak")
                  .formerly("regaining", "imkbilin")
                  .orElse("bilinear"));
      pinch =
          parameters.add(
              Parameter.quantity(
                      "pinch",
                      Dimension.NONE,
                      "For pinched reloading: the shares kappa f and kappa d")
                  .between(0, 1)
                  .optional()
                  .list());
    }

    @Override
    public Law make(Arguments arguments) {
      double k = arguments.get(stiffness);
      DeterioratingLaw.Side[] sides = {side(arguments, k, 0), side(arguments, k, 1)};
      boolean peaked = arguments.get(loop).equals("peak");
      if (arguments.has(pinch) && !peaked) {
        throw arguments.refuse(
            pinch, "pinch acts only with 'loop peak'. Add that, or remove this.");
      }
      List<Double> lambdas = arguments.getOr(lambda, List.of(0.0));
      for (Parameter<?> idle : List.of(exponent, pace)) {
        if (arguments.has(idle) && lambdas.stream().allMatch(value -> value == 0)) {
          throw arguments.refuse(
              idle, "nothing deteriorates without a lambda above 0. Add one, or remove this.");
        }
      }
      int modes = peaked ? 4 : 3;
      if (lambdas.size() != 1 && lambdas.size() != modes) {
        throw arguments.refuse(lambda, "this loop takes one lambda, or " + modes + ".");
      }
      double[] capacities = new double[4];
      Arrays.setAll(
          capacities,
          i -> {
            double value = lambdas.get(Math.min(i, lambdas.size() - 1));
            return value == 0 ? Double.POSITIVE_INFINITY : value * sides[0].strength();
          });
      return new DeterioratingLaw(
          k,
          sides,
          capacities,
          arguments.get(exponent),
          peaked ? LawParameters.bothSides(arguments, pinch, 1) : new double[0],
          arguments.get(loop).equals("imkbilin"));
    }

    private DeterioratingLaw.Side side(Arguments arguments, double k, int side) {
      double yieldForce = LawParameters.bothSides(arguments, strength, 0)[side];
      double capForce = yieldForce * LawParameters.bothSides(arguments, peak, 1.1)[side];
      double run = LawParameters.bothSides(arguments, plastic, 0)[side];
      double falling = capForce / LawParameters.bothSides(arguments, postcap, 0)[side];
      double end = LawParameters.bothSides(arguments, ultimate, Double.POSITIVE_INFINITY)[side];
      if (capForce - yieldForce >= k * run) {
        throw arguments
            .refuse(
                plastic,
                "the way to the cap is steeper than the first slope. Check its unit, and the peak.")
            .coded(ProblemCode.SUSPECT_UNIT);
      }
      if (end <= run) {
        throw arguments.refuse(
            ultimate,
            "it would tear before its cap. Give an ultimate above the plastic deformation.");
      }
      return new DeterioratingLaw.Side(
          yieldForce,
          (capForce - yieldForce) / run,
          capForce + falling * (yieldForce / k + run),
          falling,
          yieldForce * LawParameters.bothSides(arguments, residual, 0.4)[side],
          end,
          LawParameters.bothSides(arguments, pace, 1)[side]);
    }
  }
}
