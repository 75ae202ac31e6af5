package org.hingeworks.mechanics.element;

/** Saves or restores a state. One method then serves both, and they cannot disagree. */
@FunctionalInterface
public interface StateStream {
  /** Copies the values out when saving, and overwrites them when restoring. */
  void transfer(double[] values);

  /** Returns the value itself when saving, and the saved one when restoring. */
  default double transfer(double value) {
    double[] one = {value};
    transfer(one);
    return one[0];
  }
}
