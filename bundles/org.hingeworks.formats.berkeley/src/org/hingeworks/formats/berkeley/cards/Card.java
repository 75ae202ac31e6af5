package org.hingeworks.formats.berkeley.cards;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.core.text.Words;

/**
 * A line of fixed fields. Columns count from 1, both ends included. A blank field is 0.
 *
 * @param meaning what the card stands for, to lead a message
 */
public record Card(Line line, String meaning) implements Source {
  private static final int MOST = 100_000;
  private static final int LARGEST = 999_999_999;

  @Override
  public Location location() {
    return line.location();
  }

  public Card as(String newMeaning) {
    return new Card(line, newMeaning);
  }

  public InputException refuse(String message) {
    return line.refuse(Words.capitalized(meaning) + ": " + message);
  }

  private String raw(int from, int to) {
    return line.text()
        .substring(Math.min(from - 1, line.text().length()), Math.min(to, line.text().length()));
  }

  public String text(int from, int to) {
    return raw(from, to).strip();
  }

  public String word(int from, int to) {
    return text(from, to).toUpperCase(Locale.ROOT);
  }

  /** A blank between digits shows a card that has slipped, although Fortran would close it up. */
  public InputValue field(int from, int to) {
    String text =
        text(from, to).replaceFirst("^([-+]) +", "$1").replaceFirst("([eEdD]) (?=\\d)", "$1+");
    InputValue item =
        new InputValue(
            text.isEmpty() ? "0" : text,
            false,
            meaning + (from == to ? ", column " + from : ", columns " + from + "-" + to),
            new Location(line.file(), line.number(), from, to - from + 1));
    if (raw(1, to).contains("\t")
        && !raw(raw(1, to).indexOf('\t') + 1, Integer.MAX_VALUE).isBlank()) {
      throw item.refuse("a tab hides which columns the values are in. Use blanks.");
    }
    if (text.contains(" ") || text.contains(",")) {
      throw item.refuse(
          "expected one number, but found "
              + Line.quoted(text)
              + ". Keep each in its columns, with a decimal point.");
    }
    return item;
  }

  public double real(int from, int to) {
    return field(from, to).number();
  }

  /** A 0 asks for the default, as a blank does. */
  public double real(int from, int to, double usual) {
    return real(from, to) == 0 ? usual : real(from, to);
  }

  /** Returns fields of one width that follow each other. */
  public double[] reals(int from, int width, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> real(from + i * width, from + i * width + width - 1))
        .toArray();
  }

  public int whole(int from, int to) {
    return field(from, to).whole(-LARGEST, LARGEST);
  }

  public int whole(int from, int to, int usual) {
    return whole(from, to) == 0 ? usual : whole(from, to);
  }

  public int count(int from, int to) {
    return field(from, to).whole(0, MOST);
  }

  /** Returns a code from 0 up to a limit. */
  public int code(int from, int to, int most) {
    return field(from, to).whole(0, most);
  }

  public boolean flag(int from, int to) {
    return code(from, to, 1) == 1;
  }

  /** Returns the numbers other than 0 in fields of five columns. */
  public List<Integer> list(int from, int count) {
    return IntStream.range(0, count)
        .map(i -> whole(from + 5 * i, from + 5 * i + 4))
        .filter(number -> number != 0)
        .boxed()
        .toList();
  }

  /** Returns the item that a field numbers, from 1. */
  public <T> T pick(int from, int to, List<T> items) {
    if (items.isEmpty()) {
      throw field(from, to).refuse("there are none to choose from. Check the counts above.");
    }
    return items.get(field(from, to).whole(1, items.size()) - 1);
  }

  /** Returns the item that a field picks by its number, or none if the field is blank. */
  public <T> Optional<T> pickAny(int from, int to, List<T> items) {
    return whole(from, to) == 0
        ? Optional.empty()
        : Optional.of(Objects.requireNonNull(pick(from, to, items)));
  }

  /** Returns first, first + step, and so on to the last, if there is one. */
  public List<Integer> series(int first, int last, int step) {
    long count = last == 0 || last == first ? 0 : step == 0 ? -1 : ((long) last - first) / step;
    if (count < 0
        || count > MOST
        || count > 0 && (last - first) % step != 0
        || count == 0 && last != 0 && last != first) {
      throw refuse(
          "steps of "
              + step
              + " do not lead from "
              + first
              + " to "
              + last
              + " within "
              + MOST
              + ". Check the three numbers.");
    }
    return IntStream.rangeClosed(0, (int) count).mapToObj(i -> first + i * step).toList();
  }
}
