package org.hingeworks.domain.rules;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Item;
import org.hingeworks.domain.queries.Items;

/**
 * One thing that must hold for every item of a class. A new rule is a subclass, and a line in
 * {@link Validation}.
 *
 * @param <T> the class of the items
 */
abstract class Rule<T extends Item> {
  private final Class<T> type;
  private final ProblemCode code;

  Rule(Class<T> type, ProblemCode code) {
    this.type = type;
    this.code = code;
  }

  final boolean appliesTo(Item item) {
    return type.isInstance(item);
  }

  final void apply(Item item, RuleFindings findings) {
    check(type.cast(item), findings);
  }

  /**
   * Throws the fault of the item itself. Warnings, and faults of other items, go to the findings.
   */
  abstract void check(T item, RuleFindings findings);

  /** Returns a fault of an item with the rule's code. The message gives the remedy too. */
  final InputException fault(Item item, String message) {
    return fault(item, null, message);
  }

  /** Returns a fault of one feature of an item. */
  final InputException fault(Item item, @Nullable EStructuralFeature feature, String message) {
    return new InputException(code, Items.source(item, feature), message);
  }
}
