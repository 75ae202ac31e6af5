package org.hingeworks.dsl.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.dsl.ide.kinds.Signatures;

/** A text with fields to fill in, written ${1:first}. Fields of one number hold the same word. */
public record Snippet(String pattern) {
  /** What stands for a value that only the user knows. It is an error until it is replaced. */
  static final String UNKNOWN = "TODO";

  private static final Pattern FIELD = Pattern.compile("\\$\\{(\\d+):([^}]*)}");

  /** Where a field lies in the text. */
  public record Blank(int number, int offset, int length) {}

  public String text() {
    return FIELD.matcher(pattern).replaceAll("$2");
  }

  public List<Blank> blanks() {
    List<Blank> blanks = new ArrayList<>();
    int removed = 0;
    for (MatchResult field : FIELD.matcher(pattern).results().toList()) {
      blanks.add(
          new Blank(
              Integer.parseInt(field.group(1)), field.start() - removed, field.group(2).length()));
      removed += field.group().length() - field.group(2).length();
    }
    return blanks;
  }

  /** Returns settings with a field for each value. The fields count from the given number. */
  static String settings(List<Parameter<?>> parameters, int first) {
    StringJoiner text = new StringJoiner("  ");
    for (int i = 0; i < parameters.size(); i++) {
      Parameter<?> parameter = parameters.get(i);
      String value = "${" + (first + i) + ":" + UNKNOWN + "}";
      String direction = "${" + (first + parameters.size() + i) + ":x}";
      if (Signatures.lead(parameter).size() > 1) {
        value = direction + " " + value;
      } else if (parameter.form() instanceof Form.NodeDirection) {
        value += " " + direction;
      }
      text.add(parameter.name() + " " + value);
    }
    return text.toString();
  }
}
