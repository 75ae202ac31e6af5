package org.hingeworks.domain.rules;

import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Analysis;
import org.hingeworks.domain.DomainPackage;

/** An analysis that starts from a step names an earlier analysis, whose steps count from 1. */
final class StartingStep extends Rule<Analysis> {
  StartingStep() {
    super(Analysis.class, ProblemCode.OUT_OF_RANGE);
  }

  @Override
  void check(Analysis analysis, RuleFindings findings) {

    if (analysis.isSetAfterStep() && (analysis.getAfterStep() < 1 || analysis.getAfter() == null)) {
      throw fault(
          analysis,
          DomainPackage.Literals.ANALYSIS__AFTER_STEP,
          analysis.getAfterStep() < 1
              ? "steps count from 1."
              : "it has a step to start from, and no analysis. Name that.");
    }
  }
}
