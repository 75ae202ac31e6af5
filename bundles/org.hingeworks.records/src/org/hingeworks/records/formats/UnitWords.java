package org.hingeworks.records.formats;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;

/** Units of time and motion, as the files of seismologists spell them. */
public final class UnitWords {
  private static final Map<String, Double> SHARES_OF_G =
      Map.of("g/10", 0.1, "mg", 0.001, "%g", 0.01);

  private UnitWords() {}

  /** Reads words such as CM/SEC/SEC, m s-2, Gal or G/10. */
  public static Optional<Unit> parse(String written) {
    String text =
        written
            .toLowerCase(Locale.ROOT)
            .strip()
            .replaceAll("^\"|['\"]s?$|\\.$|\\^|\\*\\*", "")
            .replace('\u00b2', '2')
            .replace('_', '/')
            .replaceAll("sec(onds?|s)?|sek|\u79d2", "s")
            .replaceAll("[ .*\u00b7]?s-(\\d)", "/s$1")
            .replace(" ", "")
            .replace("/s/s", "/s2")
            .replace("/ss", "/s2")
            .replace("/s1", "/s")
            .replace("gals", "gal")
            .replace("inch", "in");
    Double share = SHARES_OF_G.get(text);
    if (share != null) {
      return Optional.of(new Unit(text, share * Unit.GRAVITY, Dimension.ACCELERATION));
    }
    return Units.parse(text.replaceFirst("^(mm|cm|m|in|ft)s2$", "$1/s2"))
        .filter(
            unit ->
                unit.dimension().force() == 0
                    && unit.dimension().temperature() == 0
                    && !unit.symbol().equals("%"));
  }

  /** Returns the unit in a column's name, such as "a (m/s2)", acc_cm_s2, "acc in g" or just gal. */
  static Optional<Unit> inName(String name) {
    Matcher bracket = Pattern.compile("[(\\[]([^)\\]]{1,30})[)\\]]").matcher(name);
    while (bracket.find()) {
      if (parse(bracket.group(1)).isPresent()) {
        return parse(bracket.group(1));
      }
    }
    // A name that ends in _ms could mean m/s, and one that ends in _in or _m almost anything.
    return IntStream.rangeClosed(0, Math.min(name.length(), 80))
        .filter(at -> at == 0 || "_ /".indexOf(name.charAt(at - 1)) >= 0)
        .mapToObj(at -> parse(name.substring(at)))
        .flatMap(Optional::stream)
        .findFirst();
  }
}
