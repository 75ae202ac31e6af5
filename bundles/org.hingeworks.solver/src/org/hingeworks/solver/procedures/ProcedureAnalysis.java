package org.hingeworks.solver.procedures;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.integrator.LoadingPath;
import org.hingeworks.solver.stepping.Stepper;
import org.hingeworks.solver.structure.Structure;

/** Runs a {@link Procedure}. */
record ProcedureAnalysis(ProcedureKind kind, Arguments arguments, Controls controls)
    implements Analysis {
  @Override
  public void check(PreparedModel model, Problems problems) {
    kind.plan(arguments, new LoadCases(model, new double[model.loads().size()]));
  }

  @Override
  public void run(AnalysisRun run) {
    if (!run.comeToRest(controls)) {
      return;
    }
    Structure structure = run.structure();
    double[] base = structure.loads().factors().clone();
    Procedure procedure = kind.plan(arguments, new LoadCases(structure.model(), base));
    Procedure.Range range = procedure.range();
    if (!(range.step() > 0 && range.end() > range.start())) {
      throw new IllegalArgumentException(kind.name() + " must rise, but gives " + range);
    }
    LoadingPath path =
        (from, to) -> {
          double[] factors = structure.loads().factors();
          Vectors.copy(base, factors);
          procedure
              .added(to)
              .forEach((load, factor) -> factors[structure.model().load(load).index()] += factor);
          structure.applyLoads();
        };
    Stepper stepper = run.stepper(path, controls, range.start(), Stepper.Instability.REFUSE);
    if (procedure.seeksLimit()) {
      run.seekLimit(stepper);
    }
    run.follow(
        stepper,
        controls,
        new AnalysisRun.Course(
            new CautiousSteps(structure, range),
            run.columns().add(range.name(), range.dimension()),
            position -> new double[] {position},
            "Divide the members there more finely, or take shorter steps."));
    if (!run.hasStopped()) {
      procedure.findings(stepper.position(), run.hasCollapsed()).forEach(run::report);
    }
  }
}
