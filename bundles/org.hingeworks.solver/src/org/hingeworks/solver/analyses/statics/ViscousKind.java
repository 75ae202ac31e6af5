package org.hingeworks.solver.analyses.statics;

import java.util.List;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.analyses.AnalysisDamping;
import org.hingeworks.solver.analyses.CommonParameters;
import org.hingeworks.solver.analyses.DampingRule;
import org.hingeworks.solver.damping.Damping;
import org.hingeworks.solver.integrator.LoadControl;
import org.hingeworks.solver.integrator.ViscousPath;
import org.hingeworks.solver.stepping.Stepper;
import org.hingeworks.solver.structure.Structure;

/** ANSR-III's visco-static analysis. */
public final class ViscousKind extends AbstractKind<Analysis> {
  private static final Parameter<Integer> INCREMENTS =
      Parameter.count("increments", "Equal increments of the loads").between(1, 100_000).orElse(10);
  private static final Parameter<Double> STEP =
      Parameter.quantity("step", Dimension.TIME, "The time step, best near a1 of the damping")
          .positive();
  private static final Parameter<Double> THETA =
      Parameter.quantity(
              "theta", Dimension.NONE, "1 for backward differences, 0.5 for the trapezoidal rule")
          .between(0.5, 1)
          .orElse(1.0);
  private static final Parameter<Double> SETTLED =
      Parameter.quantity(
              "settled",
              Dimension.NONE,
              "The share of an increment that damping may still hold at its end")
          .between(1e-6, 0.5)
          .orElse(1e-3);
  private static final Parameter<Integer> STEPS =
      Parameter.count("steps", "The most steps of time")
          .between(1, CommonParameters.MAX_STEPS)
          .orElse(10_000);

  public ViscousKind() {
    super(
        "viscous",
        "Raises loads against damping without inertia, which carries the frame through a snap",
        Controls.after(
            CommonParameters.APPLY,
            CommonParameters.DAMPING,
            INCREMENTS,
            STEP,
            THETA,
            SETTLED,
            STEPS));
  }

  @Override
  public Analysis create(Arguments arguments) {
    if (!arguments.has(CommonParameters.DAMPING)) {
      throw arguments.refuse(CommonParameters.DAMPING, "add damping, as in 'damping a1 1 s'.");
    }
    for (Arguments phrase : arguments.get(CommonParameters.DAMPING)) {
      if (phrase.has(DampingRule.STRUCTURAL)) {
        throw phrase.refuse(
            DampingRule.STRUCTURAL, "structural damping acts in a history only. Use a1.");
      }
    }
    return new Flow(
        arguments,
        new Controls(arguments),
        arguments.get(CommonParameters.DAMPING).stream().map(DampingRule::new).toList());
  }

  private record Flow(Arguments arguments, Controls controls, List<DampingRule> rules)
      implements Analysis {
    @Override
    public void check(PreparedModel model, Problems problems) {
      CommonParameters.pattern(arguments, model);
    }

    @Override
    public void run(AnalysisRun run) {
      if (run.comeToRest(controls)) {
        AnalysisDamping.of(run, rules, AnalysisDamping.Use.NONE)
            .ifPresent(damped -> flow(run, damped.damping()));
      }
    }

    private void flow(AnalysisRun run, Damping damping) {
      Structure structure = run.structure();
      LoadControl loading =
          new LoadControl(structure, CommonParameters.pattern(arguments, structure.model()));
      var plan =
          new ViscousPath.Plan(
              arguments.get(INCREMENTS),
              arguments.get(STEP),
              arguments.get(THETA),
              arguments.get(SETTLED),
              arguments.get(STEPS));
      ViscousPath path = new ViscousPath(structure, run.tangent(), damping, loading, plan);
      Stepper stepper = run.stepper(path, controls, 0, Stepper.Instability.REFUSE);
      run.follow(
          stepper,
          controls,
          new AnalysisRun.Course(
              path,
              run.columns().add(Variable.TIME, Variable.LOAD_FACTOR),
              time -> new double[] {time, loading.factor()},
              "Take shorter steps, or more damping."));
      if (stepper.position() >= plan.maxSteps() * plan.step() && !path.hasSettled()) {
        run.stop(
            "at load factor "
                + Numbers.brief(loading.factor())
                + ": the frame has not settled. It may be collapsing; if not, allow more steps.");
      }
    }
  }
}
