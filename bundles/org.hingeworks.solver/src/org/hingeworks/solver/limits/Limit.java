package org.hingeworks.solver.limits;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.flat.AnalysisDesign;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.results.Field;
import org.hingeworks.solver.structure.Structure;

/** What a kind of limit makes. It is immutable. */
public interface Limit extends AnalysisDesign {
  /**
   * Returns how it is judged in one analysis, or nothing if that does not record what it is about.
   * Throws an input error if it can never apply.
   */
  Optional<Demands> demands(Structure structure, List<Field> fields);

  @Override
  default void check(FlatModel model, Problems problems) {}

  /**
   * The places that a limit holds for.
   *
   * @param owners for each place the member, node or storey that it is in
   * @param ofMembers whether those are members
   */
  record Demands(List<String> owners, List<String> places, boolean ofMembers, Ratios ratios) {}

  /** Works out demand over capacity. */
  @FunctionalInterface
  interface Ratios {
    /** Takes the values of each field at the step. */
    double at(int place, double[][] values);
  }
}
