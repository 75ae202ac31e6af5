package org.hingeworks.core.units;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The units of a model's bare numbers and of its results. A dimension without a unit of its own
 * gets the product of the units of length, force and time.
 */
public final class UnitSystem {
  /** The units of results when a model names none. */
  public static final UnitSystem DEFAULT = new UnitSystem(List.of(Units.of("m"), Units.of("kN")));

  private final Map<Dimension, Unit> named = new LinkedHashMap<>();

  /** Makes a system of units of different dimensions, among them a length and a force. */
  public UnitSystem(List<Unit> units) {
    units.forEach(unit -> named.put(unit.dimension(), unit));
    named.putIfAbsent(Dimension.TIME, Units.of("s"));
  }

  /** Returns whether the model names a unit for exactly this dimension. */
  public boolean names(Dimension dimension) {
    return named.containsKey(dimension);
  }

  /** Returns the units that the system names, without the second if that is its unit of time. */
  public List<Unit> stated() {
    return named.values().stream().filter(unit -> !unit.symbol().equals("s")).toList();
  }

  /** Returns whether lengths are in inches or feet. */
  public boolean isCustomary() {
    return List.of("in", "ft").contains(named(Dimension.LENGTH).symbol());
  }

  public Unit unit(Dimension dimension) {
    if (names(dimension)) {
      return named(dimension);
    }
    Unit length = named(Dimension.LENGTH);
    Unit force = named(Dimension.FORCE);
    Unit time = named(Dimension.TIME);
    double size =
        Math.pow(length.size(), dimension.length())
            * Math.pow(force.size(), dimension.force())
            * Math.pow(time.size(), dimension.time());
    return new Unit(
        dimension.symbol(length.symbol(), force.symbol(), time.symbol()), size, dimension);
  }

  /** Returns an SI value as text in these units. */
  public String format(double value, Dimension dimension) {
    return unit(dimension).format(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnitSystem system && named.equals(system.named);
  }

  @Override
  public int hashCode() {
    return named.hashCode();
  }

  private Unit named(Dimension dimension) {
    return Objects.requireNonNull(named.get(dimension));
  }
}
