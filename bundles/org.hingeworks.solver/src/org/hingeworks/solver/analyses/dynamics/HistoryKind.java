package org.hingeworks.solver.analyses.dynamics;

import java.util.List;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.analyses.CommonParameters;
import org.hingeworks.solver.analyses.GroundComponent;
import org.hingeworks.solver.analyses.ScaledRecord;
import org.hingeworks.solver.convergence.Tolerance;

/** The response in time to ground motion, moving supports, varying loads or a first push. */
public final class HistoryKind extends AbstractKind<Analysis> {
  static final Parameter<List<Arguments>> GROUND =
      Parameter.phrase(
              "ground",
              "A component of the motion, as in ground x ElCentro peak 0.4 g",
              GroundComponent.PARTS)
          .optional()
          .list();
  static final Parameter<String> LOAD =
      Parameter.name(
          "load",
          Category.LOAD,
          "The load that varies, written right after vary; it may move supports");
  static final Parameter<List<Arguments>> VARY =
      Parameter.phrase(
              "vary",
              "A load times a record of factors, as in vary Blast record Pulse",
              List.of(LOAD, ScaledRecord.RECORD, ScaledRecord.SCALE, ScaledRecord.DELAY))
          .optional()
          .list();
  static final Parameter<Double> STEP =
      Parameter.quantity(
              "step",
              Dimension.TIME,
              "The time step; by default the record's step over 2 to 20, to get below T1 / 100")
          .positive()
          .optional();
  static final Parameter<Double> DURATION =
      Parameter.quantity(
              "duration",
              Dimension.TIME,
              "The duration of the analysis; by default that of the longest record")
          .positive()
          .optional();

  static final Parameter<Double> BETA =
      Parameter.quantity("beta", Dimension.NONE, "Newmark's beta").between(0.01, 1).orElse(0.25);
  static final Parameter<Double> GAMMA =
      Parameter.quantity("gamma", Dimension.NONE, "Newmark's gamma").between(0.5, 1).orElse(0.5);
  static final Parameter<Double> ALPHA =
      Parameter.quantity(
              "hht",
              Dimension.NONE,
              "The alpha of Hilber, Hughes and Taylor, in place of beta and gamma")
          .between(-1 / 3.0, 0)
          .optional();
  static final Parameter<String> WEIGHTED =
      Parameter.choice(
              "weighted",
              "What alpha weights: all forces, all but damping (Hibbitt), or the members' alone",
              "all",
              "loads",
              "resistance")
          .orElse("all");
  static final Parameter<List<String>> CORRECT =
      Parameter.choice(
              "correct",
              "Corrects the motion after each step, for the balance of energy across events, and"
                  + " for that of forces",
              "velocities",
              "accelerations")
          .optional()
          .list();
  static final Parameter<Double> TOLERANCE = Tolerance.RELATIVE.orElse(3e-4);

  public HistoryKind() {
    super(
        "history",
        "Follows the frame in time, by default with Newmark's average acceleration",
        Controls.after(
            GROUND,
            VARY,
            InitialMotion.PARAMETER,
            InitialMotion.ENERGY,
            CommonParameters.REMOVE,
            CommonParameters.DAMPING,
            STEP,
            DURATION,
            VariableStep.PARAMETER,
            BETA,
            GAMMA,
            ALPHA,
            WEIGHTED,
            CORRECT,
            TOLERANCE));
  }

  @Override
  public Analysis create(Arguments arguments) {
    arguments.requireNotBoth(ALPHA, BETA);
    arguments.requireNotBoth(ALPHA, GAMMA);
    if (arguments.has(WEIGHTED) && !arguments.has(ALPHA)) {
      throw arguments.refuse(WEIGHTED, "weighted acts only with hht. Add that, or remove this.");
    }
    return new History(arguments);
  }
}
