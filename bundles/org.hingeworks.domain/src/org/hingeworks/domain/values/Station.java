package org.hingeworks.domain.values;

/**
 * A place along an element, measured from its start.
 *
 * @param value a distance in metres, or a share of the length from 0 to 1
 */
public record Station(double value, boolean isShare) {
  /** Returns the place at a distance in metres. */
  public static Station at(double distance) {
    return new Station(distance, false);
  }

  /** Returns the place at a share of the length, from 0 to 1. */
  public static Station share(double share) {
    return new Station(share, true);
  }

  /** Returns the distance of the place on an element of the given length. */
  public double distanceOn(double length) {
    return isShare ? value * length : value;
  }
}
