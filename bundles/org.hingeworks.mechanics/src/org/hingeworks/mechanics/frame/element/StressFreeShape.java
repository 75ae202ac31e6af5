package org.hingeworks.mechanics.frame.element;

import static org.hingeworks.mechanics.frame.basic.Basic.SIZE;
import static org.hingeworks.mechanics.frame.basic.Basic.U;

import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;

/** The basic deformations that a beam has without stress: from its fitting, heat and creep. */
final class StressFreeShape {
  /** The shape of all elements that have no such deformations. It is never changed. */
  static final StressFreeShape NONE = new StressFreeShape();

  private final double[] fitted = new double[SIZE];
  final double[] imposed = new double[SIZE];
  private boolean active;

  /** Returns this shape as one that may be changed. */
  StressFreeShape own() {
    return this == NONE ? new StressFreeShape() : this;
  }

  boolean isActive() {
    return active;
  }

  void subtractFrom(double[] deformations) {
    for (int i = 0; active && i < SIZE; i++) {
      deformations[i] -= fitted[i] + imposed[i];
    }
  }

  /** Makes the given deformations, which leave out those imposed already, free of stress. */
  void fit(double[] strained) {
    Vectors.addScaled(1, strained, fitted);
    active = true;
  }

  /** Integrates strains at the two ends, and perhaps the middle, by Simpson's rule. */
  void impose(double[] strains, double length) {
    int last = strains.length - 3;
    for (int c = 0; c < 3; c++) {
      double start = strains[c];
      double end = strains[last + c];
      double middle = last > 3 ? strains[3 + c] : (start + end) / 2;
      if (c == 0) {
        imposed[U] = length * (start + 4 * middle + end) / 6;
      } else {
        imposed[2 * c] = -length * (start + 2 * middle) / 6;
        imposed[2 * c + 1] = length * (end + 2 * middle) / 6;
      }
    }
    active = true;
  }

  /** Saves or restores the fitted shape. Imposed strains are no state, and are given again. */
  StressFreeShape transfer(StateStream stream) {
    StressFreeShape shape = own();
    stream.transfer(shape.fitted);
    shape.active |= Vectors.dot(shape.fitted, shape.fitted) > 0;
    return shape.active ? shape : NONE;
  }
}
