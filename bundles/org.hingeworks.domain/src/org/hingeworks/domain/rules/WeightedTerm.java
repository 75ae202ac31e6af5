package org.hingeworks.domain.rules;

import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.MeasureTerm;

/** A term of a measure has a weight other than 0. */
final class WeightedTerm extends Rule<MeasureTerm> {
  WeightedTerm() {
    super(MeasureTerm.class, ProblemCode.OUT_OF_RANGE);
  }

  @Override
  void check(MeasureTerm term, RuleFindings findings) {

    if (term.getWeight() == 0) {
      throw fault(term, "this weight is zero. Remove the term.");
    }
  }
}
