package org.hingeworks.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.text.Words;
import org.hingeworks.dsl.text.FrameWriter;
import org.hingeworks.formats.opensees.OpenSeesScript;
import org.hingeworks.model.files.Xmi;
import org.hingeworks.model.printing.ModelPrinter;
import org.hingeworks.report.VtkSeries;
import org.hingeworks.scenes.draw.Sheet;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.runs.SavedRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** hinge export. */
@Command(
    name = "export",
    description = "Writes a model or a run in another format.",
    footer = {
      "",
      "Examples: hinge export portal.frame --to opensees -o portal.py",
      "          hinge export portal.run --to vtk -o paraview --every 10"
    })
final class ExportCommand extends ModelCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "The model or deck, or for vtk and csv the run folder.")
  private Path file = Path.of("");

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description =
          "opensees, domain (the expanded structure as XMI), frame (the same as text), xmi (the"
              + " statements as XMI), vtk or csv")
  private String format = "";

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "PATH",
      description = "The file to write, or for vtk and csv the folder.")
  private Path target = Path.of("");

  @Option(
      names = "--analysis",
      paramLabel = "NAME",
      description = "Only this; for opensees, with what it comes after.")
  private List<String> analyses = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "PARAM=VALUE",
      description = "For opensees, domain and frame: give a parameter another value.")
  private List<String> values = new ArrayList<>();

  @Option(
      names = "--every",
      paramLabel = "N",
      description = "For vtk and csv: only each Nth step, and the last.")
  private int every = 1;

  @Override
  public Integer call() {
    if (format.equals("vtk") || format.equals("csv")) {
      return exportRun();
    }
    if (every != 1) {
      throw misuse("--every is for vtk and csv. Remove it.");
    }
    if (format.equals("opensees")) {
      return convert(
          file,
          values,
          target,
          (model, problems) -> OpenSeesScript.write(model, analyses, problems));
    }
    return exportModel();
  }

  private int exportModel() {
    if (!List.of("domain", "frame", "xmi").contains(format)) {
      throw misuse("--to cannot be " + format + ". Use opensees, domain, frame, xmi, vtk or csv.");
    }
    if (!format.equals("xmi")) {
      if (!analyses.isEmpty()) {
        throw misuse("A domain model holds all its analyses. Remove --analysis.");
      }
      return convertStructure(
          file,
          values,
          target,
          format.equals("domain")
              ? Xmi::write
              : structure -> FrameWriter.write(ModelPrinter.print(structure)));
    }
    if (!analyses.isEmpty() || !values.isEmpty()) {
      throw misuse("XMI holds the whole model as it is written. Remove --analysis and --set.");
    }
    return convert(file, target, Xmi::write);
  }

  private int exportRun() {
    if (every < 1 || !values.isEmpty()) {
      throw misuse(
          every < 1 ? "--every must be at least 1." : "A run has its values. Remove --set.");
    }
    try (SavedRun run = ReportCommand.openRun(file)) {
      List<String> known = run.analyses().stream().map(RunResults::analysis).toList();
      for (String name : analyses) {
        if (!known.contains(name)) {
          throw misuse("the run has no analysis " + name + "." + Words.hint(name, known));
        }
      }
      for (String name : analyses.isEmpty() ? known : analyses) {
        RunResults results = run.analysis(name);
        if (format.equals("vtk")) {
          new VtkSeries(results).write(every, (part, text) -> Outputs.save(target, part, text));
        } else {
          results
              .fields()
              .forEach(
                  field ->
                      Outputs.replace(
                          target.resolve((name + "-" + field + ".csv").replaceAll("[ /\\\\]", "")),
                          lines(results, field)));
        }
      }
    }
    out().println("Wrote " + target);
    return Main.DONE;
  }

  /** Returns a field as CSV, step by step, with the step before each row. */
  private Stream<String> lines(RunResults results, String field) {
    if (!results.hasSteps(field)) {
      return Stream.of(Sheet.of(results, field, 0).separated(','));
    }
    return IntStream.rangeClosed(0, results.lastStep())
        .filter(step -> step % every == 0 || step == results.lastStep())
        .mapToObj(
            step -> {
              String text = Sheet.of(results, field, step).separated(',');
              return (step == 0 ? "step," + text.substring(0, text.indexOf('\n') + 1) : "")
                  + text.lines()
                      .skip(1)
                      .map(line -> step + "," + line + "\n")
                      .collect(Collectors.joining());
            });
  }
}
