package org.hingeworks.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hingeworks.campaign.Plan;
import org.hingeworks.campaign.Summary;
import org.hingeworks.campaign.Watcher;
import org.hingeworks.campaign.store.CampaignFolder;
import org.hingeworks.campaign.store.Journal;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Folders;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.steps.Preparation;

/**
 * Times a campaign on one worker and on two in a warm process, and watches the heap over 1000
 * cases.
 */
public final class Campaigns {
  private static final String STUDY =
      "campaign Timed sweep { run Quake  sample bay { between 4 m, 6 m }  samples ";

  private Campaigns() {}

  public static void main(String[] arguments) throws IOException {
    // The compiler takes a core of its own at first.
    Plan plan = plan(Path.of("examples/benchmarks/3-storey.frame"), 16, "");
    for (int round = -1; round < 3; round++) {
      double one = seconds(plan, 1, new Watcher() {});
      double two = seconds(plan, 2, new Watcher() {});
      System.out.printf(
          Locale.ROOT,
          "%s: %.1f s on one worker, %.1f s on two, %.2f times as fast%n",
          round < 0 ? "Warming up" : "16 cases",
          one,
          two,
          one / two);
    }
    seconds(
        plan(Path.of("examples/ida.frame"), 1000, "2 s"),
        2,
        new Watcher() {
          @Override
          public void progress(int done, int left) {
            if (done % 200 == 0 && done > 0) {
              System.out.println(done + " cases: " + Repetition.held());
            }
          }
        });
  }

  /** Plans the example's campaign, with a duration in place of its 15 s. */
  private static Plan plan(Path model, int cases, String duration) throws IOException {
    Problems problems = new Problems();
    String text =
        Files.readString(model).replace("duration 15 s", "duration " + duration)
            + STUDY
            + cases
            + " }";
    return new Plan(
        Preparation.prepare(ModelFiles.read(model, text, problems), List.of(), problems),
        List.of(),
        "Timed");
  }

  private static double seconds(Plan plan, int threads, Watcher watcher) throws IOException {
    Path scratch = Files.createTempDirectory("hinge-benchmark");
    try (Journal journal = CampaignFolder.journal(scratch)) {
      long start = System.nanoTime();
      new org.hingeworks.campaign.Runner(plan, journal, watcher)
          .run(plan.pending(journal), threads);
      double taken = (System.nanoTime() - start) * 1e-9;
      if (!new Summary(plan, journal).isWhole()) {
        throw new IOException("Not all cases have come to their end");
      }
      return taken;
    } finally {
      Folders.delete(scratch);
    }
  }
}
