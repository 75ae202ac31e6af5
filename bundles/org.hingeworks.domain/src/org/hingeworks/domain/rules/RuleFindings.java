package org.hingeworks.domain.rules;

import org.hingeworks.core.problems.InputException;
import org.hingeworks.domain.Item;

/** Takes what the rules find. */
public interface RuleFindings {
  /** Takes a fault that makes an item useless. */
  void error(Item item, InputException fault);

  /** Takes a doubt about an item that can be used. */
  void warning(Item item, InputException doubt);
}
