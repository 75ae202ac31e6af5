package org.hingeworks.solver.procedures;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.convergence.Tolerance;

/**
 * A kind of analysis that gives a {@link Procedure}. The solver adds its usual parameters, and
 * takes care of equilibrium, results and restart.
 */
public abstract class ProcedureKind implements Kind<Object> {
  protected abstract List<Parameter<?>> ownParameters();

  /** Is called to check the model, and again for each run. Throw a refusal for a fault. */
  protected abstract Procedure plan(Arguments arguments, LoadCases loads);

  @Override
  public final List<Parameter<?>> parameters() {
    return Controls.after(ownParameters().toArray(Parameter<?>[]::new));
  }

  @Override
  public final Object create(Arguments arguments) {
    return new ProcedureAnalysis(
        this, arguments, new Controls(arguments, Tolerance.RELATIVE, true));
  }
}
