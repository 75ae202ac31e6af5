package org.hingeworks.solver.analyses;

import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.strategy.LoadControl;
import org.hingeworks.solver.strategy.Removals;
import org.hingeworks.solver.strategy.StepControl;
import org.hingeworks.solver.strategy.Stepper;
import org.hingeworks.solver.structure.Structure;

/** Loads raised to a given factor, and members put in or taken out. */
public final class StaticKind implements Kind<Analysis> {
  private static final Parameter<Double> FACTOR =
      Parameter.quantity("factor", Dimension.NONE, "Multiplies the loads; -1 takes them off again")
          .orElse(1.0);
  static final Parameter<Integer> STEPS =
      Parameter.count("steps", "Equal steps that are recorded")
          .between(1, Shared.MOST_STEPS)
          .orElse(10);
  private static final Parameter<List<String>> ADD =
      Parameter.name(
              "add", Category.MEMBER, "Members to put in free of stress; they are not there before")
          .optional()
          .list();

  @Override
  public String name() {
    return "static";
  }

  @Override
  public String help() {
    return "Raises loads in steps, and stops if the frame cannot carry them";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Controls.after(Shared.MAY_APPLY, FACTOR, STEPS, ADD, Shared.REMOVE);
  }

  @Override
  public Analysis create(Arguments arguments) {
    if (Stream.of(Shared.APPLY, ADD, Shared.REMOVE).noneMatch(arguments::has)) {
      throw arguments.refuse(Shared.APPLY, "add apply (the loads to add to those already acting).");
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
            run.columns().add("load_factor", Dimension.NONE),
            position -> new double[] {position},
            "It seems to carry no more. Check the loads, or pass the peak with a pushover."));
  }

  private record Static(Arguments arguments, Controls controls) implements Analysis {
    @Override
    public void check(PreparedModel model, Problems problems) {
      Shared.pattern(arguments, model);
    }

    @Override
    public List<String> adds() {
      return arguments.get(ADD);
    }

    @Override
    public List<String> removes() {
      return arguments.get(Shared.REMOVE);
    }

    @Override
    public void run(AnalysisRun run) {
      Structure structure = run.structure();
      if (!run.comeToRest(controls)) {
        return;
      }
      double[] pattern = Shared.pattern(arguments, structure.model());
      if (!adds().isEmpty()) {
        structure.activation().add(structure.model().members(adds()));
      }
      if (Shared.remove(arguments, run) || !adds().isEmpty()) {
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
