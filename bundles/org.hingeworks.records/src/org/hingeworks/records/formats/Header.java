package org.hingeworks.records.formats;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;

/** The lines of text above some samples, and what they say in words. */
record Header(List<Line> lines) {
  static final String NUMBER = "([-+]?(?:\\d+[.,]\\d+|\\d+\\.?|[.,]\\d+)(?:[eEdD][-+]?\\d+)?)";

  /** Longer lines say nothing, and are not searched. */
  private static final int LONGEST = 400;

  /** A line that matches, with the groups of the match. */
  record Found(Line line, MatchResult match) {
    String text(int group) {
      return Objects.requireNonNullElse(match.group(group), "").strip();
    }

    double number(int group) {
      return Numbers.parse(text(group).replace(',', '.'));
    }

    /** Returns what one in the last digit of a number is worth, such as 0.01 for 1.19. */
    double lastDigit(int group) {
      String[] parts = text(group).split("[eEdD]");
      int mark = Math.max(parts[0].indexOf('.'), parts[0].indexOf(','));
      int decimals = mark < 0 ? 0 : parts[0].length() - mark - 1;
      return Math.pow(10, (parts.length > 1 ? Numbers.parse(parts[1]) : 0) - decimals);
    }
  }

  /** Returns the lines of a file up to and with the first that matches a regular expression. */
  static Header through(List<Line> lines, String lastLine, String what) {
    int last = Samples.find(lines, 0, text -> text.length() <= LONGEST && text.matches(lastLine));
    if (last == lines.size()) {
      throw lines.get(0).refuse("The header lacks " + what + ". Get the file again.");
    }
    return new Header(lines.subList(0, last + 1));
  }

  Line last() {
    return lines.get(lines.size() - 1);
  }

  /** Returns the first match of a regular expression, in any case. */
  Optional<Found> find(String expression) {
    Pattern pattern = Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
    for (Line line : lines) {
      Matcher match = pattern.matcher(line.text());
      if (line.text().length() <= LONGEST && match.find()) {
        return Optional.of(new Found(line, match));
      }
    }
    return Optional.empty();
  }

  /** Returns the match, or says what is missing at the last line. */
  Found require(String expression, String what) {
    return find(expression)
        .orElseThrow(() -> last().refuse("The header lacks " + what + ". Restore it."));
  }

  /** Returns the step that words such as "dt = 0.01 s" or "Sampling rate: 100 Hz" give. */
  OptionalDouble step() {
    Optional<Found> step =
        find(
            "(?:\\bdt|delta[ _-]?t|time[ _]?(?:step|incr\\w*|interval)|sampl\\w+["
                + " _](?:interval|period))"
                + "(?:[ _(\\[]+(ms|msec|s|sec)\\b[)\\]]?)?(?: of|"
                + " is)?[\\s:=,;]*"
                + NUMBER
                + "\\s*(ms)?");
    if (step.isPresent()) {
      boolean milli =
          (step.get().text(1) + step.get().text(3)).toLowerCase(Locale.ROOT).startsWith("m");
      return Samples.step(step.get().number(2) / (milli ? 1000 : 1), step.get().line());
    }
    return find("sampl\\w+[ _](?:rate|freq\\w*)[\\s:=,;]*(?:[(\\[]hz[)\\]][\\s:=,;]*"
            + NUMBER
            + "|"
            + NUMBER
            + "\\s*hz)")
        .map(rate -> Samples.step(1 / rate.number(rate.text(1).isEmpty() ? 2 : 1), rate.line()))
        .orElse(OptionalDouble.empty());
  }

  /** Returns the number of samples that it promises, as the first group. */
  Optional<Found> count() {
    return find(
        "(?:\\bnpts|\\bndata|(?:number|no\\.) of (?:data"
            + " points|data|points|samples))[\\s:=,;]*(\\d+)");
  }

  /** Returns the unit that words such as "in units of g" give. That of a peak does not count. */
  Optional<Unit> unit() {
    return Stream.of(
            "\\bunits?\\b(?: of| are| in| is)?[\\s:=,;]*",
            "(?:accel|veloc|displ)\\w*[a-z ]*?(?: in |[(\\[])")
        .flatMap(
            lead ->
                find("^(?!.*(?:peak|max|pga)).*?" + lead + "[(\\[]?([^\\s,;()\\[\\]]+)").stream())
        .flatMap(found -> UnitWords.parse(found.text(1)).stream())
        .filter(unit -> !unit.dimension().equals(Dimension.TIME))
        .findFirst();
  }
}
