package org.hingeworks.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Outcome;
import org.hingeworks.solver.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** hinge run. */
@Command(
    name = "run",
    description = "Runs a .frame model, an XMI model, or a deck of FPHM, DRAIN or ANSR.",
    footer = {"", "Example: hinge run examples/two-storey.frame --analysis Push --set bay=6m"})
final class RunCommand extends SettableCommand {
  @Parameters(paramLabel = "FILE", description = "The model or deck.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The run folder; by default NAME.run here.")
  private @Nullable Path folder;

  @Option(
      names = "--analysis",
      paramLabel = "NAME",
      description = "Run only this, and what it comes after.")
  private List<String> analyses = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "By default one for each core, up to 8.")
  private int threads = Math.min(8, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--resume",
      description =
          "Go on from the last checkpoint in the run folder, and keep unchanged analyses.")
  private boolean resumes;

  @Option(names = "--report", description = "Also write the HTML report, beside the run folder.")
  private boolean reports;

  @Override
  public Integer call() {
    if (threads < 1 || threads > 1024) {
      throw misuse("--threads must be from 1 to 1024.");
    }
    Problems problems = new Problems();
    Optional<PreparedModel> model = expand(file, values, problems);
    Location whole = Location.of(file.toString());
    model
        .filter(flat -> !problems.hasErrors())
        .ifPresent(flat -> problems.attempt(() -> Job.requireWork(flat, whole)));
    Optional<Job> prepared = model.flatMap(flat -> Job.prepare(flat, threads, problems));
    if (report(problems)) {
      return Main.BAD_INPUT;
    }
    try (Job job = prepared.orElseThrow()) {
      var chosen = job.select(analyses, whole);
      Path given = folder;
      Path target = given == null ? Path.of(ModelFiles.stem(file) + ".run") : given;
      out().println(model.orElseThrow().name() + ": " + job.size());
      List<Outcome> outcomes = job.run(chosen, target, new ConsoleMonitor(out(), err()), resumes);
      out().println("\nResults are in " + target);
      if (!model.orElseThrow().campaigns().isEmpty()) {
        out().println("The model's campaigns are run by hinge campaign.");
      }
      out()
          .println(
              reports
                  ? "The report is " + ReportCommand.write(target, Optional.empty())
                  : "For a page with pictures, add --report, or use hinge report.");
      boolean completed = outcomes.stream().allMatch(o -> o.status().isResult());
      return completed ? Main.DONE : Main.STOPPED;
    }
  }
}
