package org.hingeworks.domain.rules;

import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.LiveLoadReduction;

/** A live-load reduction keeps a share from 0 to 1. */
final class ReductionShare extends Rule<LiveLoadReduction> {
  ReductionShare() {
    super(LiveLoadReduction.class, ProblemCode.OUT_OF_RANGE);
  }

  @Override
  void check(LiveLoadReduction reduction, RuleFindings findings) {

    if (reduction.getShare() < 0 || reduction.getShare() > 1) {
      throw fault(
          reduction,
          DomainPackage.Literals.LIVE_LOAD_REDUCTION__SHARE,
          "give the share that its nodes take, from 0 to 100 %.");
    }
  }
}
