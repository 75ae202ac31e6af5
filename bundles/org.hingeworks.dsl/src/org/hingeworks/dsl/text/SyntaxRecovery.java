package org.hingeworks.dsl.text;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.typography.Typography;
import org.hingeworks.core.units.Units;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.values.Limits;

/**
 * Reports each faulty line once. The line is blanked and the text parsed again, so that the rest
 * can be checked, and no half-read statement reaches expansion.
 */
final class SyntaxRecovery {
  private static final int MOST_ERRORS = 25;
  private static final int DEEPEST = 100;
  private static final int LONGEST = 16_000_000;
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final Pattern NOT_CODE = Pattern.compile("(?s)\"[^\"\n]*\"|//[^\n]*|/\\*.*?\\*/");

  private static final Pattern NUMBER_THEN_NEGATIVE =
      Pattern.compile(
          "(?<![\\p{L}_\\d])\\d++(?:[ \t]*+([\\p{L}%][\\p{L}\\d*/^]*+))?[ \t]++(-)(?=[\\d.])");

  private final Path path;
  private final String text;
  private final Problems problems;
  private final Set<String> lostWords = new HashSet<>();

  /** The text with blanks for comments and for the lines given up so far. */
  private String code;

  /** The code as it first was, with blanks for its file names too. */
  private final String unquoted;

  SyntaxRecovery(Path path, String text, Problems problems) {
    this.path = path;
    this.text = text;
    this.problems = problems;
    code =
        NOT_CODE
            .matcher(Typography.plainCode(text))
            .replaceAll(m -> m.group().startsWith("\"") ? "$0" : m.group().replaceAll(".", " "));
    unquoted = NOT_CODE.matcher(code).replaceAll(m -> " ".repeat(m.group().length()));
  }

  ModelFile parse() {
    if (text.length() > LONGEST) {
      throw new InputException(
          ProblemCode.TOO_LARGE,
          location(0, 0),
          "This model is longer than the limit of 16 million characters. Use loops or tables.");
    }
    requireBalanced();
    Parsing parsing = Parsing.of(text);
    for (int errors = 0; parsing.hasError(); errors++) {
      if (parsing.token().equals(Parsing.TOO_DEEP)) {
        throw new InputException(
            ProblemCode.TOO_LARGE, location(parsing.errorOffset(), 1), Limits.TOO_DEEP);
      }
      if (errors == MOST_ERRORS) {
        throw InputException.consequence();
      }
      parsing = recover(parsing);
    }
    warnOfLostCommas();
    return new FrameFile(parsing.model(), path, text, lostWords);
  }

  /** Where blanks separate values, as in other programs, "80 -80" is two of them. Here it is 0. */
  private void warnOfLostCommas() {
    Matcher pair = NUMBER_THEN_NEGATIVE.matcher(unquoted);
    for (int found = 0; found < MOST_ERRORS && pair.find(); ) {
      String unit = pair.group(1);
      if (code.charAt(pair.start(2)) == '-' && (unit == null || Units.parse(unit).isPresent())) {
        found++;
        problems.warning(
            ProblemCode.LOST_COMMA,
            location(pair.start(2), 1),
            "This - subtracts, and so makes one value of the two numbers. Put a comma before it"
                + " for two values, or a blank after it for one.");
      }
    }
  }

