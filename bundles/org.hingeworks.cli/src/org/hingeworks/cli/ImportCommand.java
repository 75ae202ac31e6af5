package org.hingeworks.cli;

import java.nio.file.Path;
import org.hingeworks.dsl.text.FrameWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** hinge import. */
@Command(
    name = "import",
    description = "Writes a deck or an XMI model as a .frame model with the same results.",
    footer = {"", "Example: hinge import portal.txt -o portal.frame"})
final class ImportCommand extends ModelCommand {
  @Parameters(paramLabel = "DECK", description = "The deck or XMI model.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "The model to write.")
  private Path target = Path.of("");

  @Override
  public Integer call() {
    return convert(file, target, FrameWriter::write);
  }
}
