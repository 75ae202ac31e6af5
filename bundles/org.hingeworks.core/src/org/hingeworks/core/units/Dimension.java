package org.hingeworks.core.units;

import java.util.Map;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;

/** A physical dimension, as powers of length, force, time and a difference of temperature. */
public record Dimension(int length, int force, int time, int temperature) {
  public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1);
  public static final Dimension VELOCITY = new Dimension(1, 0, -1);
  public static final Dimension NONE = new Dimension(0, 0, 0);
  public static final Dimension LENGTH = new Dimension(1, 0, 0);
  public static final Dimension AREA = new Dimension(2, 0, 0);
  public static final Dimension SECOND_MOMENT = new Dimension(4, 0, 0);
  public static final Dimension FORCE = new Dimension(0, 1, 0);
  public static final Dimension MOMENT = new Dimension(1, 1, 0);
  public static final Dimension BIMOMENT = new Dimension(2, 1, 0);
  public static final Dimension LINE_LOAD = new Dimension(-1, 1, 0);
  public static final Dimension STRESS = new Dimension(-2, 1, 0);
  public static final Dimension TIME = new Dimension(0, 0, 1);
  public static final Dimension FREQUENCY = new Dimension(0, 0, -1);
  public static final Dimension ACCELERATION = new Dimension(1, 0, -2);
  public static final Dimension MASS = new Dimension(-1, 1, 2);
  public static final Dimension DENSITY = new Dimension(-4, 1, 2);
  public static final Dimension ROTARY_MASS = new Dimension(1, 1, 2);

  private static final Map<Dimension, String> NAMES =
      Map.ofEntries(
          Map.entry(NONE, "a pure number"),
          Map.entry(LENGTH, "a length"),
          Map.entry(AREA, "an area"),
          Map.entry(SECOND_MOMENT, "a second moment of area"),
          Map.entry(FORCE, "a force"),
          Map.entry(MOMENT, "a moment"),
          Map.entry(LINE_LOAD, "a force per length"),
          Map.entry(STRESS, "a stress"),
          Map.entry(TIME, "a time"),
          Map.entry(TEMPERATURE, "a temperature"),
          Map.entry(VELOCITY, "a velocity"),
          Map.entry(FREQUENCY, "a frequency"),
          Map.entry(ACCELERATION, "an acceleration"),
          Map.entry(MASS, "a mass"),
          Map.entry(DENSITY, "a mass per volume"),
          Map.entry(ROTARY_MASS, "a moment of inertia"));

  public Dimension(int length, int force, int time) {
    this(length, force, time, 0);
  }

  public Dimension times(Dimension other) {
    return new Dimension(
        length + other.length,
        force + other.force,
        time + other.time,
        temperature + other.temperature);
  }

  public Dimension power(int exponent) {
    return new Dimension(
        length * exponent, force * exponent, time * exponent, temperature * exponent);
  }

  public boolean isNone() {
    return length == 0 && force == 0 && time == 0 && temperature == 0;
  }

  /** Returns words such as "a stress". */
  public String description() {
    return NAMES.getOrDefault(this, "a quantity in " + symbol("m", "N", "s"));
  }

  /** Returns this dimension's unit, such as kN/mm2, made of the given base units. */
  public String symbol(String lengthUnit, String forceUnit, String timeUnit) {
    String[] units = {forceUnit, lengthUnit, timeUnit, "degC"};
    int[] powers = {force, length, time, temperature};
    StringJoiner above = new StringJoiner("*");
    StringBuilder below = new StringBuilder();
    for (int i = 0; i < units.length; i++) {
      String term = units[i] + (Math.abs(powers[i]) == 1 ? "" : Math.abs(powers[i]));
      if (powers[i] > 0) {
        above.add(term);
      } else if (powers[i] < 0) {
        below.append('/').append(term);
      }
    }
    return (above.length() == 0 && below.length() > 0 ? "1" : above.toString()) + below;
  }

  // Written out because the generated methods of a record cost 30 ms at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dimension d
        && length == d.length
        && force == d.force
        && time == d.time
        && temperature == d.temperature;
  }

  @Override
  public int hashCode() {
    return ((length * 31 + force) * 31 + time) * 31 + temperature;
  }
}
