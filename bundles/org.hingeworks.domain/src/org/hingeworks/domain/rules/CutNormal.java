package org.hingeworks.domain.rules;

import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.SectionCut;

/** The normal of a section cut is not zero. */
final class CutNormal extends Rule<SectionCut> {
  CutNormal() {
    super(SectionCut.class, ProblemCode.OUT_OF_RANGE);
  }

  @Override
  void check(SectionCut cut, RuleFindings findings) {

    if (cut.getNormal().length() == 0) {
      throw fault(cut, "its normal is zero. Give a direction.");
    }
  }
}
