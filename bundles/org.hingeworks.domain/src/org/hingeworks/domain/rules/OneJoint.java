package org.hingeworks.domain.rules;

import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Joint;

/** A node has at most one joint. */
final class OneJoint extends Rule<Joint> {
  OneJoint() {
    super(Joint.class, ProblemCode.WRONG_ELEMENT);
  }

  @Override
  void check(Joint joint, RuleFindings findings) {

    for (Joint other :
        joint.getNode().getJoints().subList(0, joint.getNode().getJoints().indexOf(joint))) {
      if (other.eContainer() != null) {
        throw fault(joint, joint.getNode().getName() + " has a joint already. Remove one.");
      }
    }
  }
}
