package org.hingeworks.core.units;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** The table of unit symbols, and the reader of compound units such as kN*m/rad or m/s2. */
public final class Units {
  private static final double INCH = 0.0254;
  private static final double FOOT = 12 * INCH;
  private static final double POUND_MASS = 0.45359237;
  private static final double POUND = POUND_MASS * Unit.GRAVITY;
  private static final Map<String, Unit> TABLE = table();
  private static final Set<String> ANGLES = Set.of("rad", "mrad", "deg", "°");

  /** An operator (none for the first term), a symbol and a power. */
  private static final Pattern TERM =
      Pattern.compile("([*·/ ]?)([A-Za-z]+|%|°)(\\^-?\\d|[1-9²³⁴])?(?![\\p{L}\\d_\\[(])");

  private Units() {}

  /** Returns the symbols of which units are made. */
  public static Set<String> symbols() {
    return TABLE.keySet();
  }

  /** Returns the unit that the whole text names, if there is one. */
  public static Optional<Unit> parse(String text) {
    String written = text.startsWith("1/") ? text.substring(1) : text;
    if (written.isEmpty() || lengthAtStart(written) != written.length()) {
      return Optional.empty();
    }
    double size = 1;
    Dimension dimension = Dimension.NONE;
    Matcher term = TERM.matcher(written);
    while (term.find()) {
      Unit unit = Objects.requireNonNull(TABLE.get(term.group(2)));
      int power = power(term.group(3)) * ("/".equals(term.group(1)) ? -1 : 1);
      size *= Math.pow(unit.size(), power);
      dimension = dimension.times(unit.dimension().power(power));
    }
    return Optional.of(new Unit(text, size, dimension));
  }

  /** Returns whether the symbol is that of an angle. */
  public static boolean isAngle(String symbol) {
    return ANGLES.contains(symbol);
  }

  /** Returns whether one plain symbol, such as t, stands for the same as a compound unit. */
  public static boolean hasSymbolFor(Unit unit) {
    return TABLE.values().stream()
        .filter(plain -> plain.dimension().equals(unit.dimension()))
        .anyMatch(plain -> Math.abs(plain.size() / unit.size() - 1) < 1e-9);
  }

  /** Returns a unit that the program itself names. */
  public static Unit of(String text) {
    return parse(text).orElseThrow(() -> new IllegalArgumentException("No unit " + text));
  }

  /** Returns how many characters at the start of the text make up a unit; 0 if none do. */
  public static int lengthAtStart(CharSequence text) {
    Matcher term = TERM.matcher(text);
    int end = 0;
    while (term.region(end, text.length()).lookingAt() && TABLE.containsKey(term.group(2))) {
      boolean joined = end == 0 ? "/".contains(term.group(1)) : !term.group(1).isEmpty();
      if (!joined) {
        break;
      }
      end = term.end();
    }
    return end;
  }

  private static int power(@Nullable String written) {
    if (written == null) {
      return 1;
    }
    int raised = "²³⁴".indexOf(written);
    return raised >= 0 ? raised + 2 : Integer.parseInt(written.replace("^", ""));
  }

  private static Map<String, Unit> table() {
    Map<String, Unit> table = new LinkedHashMap<>();
    add(table, Dimension.LENGTH, "mm cm m km in ft", 1e-3, 1e-2, 1, 1e3, INCH, FOOT);
    add(table, Dimension.FORCE, "N kN MN kgf tf", 1, 1e3, 1e6, Unit.GRAVITY, 1e3 * Unit.GRAVITY);
    add(table, Dimension.FORCE, "lbf lb kip kips", POUND, POUND, 1e3 * POUND, 1e3 * POUND);
    add(table, Dimension.TIME, "s ms hour day year", 1, 1e-3, 3600, 86400, 365.25 * 86400);
    add(table, Dimension.TEMPERATURE, "degC degF", 1, 5 / 9.0);
    add(table, Dimension.FREQUENCY, "Hz", 1);
    add(table, Dimension.MASS, "kg t lbm slug", 1, 1e3, POUND_MASS, POUND / FOOT);
    add(table, Dimension.STRESS, "Pa kPa MPa GPa", 1, 1e3, 1e6, 1e9);
    double psi = POUND / (INCH * INCH);
    add(table, Dimension.STRESS, "psi ksi psf ksf", psi, 1e3 * psi, psi / 144, 1e3 * psi / 144);
    add(table, Dimension.LINE_LOAD, "plf klf", POUND / FOOT, 1e3 * POUND / FOOT);
    add(table, Dimension.MOMENT, "Nmm Nm kNm", 1e-3, 1, 1e3);
    add(table, Dimension.ACCELERATION, "g gal", Unit.GRAVITY, 1e-2);
    add(table, Dimension.NONE, "% rad mrad deg °", 1e-2, 1, 1e-3, Math.PI / 180, Math.PI / 180);
    return Collections.unmodifiableMap(table);
  }

  private static void add(
      Map<String, Unit> table, Dimension dimension, String symbols, double... sizes) {
    String[] each = symbols.split(" ");
    for (int i = 0; i < each.length; i++) {
      table.put(each[i], new Unit(each[i], sizes[i], dimension));
    }
  }
}
