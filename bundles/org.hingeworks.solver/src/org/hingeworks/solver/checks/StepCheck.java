package org.hingeworks.solver.checks;

import java.util.List;
import java.util.function.DoubleFunction;
import org.hingeworks.solver.structure.Stateful;

/**
 * Looks at each recorded step of one analysis for a reason to doubt its results. What it remembers
 * from step to step goes through {@link #transfer}, so that a resumed run warns alike.
 */
public interface StepCheck extends Stateful {
  /**
   * Looks at a step. The structure is in the committed state of that step.
   *
   * @param progress the value of the first column of the analysis's curve, such as the time
   * @param values of each recorded field, in SI units and in the order of {@link RecordedFields}
   */
  void observe(double progress, double[][] values);

  /**
   * Returns the warnings, each a whole sentence with its place and its remedy.
   *
   * @param when words a value of the progress, as in "time 2.4 s"
   */
  List<String> warnings(DoubleFunction<String> when);
}
