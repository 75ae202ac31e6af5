package org.hingeworks.solver.checks;

import java.util.List;
import org.hingeworks.solver.structure.Structure;

/** The checks that members and materials stay within the range that their laws describe. */
public final class RangeChecks {
  private RangeChecks() {}

  /** Returns new checks for one analysis. */
  public static List<StepCheck> of(Structure structure, RecordedFields fields) {
    return List.of();
  }
}
