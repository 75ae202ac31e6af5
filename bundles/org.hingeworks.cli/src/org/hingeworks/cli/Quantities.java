package org.hingeworks.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.typography.Typography;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;

/** Numbers with units among the arguments of a command. */
final class Quantities {
  private static final Pattern QUANTITY =
      Pattern.compile("\\s*([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)\\s*(.*?)\\s*");

  private Quantities() {}

  /** Returns the value in SI, or NaN. Takes the size of the unit of a bare number. */
  static double parse(String text, Dimension dimension, double bare) {
    Matcher written = QUANTITY.matcher(Typography.plain(text));
    if (!written.matches()) {
      return Double.NaN;
    }
    double size =
        written.group(2).isEmpty()
            ? bare
            : Units.parse(written.group(2))
                .filter(unit -> unit.dimension().equals(dimension))
                .map(Unit::size)
                .orElse(Double.NaN);
    return size * Numbers.parse(written.group(1));
  }
}
