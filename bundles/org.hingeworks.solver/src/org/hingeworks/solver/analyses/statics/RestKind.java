package org.hingeworks.solver.analyses.statics;

import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.recorders.Findings;
import org.hingeworks.solver.stepping.Removals;
import org.hingeworks.solver.stepping.Stepper;
import org.hingeworks.solver.structure.Structure;

/** Releases the forces of inertia and damping from a moving frame, statically. */
public final class RestKind extends AbstractKind<Analysis> {
  public RestKind() {
    super(
        "rest",
        "Brings the frame to rest after a history, and reports the residual drifts",
        Controls.after(StaticKind.STEPS));
  }

  @Override
  public Analysis create(Arguments arguments) {
    return new Rest(arguments.get(StaticKind.STEPS), new Controls(arguments));
  }

  private record Rest(int steps, Controls controls) implements Analysis {
    @Override
    public void check(PreparedModel model, Problems problems) {
      // Any frame can be brought to rest.
    }

    @Override
    public void run(AnalysisRun run) {
      Structure structure = run.structure();
      structure.stop();
      Removals.standIn(structure);
      double[] pattern = new double[structure.loads().factors().length];
      pattern[structure.loads().releaseCase()] = -1;
      StaticKind.raise(run, controls, pattern, 1, steps, Stepper.Instability.NOTE);
      Findings.residualDrift(structure).forEach(run::report);
    }
  }
}
