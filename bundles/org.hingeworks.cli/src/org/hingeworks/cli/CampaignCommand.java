package org.hingeworks.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.campaign.Plan;
import org.hingeworks.campaign.Runner;
import org.hingeworks.campaign.Summary;
import org.hingeworks.campaign.Watcher;
import org.hingeworks.campaign.slurm.Cluster;
import org.hingeworks.campaign.slurm.Tasks;
import org.hingeworks.campaign.store.CampaignFolder;
import org.hingeworks.campaign.store.Journal;
import org.hingeworks.campaign.store.Listing;
import org.hingeworks.campaign.store.SavedCampaign;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Units;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.results.Column;
import org.hingeworks.results.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** hinge campaign. */
@Command(
    name = "campaign",
    description = "Runs the many cases of a campaign, here or on a Slurm cluster.",
    sortOptions = false,
    footer = {
      "",
      "Examples: hinge campaign examples/ida.frame",
      "          hinge campaign examples/ida.frame --slurm --time 30 --mem 2G",
      "          hinge campaign examples/ida.frame --case 7"
    })
final class CampaignCommand extends SettableCommand implements Watcher {
  private static final int MOST_PRINTED = 12;

  @Parameters(paramLabel = "FILE", description = "The model.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder; by default NAME.campaign here.")
  private Optional<Path> folder = Optional.empty();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Which campaign, if the model has several.")
  private String name = "";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Cases at once; by default one for each core, and in a Slurm task 1.")
  private Optional<Integer> threads = Optional.empty();

  @Option(names = "--resume", description = "Run only the cases that the folder lacks.")
  private boolean resumes;

  @Option(
      names = "--case",
      paramLabel = "N",
      description = "Run this row of cases.csv again, into an ordinary run folder.")
  private Optional<Integer> number = Optional.empty();

  @Option(names = "--task", hidden = true)
  private Optional<Path> task = Optional.empty();

  @Mixin private final SlurmOptions slurm = new SlurmOptions();
  private Optional<StatusLine> status = Optional.empty();
  private final long started = System.nanoTime();

  @Override
  public Integer call() {
    int workers = threads.orElse(slurm.submits ? 1 : Runtime.getRuntime().availableProcessors());
    checkOptions(workers);
    status = Optional.of(new StatusLine(err()));
    Path target =
        folder.orElse(
            Path.of(
                ModelFiles.stem(file)
                    + (name.isEmpty() ? "" : "-" + name.replaceAll("[^\\w,\\[\\]]", ""))
                    + ".campaign"));
    if (slurm.cancels) {
      new Cluster(target, this).cancel();
      return Main.DONE;
    }
    Problems problems = new Problems();
    Optional<Plan> plan =
        expand(file, values, problems)
            .filter(model -> !problems.hasErrors())
            .map(model -> new Plan(model, values, name));
    plan.ifPresent(found -> found.check(problems));
    if (report(problems)) {
      return Main.BAD_INPUT;
    }
    return task.isEmpty() && number.isEmpty()
        ? conduct(plan.orElseThrow(), target, workers)
        : assist(plan.orElseThrow(), target, workers);
  }

  private void checkOptions(int workers) {
    slurm
        .fault()
        .ifPresent(
            fault -> {
              throw misuse(fault);
            });
    if (workers < 1 || workers > 1024) {
      throw misuse("--threads must be from 1 to 1024.");
    }
    if (number.isPresent()
        && (slurm.submits || slurm.collects || slurm.cancels || resumes || threads.isPresent())) {
      throw misuse("--case runs one case here, on one thread. Remove the other options.");
    }
  }

  /** Runs a task or opens a case, neither of which owns the folder. */
  private int assist(Plan plan, Path target, int workers) {
    try (Journal journal = CampaignFolder.journal(target)) {
      if (task.isPresent()) {
        journal.forgetFailed();
        new Runner(plan, journal, this).run(Tasks.read(plan, task.get()), workers);
        return isCancelled() ? Main.STOPPED : Main.DONE;
      }
      Path run = target.resolve("case-" + number.orElseThrow() + ".run");
      List<Outcome> outcomes =
          Runner.open(plan, journal, number.orElseThrow(), run, new ConsoleMonitor(out(), err()));
      out().println("\nResults are in " + run);
      return outcomes.stream().allMatch(outcome -> outcome.status().isResult())
          ? Main.DONE
          : Main.STOPPED;
    }
  }

