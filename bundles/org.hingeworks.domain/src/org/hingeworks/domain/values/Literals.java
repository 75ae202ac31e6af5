package org.hingeworks.domain.values;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;

/**
 * The texts by which XMI and property sheets show the data types of the domain model. Each reads
 * back to an equal value; a text that does not fit throws an {@link IllegalArgumentException}.
 */
public final class Literals {
  private Literals() {}

  /** Reads three numbers with blanks or commas between them. */
  public static Vector3 parseVector(String text) {
    double[] parts = numbers(text, 3);
    return new Vector3(parts[0], parts[1], parts[2]);
  }

  /** Reads two numbers with a comma or a blank between them. */
  public static PlanePoint parseSectionPoint(String text) {
    double[] parts = numbers(text, 2);
    return new PlanePoint(parts[0], parts[1]);
  }

  /** Reads a unit in m, N, s and degC, or 1 for a pure number. */
  public static Dimension parseDimension(String text) {
    return (text.equals("1") ? Optional.of(Unit.NONE) : Units.parse(text))
        .filter(unit -> unit.size() == 1)
        .orElseThrow(
            () -> new IllegalArgumentException(text + " is not a unit in m, N, s and degC"))
        .dimension();
  }

  /**
   * Reads units of different dimensions with commas between them, among them a length and a force.
   */
  public static UnitSystem parseUnitSystem(String text) {
    List<Unit> units = Stream.of(text.split(",")).map(symbol -> Units.of(symbol.strip())).toList();
    Set<Dimension> dimensions = units.stream().map(Unit::dimension).collect(Collectors.toSet());
    if (dimensions.size() < units.size()
        || dimensions.contains(Dimension.NONE)
        || !dimensions.containsAll(List.of(Dimension.LENGTH, Dimension.FORCE))) {
      throw new IllegalArgumentException("Name a length and a force, and each dimension once");
    }
    return new UnitSystem(units);
  }

  /** Reads a distance in metres, or a percentage of the length. */
  public static Station parseStation(String text) {
    return text.endsWith("%")
        ? Station.share(
            new BigDecimal(text.substring(0, text.length() - 1).strip())
                .scaleByPowerOfTen(-2)
                .doubleValue())
        : Station.at(numbers(text, 1)[0]);
  }

  /** Reads an origin, of which only the label is left. */
  public static Origin parseOrigin(String text) {
    return Origin.at(Location.of(""), text);
  }

  private static double[] numbers(String text, int count) {
    double[] parts = Stream.of(text.strip().split("[ ,]+")).mapToDouble(Numbers::parse).toArray();
    if (parts.length != count || Arrays.stream(parts).anyMatch(Double::isNaN)) {
      throw new IllegalArgumentException("Give " + Words.count(count, "number"));
    }
    return parts;
  }

  private static String format(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  public static String format(Vector3 vector) {
    return format(vector.x()) + " " + format(vector.y()) + " " + format(vector.z());
  }

  public static String format(PlanePoint point) {
    return format(point.y()) + "," + format(point.z());
  }

  public static String format(Dimension dimension) {
    return dimension.isNone() ? "1" : dimension.symbol("m", "N", "s");
  }

  public static String format(UnitSystem units) {
    return units.stated().stream().map(Unit::symbol).collect(Collectors.joining(", "));
  }

  public static String format(Station station) {
    return station.isShare() && Double.isFinite(station.value())
        ? BigDecimal.valueOf(station.value())
                .scaleByPowerOfTen(2)
                .stripTrailingZeros()
                .toPlainString()
            + "%"
        : format(station.value());
  }

  public static String format(Origin origin) {
    return origin.toString();
  }
}
