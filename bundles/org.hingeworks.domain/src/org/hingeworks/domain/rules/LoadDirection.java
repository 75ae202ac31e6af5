package org.hingeworks.domain.rules;

import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.EdgePressure;
import org.hingeworks.domain.Item;
import org.hingeworks.domain.MeasureTerm;
import org.hingeworks.domain.NodalForce;
import org.hingeworks.domain.SpanLoad;
import org.hingeworks.domain.SupportDisplacement;

/** A load or a term of a measure has a direction: a vector with a length, or a rigid motion. */
final class LoadDirection extends Rule<Item> {
  LoadDirection() {
    super(Item.class, ProblemCode.BAD_LOAD);
  }

  @Override
  void check(Item item, RuleFindings findings) {

    Vector3 direction =
        item instanceof SpanLoad span
            ? span.getDirection()
            : item instanceof EdgePressure edge ? edge.getDirection() : null;
    if (direction != null && direction.length() == 0) {
      throw fault(item, "its direction is zero. Give one.");
    }
    Dof dof =
        item instanceof NodalForce force
            ? force.getDof()
            : item instanceof SupportDisplacement shift
                ? shift.getDof()
                : item instanceof MeasureTerm term ? term.getDof() : Dof.X;
    if (dof == Dof.WARP) {
      throw fault(item, "warp is not a direction here. Use x, y, z, rx, ry or rz.");
    }
  }
}
