package org.hingeworks.mechanics.fibres;

import org.hingeworks.mechanics.hysteresis.Law;

/**
 * A law whose fibres spend most of their time open, or on one line in compression. A section sums
 * those without asking it. Once a fibre has left its first elastic line, it always yields.
 */
public interface Cracking extends Law {
  /**
   * Above the least strain, stress = slope min(0, strain - closes), and a commit would change
   * nothing that matters. For a fibre that still pulls, that holds only up to where it closes.
   */
  record Line(double closes, double slope, double least, boolean pulls) {}

  /** Returns the line of a committed fibre. */
  Line line(double[] state, int at);
}
