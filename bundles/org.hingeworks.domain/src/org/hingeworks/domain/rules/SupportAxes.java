package org.hingeworks.domain.rules;

import java.util.Objects;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Support;

/** A support names what it fixes, and any axes of its own are two that cross. */
final class SupportAxes extends Rule<Support> {
  SupportAxes() {
    super(Support.class, ProblemCode.BAD_RESTRAINT);
  }

  @Override
  void check(Support support, RuleFindings findings) {

    if (support.getDofs().isEmpty()) {
      throw fault(support, "This support fixes nothing. Give it degrees of freedom.");
    }
    if (support.getXAxis() != null || support.getYAxis() != null) {
      Vector3 x = Objects.requireNonNullElse(support.getXAxis(), Vector3.ZERO);
      Vector3 y = Objects.requireNonNullElse(support.getYAxis(), Vector3.ZERO);
      if (!(x.cross(y).length() > 0.01 * x.length() * y.length())) {
        throw fault(support, "These two axes are parallel or zero. Give x, then a y across it.");
      }
    }
  }
}
