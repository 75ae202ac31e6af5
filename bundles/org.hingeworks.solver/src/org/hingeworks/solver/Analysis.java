package org.hingeworks.solver;

import java.util.List;
import org.hingeworks.prepare.StudyDefinition;
import org.hingeworks.solver.structure.Structure;

/** What an analysis kind makes. It is immutable. */
public interface Analysis extends StudyDefinition {
  /** Checks what only the structure can show, and throws an input error for a fault. */
  default void check(Structure structure) {}

  /** Returns the names of the members that it puts in. They are not there before. */
  default List<String> adds() {
    return List.of();
  }

  /** Returns the names of the members that it takes out. */
  default List<String> removes() {
    return List.of();
  }

  /** Runs from the structure's committed state, and leaves its own end as the committed state. */
  void run(AnalysisRun run);
}
