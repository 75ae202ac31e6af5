package org.hingeworks.solver;

import org.hingeworks.model.flat.AnalysisDesign;
import org.hingeworks.solver.structure.Structure;

/** What an analysis kind makes. It is immutable. */
public interface Analysis extends AnalysisDesign {
  /** Checks what only the structure can show, and throws an input error for a fault. */
  default void check(Structure structure) {}

  /** Runs from the structure's committed state, and leaves its own end as the committed state. */
  void run(AnalysisRun run);
}
