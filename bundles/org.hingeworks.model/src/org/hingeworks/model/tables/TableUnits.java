package org.hingeworks.model.tables;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hingeworks.core.units.Units;

/** Units as people write them in tables: in capitals, as words, or as a dash for none. */
final class TableUnits {
  private static final Pattern WORD = Pattern.compile("[A-Za-z]+");

  /** A ton is left out, since there are three of them. */
  private static final Map<String, String> WORDS =
      Map.of(
          "met(er|re)s?", "m",
          "centimet(er|re)s?", "cm",
          "millimet(er|re)s?", "mm",
          "inch(es)?", "in",
          "f(oo|ee)t", "ft",
          "degrees?", "deg",
          "radians?", "rad",
          "tonnes?", "t");

  private TableUnits() {}

  /** Returns whether a cell says that it has no entry. */
  static boolean isDash(String cell) {
    return cell.matches("[-\u2014]+");
  }

  /** Returns the unit in the language's own symbols, or as it is written if it is unknown. */
  static String symbol(String written) {
    String text = written.strip();
    if (text.isEmpty() || isDash(text)) {
      return "";
    }
    String respelt =
        WORD.matcher(text).replaceAll(word -> Matcher.quoteReplacement(respelt(word.group())));
    return Units.parse(respelt).isPresent() ? respelt : text;
  }

  /** No two symbols differ only in case; but mN is no MN, and mPa no MPa. */
  private static String respelt(String word) {
    if (Units.symbols().contains(word) || word.matches("m[A-Z].*")) {
      return word;
    }
    String lower = word.toLowerCase(Locale.ROOT);
    return Units.symbols().stream()
        .filter(word::equalsIgnoreCase)
        .findFirst()
        .or(() -> WORDS.keySet().stream().filter(lower::matches).findFirst().map(WORDS::get))
        .orElse(word);
  }
}
