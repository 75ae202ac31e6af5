package org.hingeworks.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hingeworks.campaign.store.SavedCampaign;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.report.CampaignReport;
import org.hingeworks.report.RunReport;
import org.hingeworks.results.OutputException;
import org.hingeworks.scenes.runs.SavedRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** hinge report. */
@Command(
    name = "report",
    description = "Writes one HTML page about a run or a campaign.",
    footer = {"", "Example: hinge report two-storey.run -o two-storey.html"})
final class ReportCommand extends ModelCommand {
  @Parameters(paramLabel = "DIR", description = "The folder of the run or the campaign.")
  private Path folder = Path.of("");

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "The page; by default DIR.html.")
  private Optional<Path> target = Optional.empty();

  @Override
  public Integer call() {
    Path given = target.orElse(folder);
    if (Files.isRegularFile(given)
        && !ModelFiles.hasExtension(given, "html")
        && !ModelFiles.hasExtension(given, "htm")) {
      throw misuse(given + " exists, and is no page. Name a file that ends in .html.");
    }
    out().println("Wrote " + write(folder, target));
    return Main.DONE;
  }

  /** Returns the page that it has written. */
  static Path write(Path folder, Optional<Path> target) {
    Path whole = folder.toAbsolutePath().normalize();
    Path page = target.orElse(folder.resolve("../" + whole.getFileName() + ".html").normalize());
    if (Files.exists(folder.resolve(SavedCampaign.DATABASE))) {
      Outputs.replace(page, Stream.of(CampaignReport.of(readable(folder, SavedCampaign::read))));
    } else {
      try (SavedRun run = openRun(folder)) {
        Outputs.replace(page, Stream.of(RunReport.of(run)));
      }
    }
    return page;
  }

  static SavedRun openRun(Path folder) {
    if (!Files.exists(folder.resolve(SavedRun.DATABASE))) {
      throw new InputException(
          Location.of(folder.toString()),
          "This is not the folder of a finished run. Name the one that hinge run has printed.");
    }
    return readable(folder, SavedRun::new);
  }

  /** Results that cannot be read are bad input here. */
  private static <T> T readable(Path folder, Function<Path, T> reader) {
    try {
      return reader.apply(folder);
    } catch (OutputException e) {
      throw new InputException(Location.of(folder.toString()), String.valueOf(e.getMessage()));
    }
  }
}
