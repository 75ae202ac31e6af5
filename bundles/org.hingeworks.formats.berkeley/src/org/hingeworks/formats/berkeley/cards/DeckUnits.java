package org.hingeworks.formats.berkeley.cards;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;

/** The units of a deck. The programs took any consistent ones, so only a remark can name them. */
public record DeckUnits(String length, String force) {
  private static final Map<String, String> LENGTHS =
      Map.of(
          "mm", "mm", "cm", "cm", "m", "m", "in", "in", "inch", "in", "inches", "in", "ft", "ft",
          "feet", "ft");
  private static final Map<String, String> FORCES =
      Map.of(
          "n", "N", "kn", "kN", "mn", "MN", "kgf", "kgf", "tf", "tf", "lb", "lb", "lbf", "lb",
          "kip", "kip", "kips", "kip");

  /** Looks for the word units, with one length and one force after it. */
  public static DeckUnits of(List<Line> lines, Line first, Problems problems) {
    for (Line line : lines) {
      String text = line.text().toLowerCase(Locale.ROOT);
      int at = text.indexOf("unit");
      List<String> words =
          at < 0
              ? List.of()
              : List.of(
                  text.substring(at)
                      .replaceFirst("^units? (are )?in (?=[a-z]+[-, /]+[a-z])", "")
                      .split("[^a-z]+"));
      List<String> lengths =
          words.stream().flatMap(word -> Stream.ofNullable(LENGTHS.get(word))).distinct().toList();
      List<String> forces =
          words.stream().flatMap(word -> Stream.ofNullable(FORCES.get(word))).distinct().toList();
      if (lengths.size() == 1 && forces.size() == 1) {
        return new DeckUnits(lengths.get(0), forces.get(0));
      }
    }
    problems.warning(
        first,
        "The deck names no units. Its results are in its own, but are labelled m and kN, and"
            + " sizes may draw warnings. Add a line such as '! units kip, inch'.");
    return new DeckUnits("m", "kN");
  }
}
