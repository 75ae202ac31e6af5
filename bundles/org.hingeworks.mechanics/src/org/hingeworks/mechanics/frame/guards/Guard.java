package org.hingeworks.mechanics.frame.guards;

import java.util.Optional;
import org.hingeworks.mechanics.element.StateStream;

/** Watches the committed states of an element, and warns for good once one is beyond its theory. */
public abstract class Guard {
  private final String warning;
  private boolean passed;

  protected Guard(String warning) {
    this.warning = warning;
  }

  /** Returns whether the state with these basic forces is beyond what the element can follow. */
  protected abstract boolean isPassed(double[] q);

  /** Checks a committed state, unless an earlier one has drawn the warning. */
  public final void observe(double[] q) {
    passed = passed || isPassed(q);
  }

  public final void transfer(StateStream stream) {
    passed = stream.transfer(passed ? 1 : 0) > 0;
  }

  /** Returns the warning with its remedy, if it is due. */
  public final Optional<String> caution() {
    return passed ? Optional.of(warning) : Optional.empty();
  }
}
