package org.hingeworks.campaign.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.campaign.Plan;
import org.hingeworks.campaign.Watcher;
import org.hingeworks.campaign.store.Journal;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.core.text.Words;

/**
 * Runs a campaign as job arrays. Only the journal says what is finished: neither the state of a job
 * nor its exit code is trusted for that.
 */
public final class Cluster {
  private static final long LONGEST_WAIT_MILLIS = 60_000;
  private static final int MOST_SILENCES = 10;
  private final Path folder;
  private final Watcher watcher;

  public Cluster(Path campaign, Watcher watcher) {
    folder = campaign.toAbsolutePath().resolve("slurm");
    this.watcher = watcher;
  }

  /** Something that talks to Slurm. */
  @FunctionalInterface
  private interface Talk {
    void run() throws IOException;
  }

  private void talk(Talk talk) {
    try {
      talk.run();
    } catch (IOException e) {
      throw refuse("Slurm: " + TextFiles.reason(e) + ". Finished cases are kept for --resume.");
    }
  }

  private InputException refuse(String message) {
    return new InputException(Location.of(String.valueOf(folder.getParent())), message);
  }

  private Submission submitted() throws IOException {
    return Submission.read(folder)
        .orElseThrow(
            () -> refuse("Nothing has been submitted from this folder. Start with --slurm."));
  }

  /** Refuses to start anything while earlier tasks may still work, since cases would run twice. */
  public void requireIdle() {
    talk(
        () -> {
          List<String> active =
              Slurm.active(Submission.read(folder).map(Submission::jobs).orElse(List.of()));
          if (!active.isEmpty()) {
            throw refuse(
                "Slurm still has jobs of this campaign: "
                    + String.join(", ", active)
                    + ". Use --collect or --cancel.");
          }
        });
  }

  /** Submits what the journal lacks. */
  public void submit(Plan plan, Journal journal, Submission wanted) {
    talk(() -> submitRound(plan, journal, wanted));
  }

  private void submitRound(Plan plan, Journal journal, Submission wanted) throws IOException {
    int size = Slurm.arraySize();
    if (size == 0) {
      throw new IOException("this cluster allows no job arrays");
    }
    Path round =
        Files.createDirectories(
            Stream.iterate(1, n -> n + 1)
                .map(n -> folder.resolve("round-" + n))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow());
    int tasks = Tasks.write(plan, journal, wanted.casesPerTask(), round);
    Path script =
        Files.writeString(
            round.resolve("task.sh"),
            "#!/bin/sh\nexec "
                + wanted.worker().stream().map(Slurm::quoted).collect(Collectors.joining(" "))
                + " "
                + Slurm.quoted(round.resolve(Tasks.PREFIX).toString())
                + "\"$(($1 + SLURM_ARRAY_TASK_ID))\"\n");
    List<String> jobs = new ArrayList<>();
    wanted.with(wanted.retries(), jobs).write(folder);
    for (int offset = 0; offset < tasks; offset += size) {
      jobs.add(Slurm.submit(script, Math.min(size, tasks - offset), offset, wanted.options()));
      wanted.with(wanted.retries(), jobs).write(folder);
    }
    if (tasks > 0) {
      watcher.note(
          "Submitted "
              + Words.count(tasks, "task")
              + " as job "
              + String.join(", ", jobs)
              + ". Their logs are in "
              + round
              + ".");
    }
  }

  /** Waits for the tasks, and submits lost work again. Cancelling this leaves the tasks running. */
  public void follow(Plan plan, Journal journal) {
    talk(
        () -> {
          int before = lacking(plan, journal);
          while (awaitRound(plan, journal, before)) {
            Submission last = submitted();
            int lost = lacking(plan, journal);
            if (lost == 0 || last.retries() == 0) {
              last.with(0, List.of()).write(folder);
              return;
            }
            watcher.note("Tasks have ended without " + Words.count(lost, "case") + ".");
            submitRound(plan, journal, last.with(last.retries() - 1, List.of()));
          }
        });
  }

  private static int lacking(Plan plan, Journal journal) {
    return IntStream.range(0, plan.size()).map(index -> plan.lacking(index, journal)).sum();
  }

  /**
   * Asks ever more seldom, since each question loads the controller. It may be away for a while.
   */
  private boolean awaitRound(Plan plan, Journal journal, int before) throws IOException {
    List<String> jobs = submitted().jobs();
    int silences = 0;
    for (long wait = 1000;
        !watcher.isCancelled();
        wait = Math.min(LONGEST_WAIT_MILLIS, wait * 11 / 10)) {
      boolean ended = false;
      try {
        ended = Slurm.active(jobs).isEmpty();
        silences = 0;
      } catch (IOException e) {
        if (++silences == MOST_SILENCES) {
          throw e;
        }
      }
      journal.refresh();
      int left = lacking(plan, journal);
      watcher.progress(before - left, left);
      if (ended) {
        return true;
      }
      for (long slept = 0; slept < wait && !watcher.isCancelled(); slept += 200) {
        LockSupport.parkNanos(200_000_000L);
      }
    }
    return false;
  }

  /** Cancels the tasks, so that nobody submits them again. */
  public void cancel() {
    talk(
        () -> {
          Submission last = submitted();
          last.with(0, last.jobs()).write(folder);
          List<String> active = Slurm.active(last.jobs());
          Slurm.cancel(active);
          watcher.note(
              "Cancelled "
                  + Words.count(active.size(), "job")
                  + ". Finished cases are kept for --resume.");
        });
  }
}
