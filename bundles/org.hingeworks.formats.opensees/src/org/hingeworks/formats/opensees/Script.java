package org.hingeworks.formats.opensees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;

/** The Python that is being written, in the model's units of length and force, and in seconds. */
final class Script {
  private static final int WIDTH = 100;
  private static final int DIGITS = 12;

  /** Python that is written as it is. It never holds a user's text. */
  record Code(String text) {}

  final Problems problems;
  private final UnitSystem units;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, Integer> lastTags = new HashMap<>();
  private final Set<String> differences = new LinkedHashSet<>();
  private String indent = "";

  Script(UnitSystem model, Problems problems) {
    this.problems = problems;
    units = new UnitSystem(List.of(model.unit(Dimension.LENGTH), model.unit(Dimension.FORCE)));
  }

  String symbol(Dimension dimension) {
    return units.unit(dimension).symbol();
  }

  double in(Dimension dimension, double si) {
    return units.unit(dimension).fromSi(si);
  }

  double[] in(Dimension dimension, Vector3 si) {
    return si.times(in(dimension, 1)).toArray();
  }

  /** Returns the next free tag among nodes, elements, or another family of OpenSees' objects. */
  int tag(String family) {
    return lastTags.merge(family, 1, Integer::sum);
  }

  /** Warns, once, that the script only comes near to something. The script says so too. */
  void differs(Source source, String sentence) {
    if (differences.add(sentence)) {
      problems.warning(source, sentence);
    }
  }

  Set<String> differences() {
    return differences;
  }

  static InputException cannot(Source source, String what, String remedy) {
    return new InputException(source, "The OpenSees script cannot express " + what + ". " + remedy);
  }

  /** Starts a function without parameters. */
  void define(String function) {
    text.append("\n\ndef ").append(function).append("():\n");
    indent = "    ";
  }

  /** Ends a function, and assigns a value. */
  void assign(String name, Object value) {
    text.append(indent.isEmpty() ? "" : "\n\n");
    indent = "";
    wrap(name + " = ", List.of(literal(value)), "");
  }

  void comment(String words) {
    text.append(indent)
        .append("# ")
        .append(words.replaceAll("[\\p{Cntrl}\\u0085\\u2028\\u2029]", " "))
        .append('\n');
  }

  /** Calls a command of OpenSees. */
  void ops(String command, Object... arguments) {
    call("ops." + command, arguments);
  }

  /** An array gives each of its numbers as an argument, and a list stays a list. */
  void call(String function, Object... arguments) {
    List<String> parts = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof double[] numbers) {
        Arrays.stream(numbers).forEach(number -> parts.add(literal(number)));
      } else if (argument instanceof int[] numbers) {
        Arrays.stream(numbers).forEach(number -> parts.add(literal(number)));
      } else {
        parts.add(literal(argument));
      }
    }
    wrap(function + "(", parts, ")");
  }

  /** Lines break after commas, which only stand within brackets. A text holds no bare comma. */
  private void wrap(String head, List<String> parts, String tail) {
    StringBuilder line = new StringBuilder(indent + head);
    String separator = "";
    for (String word : (String.join(", ", parts) + tail).split("(?<=,) ")) {
      if (!separator.isEmpty() && line.length() + word.length() >= WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder(indent + "   ");
      }
      line.append(separator).append(word);
      separator = " ";
    }
    text.append(line).append('\n');
  }

  static Code keyword(String name, Object value) {
    return new Code(name + "=" + literal(value));
  }

  static String literal(Object value) {
    if (value instanceof Double number) {
      String digits = Numbers.rounded(number, DIGITS);
      return digits.contains(".") || digits.contains("e") ? digits : digits + ".0";
    }
    if (value instanceof List<?> items) {
      StringJoiner list = new StringJoiner(", ", "[", "]");
      items.forEach(item -> list.add(literal(Objects.requireNonNull(item))));
      return list.toString();
    }
    if (value instanceof String words) {
      return quoted(words);
    }
    return value instanceof Code code ? code.text() : String.valueOf(value);
  }

  private static String quoted(String words) {
    StringBuilder quoted = new StringBuilder("'");
    words
        .replace(", ", ",")
        .codePoints()
        .forEach(
            c ->
                quoted.append(
                    c == '\'' || c == '\\' || c < ' '
                        ? String.format(Locale.ROOT, "\\x%02x", c)
                        : Character.toString(c)));
    return quoted.append('\'').toString();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
