package org.hingeworks.domain.rules;

import org.hingeworks.core.problems.InputException;
import org.hingeworks.domain.Item;

/** The receiver of the faults that the rules find. */
public interface RuleFindings {
  /** Reports a fault that makes an item useless. */
  void error(Item item, InputException fault);

  /** Reports a doubt about an item that can be used. */
  void warning(Item item, InputException doubt);
}
