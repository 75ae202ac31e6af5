package org.hingeworks.domain.rules;

import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Surface;

/** A surface has three corners or more. */
final class ThreeCorners extends Rule<Surface> {
  ThreeCorners() {
    super(Surface.class, ProblemCode.WRONG_ELEMENT);
  }

  @Override
  void check(Surface surface, RuleFindings findings) {
    if (surface.getCorners().size() < 3) {
      throw fault(surface, "a surface has three corners or more. Add some.");
    }
  }
}
