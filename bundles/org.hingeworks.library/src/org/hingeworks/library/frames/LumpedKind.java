package org.hingeworks.library.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.beam.FrameMember;
import org.hingeworks.mechanics.beam.Role;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.hinges.HingePlan;

/** The lumped and the degrading elements of Chen and Powell. */
public final class LumpedKind implements Kind<MemberDesign> {
  private static final Parameter<String> FIT =
      Parameter.choice(
              "fit",
              "The bending for which the member has the slopes of its curves: double curvature,"
                  + " or a uniform moment",
              "sway",
              "uniform")
          .orElse("sway");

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
  public List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(FrameMember.PARAMETERS);
    all.addAll(1, Curves.PARAMETERS);
    all.addAll(List.of(FIT, Degrading.PARAMETER, FrameMember.FACTORS, FrameMember.INITIAL));
    return all;
  }

  @Override
  public MemberDesign create(Arguments arguments) {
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
    return Role.of(arguments, new FrameMember(arguments, plan));
  }
}
