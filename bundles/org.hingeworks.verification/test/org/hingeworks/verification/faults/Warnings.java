package org.hingeworks.verification.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hingeworks.verification.Run;

/** Reads the warnings that a model draws. */
final class Warnings {
  private Warnings() {}

  static List<String> ofCheck(String model) {
    return of(Run.command("check", Run.file("model.frame", model)).expect(0));
  }

  static List<String> ofRun(String model) {
    return of(Run.of(model));
  }

  static List<String> of(Run run) {
    return (run.out() + run.err())
        .lines()
        .filter(line -> line.contains("warning:"))
        .distinct()
        .toList();
  }

  /** Returns the only warning, which must hold some words. */
  static String only(List<String> warnings, String... words) {
    assertEquals(1, warnings.size(), warnings.toString());
    for (String word : words) {
      assertTrue(warnings.get(0).contains(word), "No '" + word + "' in: " + warnings.get(0));
    }
    return warnings.get(0);
  }

  /** Returns the number that follows some words. */
  static double numberAfter(String words, String warning) {
    Matcher matcher =
        Pattern.compile(Pattern.quote(words) + " (-?\\d+(\\.\\d+)?)").matcher(warning);
    assertTrue(matcher.find(), warning);
    return Double.parseDouble(matcher.group(1));
  }
}
