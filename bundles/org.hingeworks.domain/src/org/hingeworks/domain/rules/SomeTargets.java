package org.hingeworks.domain.rules;

import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.ElementLoad;
import org.hingeworks.domain.Item;
import org.hingeworks.domain.NodalMass;
import org.hingeworks.domain.NodeLoad;
import org.hingeworks.domain.SelfWeight;
import org.hingeworks.domain.Support;

/** A support, a mass or a load names something to act on. Self weight alone may stand for all. */
final class SomeTargets extends Rule<Item> {
  SomeTargets() {
    super(Item.class, ProblemCode.UNUSED);
  }

  @Override
  void check(Item item, RuleFindings findings) {
    boolean isEmpty =
        item instanceof Support support && support.getNodes().isEmpty()
            || item instanceof NodalMass mass && mass.getNodes().isEmpty()
            || item instanceof NodeLoad atNodes && atNodes.getNodes().isEmpty()
            || item instanceof ElementLoad load
                && !(load instanceof SelfWeight)
                && load.getElements().isEmpty();
    if (isEmpty) {
      throw fault(
          item,
          "this "
              + item.eClass().getName()
              + " acts on nothing. Give it nodes or elements, or remove it.");
    }
  }
}
