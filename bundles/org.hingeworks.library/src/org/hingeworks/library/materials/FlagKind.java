package org.hingeworks.library.materials;

import java.util.function.ToDoubleFunction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;

/** The double-flag law of the FPHM manual, as we read its lost Figure 10. */
public final class FlagKind extends LawKind {
  public FlagKind() {
    super(
        "flag", "Slips at its strength, and slips back on unloading, like an exposed column base");
  }

  @Override
  protected SeriesMaker declare(Measure measure, LawParameters parameters) {
    ToDoubleFunction<Arguments> compliance = parameters.addCompliance();
    Parameter<Double> strength = parameters.add(BilinearKind.strength(measure));
    Parameter<Double> recentring =
        parameters.add(
            measure
                .force("recentring", "The " + measure.forceWord() + " at which the slip closes")
                .notNegative()
                .orElse(0.0));
    Parameter<Double> hardening = parameters.add(BilinearKind.hardening(measure));
    return (arguments, series) -> {
      if (arguments.get(recentring) > arguments.get(strength)) {
        throw arguments.refuse(
            recentring, "the recentring " + measure.forceWord() + " must not exceed the strength.");
      }
      double own = compliance.applyAsDouble(arguments);
      return new FlagLaw(
          1 / (own + series),
          arguments.get(strength),
          arguments.get(recentring),
          BilinearKind.slipStiffness(arguments, hardening, own));
    };
  }

  /** The history is the slip p. It opens at opening + h p, and closes at closing + h p. */
  private record FlagLaw(double stiffness, double opening, double closing, double h)
      implements Law {
    @Override
    public double strength(boolean positive) {
      return opening;
    }

    @Override
    public int stateSize() {
      return 1;
    }

    @Override
    public void follow(
        double deformation, double[] state, int at, boolean commits, LawResponse out) {
      // Slip has the sign of the deformation, so any slip on the other side has closed.
      double side = Math.signum(deformation);
      double trial = stiffness * side * deformation;
      double held = Math.max(0, side * state[at]);
      double slip =
          Math.min(
              Math.max(held, (trial - opening) / (stiffness + h)),
              Math.max(0, (trial - closing) / (stiffness + h)));
      boolean slips = slip > 0 && Math.abs(slip - held) > 1e-13 * Math.abs(deformation);
      out.force = stiffness * (deformation - side * slip);
      out.tangent = slips ? stiffness * h / (stiffness + h) : stiffness;
      out.complete(deformation, 1 / stiffness, slips);
      if (commits) {
        state[at] = side * slip;
      }
    }
  }
}
