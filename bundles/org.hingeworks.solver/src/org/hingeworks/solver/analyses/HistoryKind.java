package org.hingeworks.solver.analyses;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.solver.Analysis;

/** The response to ground motion. */
public final class HistoryKind implements Kind<Analysis> {
  static final Parameter<List<Arguments>> GROUND =
      Parameter.phrase(
              "ground",
              "A component of the motion, as in ground x ElCentro peak 0.4 g",
              GroundComponent.PARTS)
          .list();
  static final Parameter<Arguments> DAMPING =
      Parameter.phrase(
              "damping",
              "Viscous damping, as in damping rayleigh 3 % modes 1, 2",
              DampingRule.PARTS)
          .optional();
  static final Parameter<Double> STEP =
      Parameter.quantity(
              "step",
              Dimension.TIME,
              "By default the record's step over 2 to 20, to get below T1 / 100")
          .positive()
          .optional();
  static final Parameter<Double> DURATION =
      Parameter.quantity("duration", Dimension.TIME, "By default that of the longest record")
          .positive()
          .optional();
  static final Parameter<Double> TOLERANCE = Shared.TOLERANCE.orElse(3e-4);

  @Override
  public String name() {
    return "history";
  }

  @Override
  public String help() {
    return "Shakes all supports alike, by Newmark's average acceleration rule";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(GROUND, DAMPING, STEP, DURATION, TOLERANCE);
  }

  @Override
  public Analysis create(Arguments arguments) {
    return new History(arguments);
  }
}
