package org.hingeworks.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hingeworks.formats.opensees.OpenSeesScript;
import org.hingeworks.model.Xmi;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** hinge export. */
@Command(
    name = "export",
    description = "Writes a model in another format.",
    footer = {"", "Example: hinge export portal.frame --to opensees -o portal.py"})
final class ExportCommand extends ModelCommand {
  @Parameters(paramLabel = "FILE", description = "The model or deck.")
  private Path file = Path.of("");

  @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "opensees or xmi")
  private String format = "";

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "PATH",
      description = "The file to write.")
  private Path target = Path.of("");

  @Option(
      names = "--analysis",
      paramLabel = "NAME",
      description = "For opensees: only this, and what it comes after.")
  private List<String> analyses = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "PARAM=VALUE",
      description = "For opensees: give a parameter another value.")
  private List<String> values = new ArrayList<>();

  @Override
  public Integer call() {
    if (format.equals("opensees")) {
      return convert(
          file,
          values,
          target,
          (model, problems) -> OpenSeesScript.write(model, analyses, problems));
    }
    if (!format.equals("xmi")) {
      throw misuse("--to cannot be " + format + ". Use opensees or xmi.");
    }
    if (!analyses.isEmpty() || !values.isEmpty()) {
      throw misuse("XMI holds the whole model as it is written. Remove --analysis and --set.");
    }
    return convert(file, target, Xmi::write);
  }
}
