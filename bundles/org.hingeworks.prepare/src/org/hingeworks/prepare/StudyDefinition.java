package org.hingeworks.prepare;

import org.hingeworks.core.problems.Problems;

/** What a kind of analysis, limit or campaign makes, as far as a model knows it. */
public interface StudyDefinition {
  /**
   * Checks that the model has what the analysis needs. A fault is thrown as an {@link
   * InputException}; the problems take warnings.
   */
  void check(PreparedModel model, Problems problems);
}
