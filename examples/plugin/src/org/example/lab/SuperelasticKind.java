package org.example.lab;

import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;

/**
 * A new law. With its one line in plugin.xml it is a material, a spring's law and a connection, and
 * its checks, completion and help all follow from the declared parameters.
 */
public final class SuperelasticKind extends LawKind {
  private static final Parameter<Double> HARDENING =
      Parameter.quantity(
              "hardening", Dimension.NONE, "The plateaus' slope, as a share of the first")
          .between(0, 0.5)
          .orElse(0.02);

  public SuperelasticKind() {
    super("superelastic", "A shape-memory alloy, whose flag-shaped loops leave no set behind");
  }

  @Override
  protected Maker declare(Measure measure, LawParameters parameters) {
    Parameter<Double> stiffness = parameters.addStiffness();
    Parameter<Double> forward =
        parameters.add(measure.force("forward", "Where the alloy starts to transform").positive());
    Parameter<Double> reverse =
        parameters.add(measure.force("reverse", "Where the alloy has transformed back").positive());
    parameters.add(HARDENING);
    return arguments -> {
      if (arguments.get(reverse) >= arguments.get(forward)) {
        throw arguments.refuse(reverse, "reverse must be below forward. Swap the two.");
      }
      double modulus = arguments.get(stiffness);
      return new Superelastic(
          modulus, arguments.get(forward), arguments.get(reverse), arguments.get(HARDENING));
    };
  }

  /** A flag-shaped law. Its one number of history is the deformation of transformation. */
  record Superelastic(double stiffness, double forward, double reverse, double hardening)
      implements Law {
    @Override
    public int stateSize() {
      return 1;
    }

    @Override
    public double strength(boolean positive) {
      return forward;
    }

    /** Returns the deformation of transformation on the plateau that starts at a force. */
    private double onPlateau(double start, double deformation) {
      return (1 - hardening) * (deformation - start / stiffness);
    }

    @Override
    public void follow(
        double deformation, double[] state, int at, boolean commits, LawResponse out) {
      double sign = deformation < 0 ? -1 : 1;
      double size = Math.abs(deformation);
      double before = Math.max(0, sign * state[at]);
      double kept = Math.min(before, onPlateau(reverse, size));
      double after = Math.max(0, Math.max(onPlateau(forward, size), kept));
      boolean transforms = after != before && after > 0;
      out.force = sign * stiffness * (size - after);
      out.tangent = transforms ? hardening * stiffness : stiffness;
      out.complete(deformation, 1 / stiffness, transforms);
      if (commits) {
        state[at] = sign * after;
      }
    }
  }
}
