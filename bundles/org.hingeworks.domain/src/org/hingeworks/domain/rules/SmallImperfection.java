package org.hingeworks.domain.rules;

import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.StructuralModel;

/** The sway imperfection is horizontal, and at most 1 / 50 of the height each way. */
final class SmallImperfection extends Rule<StructuralModel> {
  SmallImperfection() {
    super(StructuralModel.class, ProblemCode.OUT_OF_RANGE);
  }

  @Override
  void check(StructuralModel model, RuleFindings findings) {

    Vector3 lean = model.getOutOfPlumb();
    if (Math.abs(lean.x()) > 0.02 || Math.abs(lean.y()) > 0.02 || lean.z() != 0) {
      findings.error(
          model,
          fault(
              model,
              DomainPackage.Literals.STRUCTURAL_MODEL__OUT_OF_PLUMB,
              "An out-of-plumb is at most 1 / 50 of the height, along x and y. Write it as in 1 /"
                  + " 500."));
    }
  }
}
