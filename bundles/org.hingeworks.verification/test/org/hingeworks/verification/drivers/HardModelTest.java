package org.hingeworks.verification.drivers;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;

/**
 * With default settings, hard models finish or end in a reported collapse, with their energy in
 * balance. The property hingeworks.seeds, such as 1-300, replaces the quick sample.
 */
class HardModelTest {
  private static final double ENERGY_ERROR = 0.005;
  private static final String FAILED = "failed";

  /**
   * Returns the status of a run that passes, or else why it does not. That run's files are kept.
   */
  private static String verdict(int seed) {
    Run run = Run.attempt(HardModel.of(seed), "--threads", 1);
    if (run.status() != 0) {
      return FAILED
          + " "
          + run.err()
              .lines()
              .filter(line -> line.contains("stopped") || line.contains("rror"))
              .findFirst()
              .orElse(run.err());
    }
    double error =
        Series.peak(run.history("Hard", "energy", "error"))
            / Series.peak(run.history("Hard", "energy", "input"));
    String status = error < ENERGY_ERROR ? run.summary("Hard").get("status").getAsString() : FAILED;
    if (!status.equals(FAILED)) {
      run.discard();
    }
    return String.format(Locale.ROOT, "%s with an energy error of %.4f %%", status, 100 * error);
  }

  @Test
  void atMostOneInAHundredFails() {
    String ranges = System.getProperty("hingeworks.seeds", "1-24,186-186,193-193,301-318");
    List<String> verdicts =
        Arrays.stream(ranges.split(","))
            .map(range -> range.split("-"))
            .flatMapToInt(
                ends -> IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1])))
            .sorted()
            .parallel()
            .mapToObj(
                seed -> {
                  String verdict = verdict(seed);
                  System.out.println("Seed " + seed + ": " + verdict);
                  return verdict;
                })
            .toList();
    Map<String, Long> counts =
        verdicts.stream()
            .collect(
                Collectors.groupingBy(
                    verdict -> verdict.split(" ")[0], TreeMap::new, Collectors.counting()));
    System.out.println("Hard models: " + counts);
    assertTrue(
        100 * counts.getOrDefault(FAILED, 0L) <= verdicts.size(),
        () -> String.join("\n", verdicts));
  }
}
