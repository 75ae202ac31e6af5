package org.hingeworks.solver.analyses.statics;

import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.analyses.CommonParameters;
import org.hingeworks.solver.integrator.LoadControl;
import org.hingeworks.solver.integrator.StepControl;
import org.hingeworks.solver.stepping.Removals;
import org.hingeworks.solver.stepping.Stepper;
import org.hingeworks.solver.structure.Structure;

/** Loads raised to a given factor, and members put in or taken out. */
public final class StaticKind extends AbstractKind<Analysis> {
  private static final Parameter<Double> FACTOR =
      Parameter.quantity("factor", Dimension.NONE, "Multiplies the loads; -1 takes them off again")
          .orElse(1.0);
  static final Parameter<Integer> STEPS =
      Parameter.count("steps", "Equal steps that are recorded")
          .between(1, CommonParameters.MAX_STEPS)
          .orElse(10);
  private static final Parameter<List<String>> ADD =
      Parameter.name(
              "add", Category.MEMBER, "Members to put in free of stress; they are not there before")
          .optional()
          .list();

  public StaticKind() {
    super(
        "static",
        "Raises loads in steps, and stops if the frame cannot carry them",
        Controls.after(CommonParameters.MAY_APPLY, FACTOR, STEPS, ADD, CommonParameters.REMOVE));
  }

  @Override
  public Analysis create(Arguments arguments) {
    if (Stream.of(CommonParameters.APPLY, ADD, CommonParameters.REMOVE).noneMatch(arguments::has)) {
      throw arguments.refuse(
          CommonParameters.APPLY, "add apply (the loads to add to those already acting).");
    }
    if (arguments.get(FACTOR) == 0) {
      throw arguments.refuse(FACTOR, "a factor of 0 applies nothing. Give another.");
    }
    return new Static(arguments, new Controls(arguments));
  }

  /**
   * Follows loads up to a factor. Whatever is out of balance at the start is released on the way.
   */
  static void raise(
      AnalysisRun run,
      Controls controls,
      double[] pattern,
      double factor,
      int steps,
      Stepper.Instability instability) {
    Structure structure = run.structure();
    int count = controls.strategy().takesOneStep() ? 1 : steps;
    Stepper stepper = run.stepper(new LoadControl(structure, pattern), controls, 0, instability);
    run.follow(
        stepper,
        controls,
        new AnalysisRun.Course(
            StepControl.points(count, step -> factor * step / count),
            run.columns().add(Variable.LOAD_FACTOR),
            position -> new double[] {position},
            "It seems to carry no more. Check the loads, or pass the peak with a pushover."));
  }

  private record Static(Arguments arguments, Controls controls) implements Analysis {
    @Override
    public void check(PreparedModel model, Problems problems) {
      CommonParameters.pattern(arguments, model);
    }

    @Override
    public List<String> adds() {
      return arguments.get(ADD);
    }

    @Override
    public List<String> removes() {
      return arguments.get(CommonParameters.REMOVE);
    }

    @Override
    public void run(AnalysisRun run) {
      Structure structure = run.structure();
      if (!run.comeToRest(controls)) {
        return;
      }
      double[] pattern = CommonParameters.pattern(arguments, structure.model());
      if (!adds().isEmpty()) {
        structure.activation().add(structure.model().members(adds()));
      }
      if (CommonParameters.remove(arguments, run) || !adds().isEmpty()) {
        Removals.standIn(structure);
        pattern[structure.loads().releaseCase()] = -1 / arguments.get(FACTOR);
      }
      raise(
          run,
          controls,
          pattern,
          arguments.get(FACTOR),
          arguments.get(STEPS),
          Stepper.Instability.REFUSE);
    }
  }
}
