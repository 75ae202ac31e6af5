package org.hingeworks.core.units;

import org.hingeworks.core.text.Numbers;

/**
 * A unit of measure.
 *
 * @param size one of this unit, in metres, newtons and seconds
 */
public record Unit(String symbol, double size, Dimension dimension) {
  /** Standard gravity in m/s2. */
  public static final double GRAVITY = 9.80665;

  /** The unit of a pure number. */
  public static final Unit NONE = new Unit("", 1, Dimension.NONE);

  /** Returns a value given in this unit in SI. */
  public double toSi(double value) {
    return value * size;
  }

  /** Returns a value given in SI in this unit. */
  public double fromSi(double value) {
    return value / size;
  }

  /** Returns an SI value as text in this unit, such as "35.4 t". */
  public String format(double value) {
    return (Numbers.brief(fromSi(value)) + " " + symbol).strip();
  }
}