  private int conduct(Plan plan, Path target, int workers) {
    try (CampaignFolder owned = CampaignFolder.claim(target)) {
      Cluster cluster = new Cluster(target, this);
      if (!slurm.collects) {
        cluster.requireIdle();
      }
      if (!slurm.collects && !resumes) {
        owned
            .setAside()
            .ifPresent(
                earlier ->
                    note(
                        "Without --resume all cases are run. The earlier ones are kept in "
                            + earlier
                            + "."));
      }
      try (Journal journal = CampaignFolder.journal(target)) {
        out()
            .println(
                plan.model().name()
                    + ": "
                    + plan.study().name()
                    + " ("
                    + plan.study().kind()
                    + ")");
        work(plan, journal, cluster, target, workers);
        Summary summary = new Summary(plan, journal);
        SavedCampaign results = summary.results();
        owned.publish(results);
        print(results, target);
        return summary.isWhole() || slurm.submits && slurm.detaches ? Main.DONE : Main.STOPPED;
      }
    }
  }

  private void work(Plan plan, Journal journal, Cluster cluster, Path target, int workers) {
    if (!slurm.collects) {
      journal.forgetFailed();
    }
    if (slurm.submits) {
      List<String> arguments =
          new ArrayList<>(
              List.of(
                  "campaign",
                  file.toAbsolutePath().toString(),
                  "--out=" + target.toAbsolutePath(),
                  "--name=" + plan.study().name(),
                  "--threads=" + workers));
      values.forEach(value -> arguments.add("--set=" + value));
      arguments.add("--task");
      cluster.submit(plan, journal, slurm.submission(arguments, workers));
    }
    if (!slurm.submits && !slurm.collects) {
      new Runner(plan, journal, this).run(plan.pending(journal), workers);
      return;
    }
    if (!slurm.detaches) {
      cluster.follow(plan, journal);
    }
    if (slurm.detaches || isCancelled()) {
      note("Tasks that have not ended go on. Use --collect for their cases, or --cancel.");
    }
  }

  private void print(SavedCampaign results, Path target) {
    status.ifPresent(StatusLine::clear);
    out().println(results.about("tally"));
    results.notes().stream().limit(MOST_PRINTED).forEach(err()::println);
    for (Listing fits :
        results
            .listing("fragility")
            .map(
                all ->
                    all.split(column -> column.startsWith(Summary.SWEPT) || column.equals("limit")))
            .orElse(List.of())
            .stream()
            .limit(MOST_PRINTED)
            .toList()) {
      double median = fits.numbers("median")[0];
      out()
          .println(
              "  "
                  + fits.name()
                  + ": "
                  + (median > 0
                      ? "median "
                          + Units.of("g").format(median)
                          + ", dispersion "
                          + Numbers.rounded(fits.numbers("dispersion")[0], 2)
                      : "the cases determine no fragility curve"));
    }
    results
        .listing("statistics")
        .filter(means -> means.rows().size() == 2)
        .ifPresent(this::printMeans);
    out().println("Results are in " + target.resolve("cases.csv"));
  }

  /** Prints the mean demands, from the two rows of a single level. */
  private void printMeans(Listing means) {
    for (Column column :
        means.columns().subList(means.indexOf("left_out") + 1, means.columns().size())) {
      double[] values = means.numbers(column.name());
      if (!Double.isNaN(values[0])) {
        out()
            .println(
                "  "
                    + column.name()
                    + " of the completed cases: mean "
                    + column.unit().format(values[0])
                    + ", max "
                    + column.unit().format(values[1]));
      }
    }
  }

  @Override
  public void progress(int done, int left) {
    status
        .filter(StatusLine::isDue)
        .ifPresent(
            line -> line.show(Watcher.describe(done, left, (System.nanoTime() - started) / 1e9)));
  }

  @Override
  public void note(String text) {
    status.ifPresent(StatusLine::clear);
    err().println(text);
  }

  @Override
  public boolean isCancelled() {
    return Interruption.isRequested();
  }
}
