package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.hingeworks.core.text.Numbers;

/**
 * A named source of expected values. Each comparison is an assertion, and also a row that
 * releng/verification collects for docs/verification.md.
 */
public record Reference(String benchmark, String source) {
  /** Requires our value within a percentage of the expected one. */
  public void check(String quantity, double expected, double ours, double percent) {
    double error = 100 * (ours / expected - 1);
    note(
        String.format(
            Locale.ROOT,
            "%s\t%s\t| %s | %s | %s | %+.2f | %s |%n",
            benchmark,
            source,
            quantity,
            Numbers.rounded(expected, 5),
            Numbers.rounded(ours, 5),
            error,
            Numbers.brief(percent)));
    assertEquals(expected, ours, Math.abs(expected) * percent / 100, benchmark + ": " + quantity);
  }

  private static synchronized void note(String row) {
    Path rows = Run.ROOT.resolve("bundles/org.hingeworks.verification/target/comparisons.tsv");
    try {
      Files.createDirectories(rows.getParent());
      Files.writeString(rows, row, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
