package org.hingeworks.core.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;

/** Wording that many messages share. */
public final class Words {
  private static final int MOST_LISTED = 20;

  private Words() {}

  /** Returns "a, b or c". */
  public static String either(Collection<String> words) {
    List<String> all = new ArrayList<>(words);
    if (all.size() < 2) {
      return String.join("", all);
    }
    String last = all.remove(all.size() - 1);
    return String.join(", ", all) + " or " + last;
  }

  /** Returns "1 node" or "2 nodes". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String capitalized(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** Lowers the first letter, unless the text starts with a name such as Young's. */
  public static String uncapitalized(String text) {
    boolean name = text.matches("(?s)\\S*('s|\\p{Lu}) .*") && !text.startsWith("A ");
    return name ? text : text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
  }

  /** Returns a sentence, led by a space, that offers the nearest known word or lists them all. */
  public static String hint(String unknown, Collection<String> known) {
    String all = known.isEmpty() || known.size() > MOST_LISTED ? "" : " Use " + either(known) + ".";
    return nearest(unknown, known).map(word -> " Did you mean " + word + "?").orElse(all);
  }

  /** Returns the error for an unknown word: the fault, and then a {@link #hint}. */
  public static InputException unknown(
      ProblemCode code, Source source, String fault, String word, Collection<String> known) {
    return new InputException(code, source, fault + hint(word, known))
        .suggesting(nearest(word, known));
  }

  /** Returns the known word of which the unknown one is most likely a slip. */
  public static Optional<String> nearest(String unknown, Collection<String> known) {
    Optional<String> best = Optional.empty();
    int least = unknown.length() / 3 + 1;
    for (String word : known) {
      int distance = distance(unknown.toLowerCase(Locale.ROOT), word.toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        best = Optional.of(word);
      }
    }
    return best;
  }

  /** Counts the insertions, deletions, changes and swaps between two words. */
  private static int distance(String a, String b) {
    if (Math.abs(a.length() - b.length()) > 4 || a.length() > 100) {
      return Integer.MAX_VALUE;
    }
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        edits[i][j] = i * j == 0 ? i + j : cheapest(edits, a, b, i, j);
      }
    }
    return edits[a.length()][b.length()];
  }

  private static int cheapest(int[][] edits, String a, String b, int i, int j) {
    int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    int least = Math.min(change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
    boolean swapped =
        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
    return swapped ? Math.min(least, edits[i - 2][j - 2] + 1) : least;
  }
}
