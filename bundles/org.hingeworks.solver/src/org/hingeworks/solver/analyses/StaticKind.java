package org.hingeworks.solver.analyses;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.strategy.LoadControl;
import org.hingeworks.solver.strategy.Stepper;
import org.hingeworks.solver.structure.Structure;

/** Loads raised to a given factor. */
public final class StaticKind implements Kind<Analysis> {
  private static final Parameter<Double> FACTOR =
      Parameter.quantity("factor", Dimension.NONE, "Multiplies the loads; -1 takes them off again")
          .orElse(1.0);
  private static final Parameter<Integer> STEPS =
      Parameter.count("steps", "Equal steps that are recorded")
          .between(1, Shared.MOST_STEPS)
          .orElse(10);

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
    return List.of(Shared.APPLY, FACTOR, STEPS, Shared.TOLERANCE);
  }

  @Override
  public Analysis create(Arguments arguments) {
    return new Static(arguments);
  }

  private record Static(Arguments arguments) implements Analysis {
    @Override
    public void check(FlatModel model, Problems problems) {
      Shared.pattern(arguments, model);
    }

    @Override
    public void run(AnalysisRun run) {
      Structure structure = run.structure();
      LoadControl path = new LoadControl(structure, Shared.pattern(arguments, structure.model()));
      int steps = arguments.get(STEPS);
      double factor = arguments.get(FACTOR);
      var settings =
          new Stepper.Settings(0, arguments.get(Shared.TOLERANCE), Stepper.Instability.REFUSE);
      run.follow(
          run.stepper(path, settings),
          new AnalysisRun.Course(
              steps,
              step -> factor * step / steps,
              run.columns().add("load_factor", Dimension.NONE),
              position -> new double[] {position},
              "It seems to carry no more. Check the loads, or pass the peak with a pushover."));
    }
  }
}
