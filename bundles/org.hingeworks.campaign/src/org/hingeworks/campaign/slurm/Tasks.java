package org.hingeworks.campaign.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hingeworks.campaign.Plan;
import org.hingeworks.campaign.store.Journal;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.text.TextFiles;

/**
 * The files that tell tasks what to run: the fingerprint of the plan, and then a chain on each
 * line.
 */
public final class Tasks {
  /** Clusters limit the jobs of a user, and a task should outlast the start of its JVM. */
  private static final int USUAL_MOST_TASKS = 500;

  private static final int USUAL_LEAST_CASES = 20;
  static final String PREFIX = "task-";

  private Tasks() {}

  /** Shares out the pending chains, and returns the number of tasks. A chain is never split. */
  static int write(Plan plan, Journal journal, int casesPerTask, Path folder) throws IOException {
    List<Integer> pending = plan.pending(journal);
    int[] sizes = pending.stream().mapToInt(index -> plan.lacking(index, journal)).toArray();
    int wanted =
        casesPerTask > 0
            ? casesPerTask
            : Math.max(USUAL_LEAST_CASES, 1 + Arrays.stream(sizes).sum() / USUAL_MOST_TASKS);
    int tasks = 0;
    for (int next = 0; next < sizes.length; tasks++) {
      List<String> lines = new ArrayList<>(List.of(plan.fingerprint()));
      for (int cases = 0; next < sizes.length && cases < wanted; next++) {
        cases += sizes[next];
        lines.add(String.valueOf(pending.get(next)));
      }
      Files.write(folder.resolve(PREFIX + tasks), lines);
    }
    return tasks;
  }

  /** Returns the chains of a task. */
  public static List<Integer> read(Plan plan, Path file) {
    Location place = Location.of(file.toString());
    List<String> lines = TextFiles.read(file, place).lines().toList();
    if (lines.isEmpty()
        || !lines.get(0).equals(plan.fingerprint())
        || lines.stream()
            .skip(1)
            .anyMatch(line -> !line.matches("\\d{1,8}") || Integer.parseInt(line) >= plan.size())) {
      throw new InputException(
          place,
          "The model has changed since this task was submitted. Submit again with --resume.");
    }
    return lines.stream().skip(1).map(Integer::valueOf).toList();
  }
}
