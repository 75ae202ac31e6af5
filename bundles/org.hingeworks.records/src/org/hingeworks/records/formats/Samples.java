package org.hingeworks.records.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Numbers;

/** Runs of numbers under a header, and the checks of what the header says about them. */
final class Samples {
  private Samples() {}

  /** Splits a text at blanks, and where the fields of a Fortran format touch at a sign. */
  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int from = 0;
    for (int at = 0; at <= text.length(); at++) {
      boolean blank = at == text.length() || text.charAt(at) <= ' ';
      if (blank || at > from && startsField(text, at)) {
        words.add(text.substring(from, at));
        from = blank ? at + 1 : at;
      }
    }
    words.removeIf(String::isEmpty);
    return words;
  }

  /** Without a point of its own, what follows the sign is an exponent or a date. */
  private static boolean startsField(String text, int at) {
    if ("+-".indexOf(text.charAt(at)) < 0 || "0123456789.".indexOf(text.charAt(at - 1)) < 0) {
      return false;
    }
    int next = at + 1;
    while (next < text.length() && Character.isDigit(text.charAt(next))) {
      next++;
    }
    return text.startsWith(".", next);
  }

  /**
   * Returns all numbers of the lines.
   *
   * @param width of the fields, which parts those that touch without a sign
   */
  static double[] read(List<Line> lines, int width) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (Line line : lines) {
      for (String word : words(line.text())) {
        int size = word.indexOf('.') == word.lastIndexOf('.') ? word.length() : Math.max(1, width);
        for (int end = (word.length() - 1) % size + 1; end <= word.length(); end += size) {
          double value = Numbers.fortran(word.substring(Math.max(0, end - size), end));
          if (Double.isNaN(value)) {
            throw line.refuse(Line.quoted(word) + " is not a number. Mend it.");
          }
          values.add(value);
        }
      }
    }
    return values.build().toArray();
  }

  /** Returns the index of the first line from the given one on that passes, or the size. */
  static int find(List<Line> lines, int from, Predicate<String> test) {
    int at = Math.min(from, lines.size());
    while (at < lines.size() && !test.test(lines.get(at).text().strip())) {
      at++;
    }
    return at;
  }

  /** Returns whether a line that is not empty starts with a letter or with a format's own mark. */
  static boolean isText(String line) {
    return line.isEmpty()
        || "0123456789+-.".indexOf(line.charAt(0)) < 0
        || line.chars().filter(Character::isLetter).anyMatch(c -> "eEdD".indexOf(c) < 0)
            && line.contains(" ")
            && line.chars().filter(Character::isLetter).count() > 12;
  }

  /** Returns the numbers from a line on, up to the next line of text. */
  static double[] block(List<Line> lines, int from, int width) {
    return read(
        lines.subList(Math.min(from, lines.size()), find(lines, from, Samples::isText)), width);
  }

  /** Returns as many values as the header promises. Only a few zeros may fill the last line. */
  static double[] counted(double[] values, double promised, Source header) {
    boolean filled =
        promised >= 0
            && values.length >= promised
            && values.length < promised + 8
            && Arrays.stream(values).skip((long) promised).allMatch(value -> value == 0);
    if (!filled) {
      throw new InputException(
          header,
          "The header gives "
              + Numbers.rounded(promised, 10)
              + " values, and the file has "
              + values.length
              + ". If it is whole, correct the header.");
    }
    return Arrays.copyOf(values, (int) promised);
  }

  /**
   * Warns if the header's peak is not that of the values, within the digits that it is given to.
   */
  static void checkPeak(
      double[] values, double stated, double rounding, Line header, Problems problems) {
    double peak = peak(values);
    if (Math.abs(peak - Math.abs(stated)) > 0.005 * peak + rounding) {
      problems.warning(
          header,
          "The header gives a peak of "
              + Numbers.rounded(stated, 6)
              + ", and the values have one of "
              + Numbers.rounded(peak, 6)
              + ". The values are used. Check whether they were scaled.");
    }
  }

  /** Checks the values against a peak that is a group of a match and has the unit of the values. */
  static void checkPeak(double[] values, Header.Found peak, int group, Problems problems) {
    checkPeak(values, peak.number(group), peak.lastDigit(group), peak.line(), problems);
  }

  /** Returns the largest absolute value. */
  static double peak(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  static OptionalDouble step(double seconds, Source header) {
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw new InputException(header, "The step must be a number above 0. Mend the header.");
    }
    return OptionalDouble.of(seconds);
  }
}
