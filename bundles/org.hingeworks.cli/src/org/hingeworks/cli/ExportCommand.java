package org.hingeworks.cli;

import java.nio.file.Path;
import org.hingeworks.model.Xmi;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** hinge export. */
@Command(
    name = "export",
    description = "Writes a model in another format.",
    footer = {"", "Example: hinge export portal.frame --to xmi -o portal.xmi"})
final class ExportCommand extends ModelCommand {
  @Parameters(paramLabel = "FILE", description = "The model or deck.")
  private Path file = Path.of("");

  @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "xmi")
  private String format = "";

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "PATH",
      description = "The file to write.")
  private Path target = Path.of("");

  @Override
  public Integer call() {
    if (!format.equals("xmi")) {
      throw misuse("--to cannot be " + format + ". Use xmi.");
    }
    return convert(file, target, Xmi::write);
  }
}
