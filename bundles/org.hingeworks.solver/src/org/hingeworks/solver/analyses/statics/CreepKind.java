package org.hingeworks.solver.analyses.statics;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.analyses.CommonParameters;
import org.hingeworks.solver.convergence.Tolerance;
import org.hingeworks.solver.stepping.Stepper;

/** Creep of members in stretching and bending, under the loads that are on the frame. */
public final class CreepKind extends AbstractKind<Analysis> {
  private static final Parameter<List<Arguments>> LAW =
      Parameter.phrase("law", "How some members creep", CreepLaw.PARTS).list();
  private static final Parameter<Double> DURATION =
      Parameter.quantity("duration", Dimension.TIME, "How long the loads stay").positive();
  private static final Parameter<Integer> STEPS =
      Parameter.count("steps", "The fewest; more are taken where creep is fast")
          .between(1, CommonParameters.MAX_STEPS)
          .orElse(20);

  public CreepKind() {
    super(
        "creep",
        "Lets members creep and relax under the loads that are on the frame",
        Controls.after(LAW, DURATION, STEPS));
  }

  @Override
  public Analysis create(Arguments arguments) {
    return new Creep(
        arguments,
        new Controls(arguments, Tolerance.RELATIVE, true),
        arguments.get(LAW).stream().map(CreepLaw::new).toList());
  }

  private record Creep(Arguments arguments, Controls controls, List<CreepLaw> laws)
      implements Analysis {
    @Override
    public void check(PreparedModel model, Problems problems) {
      Set<String> seen = new HashSet<>();
      for (CreepLaw law : laws) {
        for (PreparedModel.Member member : model.members(law.members())) {
          if (!seen.add(member.name())
              || !member.design().takesStrain()
              || member.design().crossSection().isEmpty()) {
            throw arguments.refuse(
                LAW,
                member.name() + " has two laws, or is of a kind that cannot creep. Leave it out.");
          }
        }
      }
    }

    @Override
    public void run(AnalysisRun run) {
      if (run.comeToRest(controls)) {
        CreepPath path =
            new CreepPath(run.structure(), laws, arguments.get(DURATION), arguments.get(STEPS));
        run.follow(
            run.stepper(path, controls, 0, Stepper.Instability.REFUSE),
            controls,
            new AnalysisRun.Course(
                path,
                run.columns().add(Variable.TIME),
                time -> new double[] {time},
                "Creep may have made it buckle."));
      }
    }
  }
}