  /** A lost brace shows far from its cause, so braces are matched first. */
  private void requireBalanced() {

    Deque<Integer> open = new ArrayDeque<>();
    int brackets = 0;
    boolean quoted = false;
    for (int at = 0; at < code.length(); at++) {
      char c = code.charAt(at);
      quoted = c != '\n' && quoted != (c == '"');
      if (!quoted) {
        brackets = c == '\n' ? 0 : brackets + (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
        match(c, at, open);
      }
      if (open.size() + brackets > DEEPEST) {
        throw new InputException(ProblemCode.TOO_LARGE, location(at, 1), Limits.TOO_DEEP);
      }
    }
    if (!open.isEmpty()) {
      throw new InputException(
          ProblemCode.SYNTAX, location(open.peek(), 1), "This { is never closed. Add a }.");
    }
  }

  private void match(char c, int at, Deque<Integer> open) {
    if (c == '{') {
      open.push(at);
    } else if (c == '}' && open.poll() == null) {
      throw new InputException(
          ProblemCode.SYNTAX, location(at, 1), "This } closes nothing. Remove it, or add a {.");
    }
  }

  /** An unfinished line shows on the next one. The line whose loss helps most is blamed. */
  private Parsing recover(Parsing failed) {
    int offset = faultOffset(failed);
    int own = lineStart(offset);
    int previous = lineStart(lastCodeBefore(own));
    Parsing withoutOwn = Parsing.of(without(own));
    Parsing withoutPrevious = previous < own ? Parsing.of(without(previous)) : withoutOwn;
    int lead = withoutPrevious.errorOffset() - withoutOwn.errorOffset();
    boolean startsLine = code.substring(own, offset).isBlank();
    boolean earlier = previous < own && blamesPrevious(lead, startsLine && isKnown(own));
    if (reach(previous) > lineEnd(previous)) {
      // The loss of a whole block would hide any fault in it, so that tells nothing.
      earlier = previous < own && withoutOwn.errorOffset() < lineEnd(own);
    }
    // The model's name is out of place after any line, however complete.
    earlier &= !(startsLine && failed.token().equals("model"));
    int start = earlier ? previous : own;

    report(start, offset, earlier ? "" : failed.token());
    String before = code;
    code = without(start);
    Parsing next = earlier ? withoutPrevious : withoutOwn;
    if (code.equals(before) || next.errorOffset() < lineEnd(start)) {
      throw InputException.consequence();
    }
    return next;
  }

  private int faultOffset(Parsing failed) {
    return failed.token().isEmpty() ? lastCodeBefore(failed.errorOffset()) : failed.errorOffset();
  }

  private static boolean blamesPrevious(int lead, boolean startsStatement) {
    return lead > 0 || lead == 0 && startsStatement;
  }

  private void report(int start, int offset, String token) {
    String line = code.substring(start, lineEnd(start));
    int at = token.isEmpty() ? lastCodeBefore(lineEnd(start)) : offset;
    problems.add(
        SyntaxHelp.error(location(at, Math.max(1, token.length())), line, at - start, token));
    WORD.matcher(code)
        .region(start, reach(start))
        .results()
        .forEach(word -> lostWords.add(word.group()));
  }

  private boolean isKnown(int lineStart) {
    return SyntaxHelp.startsStatement(code.substring(lineStart, lineEnd(lineStart)));
  }

  /** Returns the end of a line, or that of the last block which it opens. */
  private int reach(int lineStart) {
    int end = lineEnd(lineStart);
    int at = lineStart;
    for (int open = 0; at < end || open > 0 && at < unquoted.length(); at++) {
      open = Math.max(0, open + nesting(at));
    }
    return at;
  }

  private int nesting(int at) {
    return unquoted.charAt(at) == '{' ? 1 : unquoted.charAt(at) == '}' ? -1 : 0;
  }

  /** Blanks a line with the blocks that it opens. A brace that closes an earlier one stays. */
  private String without(int lineStart) {
    StringBuilder rest = new StringBuilder(code);
    int end = reach(lineStart);
    int open = 0;
    for (int at = lineStart; at < end; at++) {
      open += nesting(at);
      if (open >= 0 && code.charAt(at) != '\n') {
        rest.setCharAt(at, ' ');
      }
      open = Math.max(0, open);
    }
    return rest.toString();
  }

  private int lineStart(int offset) {
    return code.lastIndexOf('\n', offset - 1) + 1;
  }

  private int lineEnd(int offset) {
    int end = code.indexOf('\n', offset);
    return end < 0 ? code.length() : end;
  }

  private int lastCodeBefore(int offset) {
    return Math.max(
        0, code.substring(0, Math.min(offset, code.length())).stripTrailing().length() - 1);
  }

  private Location location(int offset, int length) {
    int line = 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    return new Location(path.toString(), line, offset - lineStart(offset) + 1, length);
  }
}
