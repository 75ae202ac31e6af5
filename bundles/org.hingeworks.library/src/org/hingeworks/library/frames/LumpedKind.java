package org.hingeworks.library.frames;

import java.util.function.ToDoubleFunction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.formulation.HingePlan;
import org.hingeworks.mechanics.frame.FrameKind;

/** The lumped and the degrading elements of Chen and Powell. */
public final class LumpedKind extends FrameKind {
  private static final Parameter<String> FIT =
      Parameter.choice(
              "fit",
              "The bending for which the member has the slopes of its curves: double curvature,"
                  + " or a uniform moment",
              "sway",
              "uniform")
          .orElse("sway");

  public LumpedKind() {
    super(Curves.parameters(FIT, Degrading.PARAMETER, SHEAR, FACTORS, INITIAL));
  }

  @Override
  public String name() {
    return "lumped";
  }

  @Override
  public String help() {
    return "An elastic beam in series with a hinge at each end, whose surfaces harden by Mroz's"
        + " rule and may degrade (Chen and Powell 1982, parts C and D). The rule of"
        + " degradation is our reading of a lost figure";
  }

  @Override
  protected Formulation formulation(Arguments arguments) {
    Curves curves = new Curves(arguments);
    Degrading degrading = new Degrading(arguments, curves.count);
    double bending = arguments.get(FIT).equals("sway") ? 6 : 2;
    HingePlan plan =
        site -> {
          // The two hinges share the member's plastic elongation and twist, so each is twice as
          // stiff.
          ToDoubleFunction<Action> stiffness =
              action ->
                  (action == Action.N || action == Action.T ? 2 : bending)
                      * site.rigidity(action)
                      / site.memberLength();
          for (double at : HingePlan.atNodes(site)) {
            curves.addInSeries(site, at, stiffness, degrading::rule);
          }
          curves.watchSpan(site);
        };
    return Formulation.elastic().withHinges(plan);
  }
}
