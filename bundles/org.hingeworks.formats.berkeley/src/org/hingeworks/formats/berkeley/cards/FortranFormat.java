package org.hingeworks.formats.berkeley.cards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.core.text.ListInput;

/** Reads real values by a format such as (8F10.0), (4(F8.5,F12.5)), (5X,1P5E15.7) or *. */
public final class FortranFormat {
  private static final int MOST_FIELDS = 200;
  private static final Pattern GROUP = Pattern.compile("(\\d{0,3})\\(([^()]*)\\)");
  private static final Pattern EDIT =
      Pattern.compile(
          "(?:(\\d)P)?(\\d{0,3})(?:X|[FEGDI](\\d{1,2})(?:\\.(\\d{1,2}))?(?:E\\d)?)|(\\d)P");

  /** A field, with the digits after a point that is not written, and the power that P takes off. */
  private record Field(int from, int to, int decimals, int power) {}

  private final List<Field> fields = new ArrayList<>();

  /** Reads a format, whose faults are blamed on a card. */
  public FortranFormat(String format, Card card) {
    String text = format.toUpperCase(Locale.ROOT).replace(" ", "");
    while (GROUP.matcher(text).find() && text.length() < 10 * MOST_FIELDS) {
      text =
          GROUP
              .matcher(text)
              .replaceFirst(
                  group ->
                      Matcher.quoteReplacement(
                          ("," + group.group(2) + ",").repeat(times(group.group(1)))));
    }
    if (!text.contains("*")) {
      parse(text, format, card);
    }
  }

  private void parse(String text, String format, Card card) {
    int column = 1;
    int power = 0;
    for (String part : text.replaceFirst("^,+", "").split(",+")) {
      Matcher edit = EDIT.matcher(part);
      if (!edit.matches() || fields.size() > MOST_FIELDS) {
        throw card.refuse(
            "the format "
                + Line.quoted(format)
                + " cannot be read. Use F, E and X for one line, as in (8F10.0), or * for"
                + " free values.");
      }
      power =
          edit.group(1) != null
              ? times(edit.group(1))
              : edit.group(5) != null ? times(edit.group(5)) : power;
      for (int i = edit.group(5) == null ? times(edit.group(2)) : 0; i > 0; i--) {
        int width = times(edit.group(3));
        if (edit.group(3) != null) {
          fields.add(
              new Field(
                  column,
                  column + Math.max(1, width) - 1,
                  times(Objects.requireNonNullElse(edit.group(4), "0")),
                  power));
        }
        column += width;
      }
    }
  }

  private static int times(@Nullable String digits) {
    return digits == null || digits.isEmpty() ? 1 : Integer.parseInt(digits);
  }

  /** Returns the values of a card: as many as are wanted, or as the format has fields. */
  public double[] read(Card card, int wanted) {
    if (fields.isEmpty()) {
      return new ListInput(List.of(card.line()))
          .readLine(card.meaning()).stream()
              .limit(wanted)
              .mapToDouble(InputValue::number)
              .toArray();
    }
    List<Field> used = fields.subList(0, Math.min(wanted, fields.size()));
    int end = used.get(used.size() - 1).to;
    // A last value that runs over its field would lose its digits or its exponent.
    boolean overruns =
        used.size() == fields.size() && end < 72 && card.text(end, end + 1).length() == 2;
    return used.stream()
        .mapToDouble(
            field -> {
              InputValue item =
                  card.field(
                      field.from,
                      overruns && field.to == end
                          ? end + card.line().text().substring(end).split(" ")[0].length()
                          : field.to);
              return item.number()
                  * Math.pow(
                      10,
                      -(item.text().contains(".") ? 0 : field.decimals)
                          - (item.text().matches(".+[-+eEdD].*") ? 0 : field.power));
            })
        .toArray();
  }

  /** Reads a count of values from as many cards as they need, with at most some to a card. */
  public double[] read(Cards cards, int count, int perCard, String meaning) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int left = count; left > 0; ) {
      double[] read = read(cards.next(meaning), Math.min(left, fields.isEmpty() ? left : perCard));
      Arrays.stream(read).forEach(values);
      left -= read.length;
    }
    return values.build().toArray();
  }
}
