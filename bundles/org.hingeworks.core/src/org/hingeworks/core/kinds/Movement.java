package org.hingeworks.core.kinds;

import org.hingeworks.core.geometry.Direction;

/**
 * A displacement or a rotation, read before it is known which of the two is wanted.
 *
 * @param metres the value as a length, or NaN if it cannot be one
 * @param radians the value as an angle, or NaN if it cannot be one
 */
public record Movement(double metres, double radians) {
  /** Returns the value as a motion in the direction, or NaN if it has the wrong dimension. */
  public double along(Direction direction) {
    return direction.isTranslation() ? metres : radians;
  }
}
