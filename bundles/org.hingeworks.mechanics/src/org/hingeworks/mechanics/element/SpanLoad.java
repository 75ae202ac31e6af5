package org.hingeworks.mechanics.element;

import java.util.function.DoubleUnaryOperator;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.numerics.dense.Quadrature;

/**
 * A load along a member, which keeps its direction: a linearly varying force per length, or a point
 * force if it has no extent.
 *
 * @param loadCase the index of its factor
 * @param direction a global unit vector
 * @param from the distance from the member's start
 */
public record SpanLoad(
    int loadCase, Vector3 direction, double from, double to, double atFrom, double atTo) {

  public boolean isPoint() {
    return from == to;
  }

  public Vector3 resultant() {
    return direction.times(isPoint() ? atFrom : (atFrom + atTo) / 2 * (to - from));
  }

  /**
   * Returns the integral of the load times an influence line over [start, end). It is exact for a
   * polynomial up to degree 4.
   */
  public double weighted(DoubleUnaryOperator influence, double start, double end) {
    if (isPoint()) {
      return from >= start && from < end ? atFrom * influence.applyAsDouble(from) : 0;
    }
    double low = Math.max(from, start);
    double high = Math.min(to, end);
    DoubleUnaryOperator product =
        x -> (atFrom + (atTo - atFrom) * (x - from) / (to - from)) * influence.applyAsDouble(x);
    return high > low ? Quadrature.GAUSS_3.integrate(product, low, high) : 0;
  }
}
