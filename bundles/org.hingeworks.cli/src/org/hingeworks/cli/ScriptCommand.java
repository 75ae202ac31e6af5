package org.hingeworks.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands that the start script carries out itself. They are here for their help. */
abstract class ScriptCommand extends ModelCommand {
  @Override
  public final Integer call() {
    throw misuse("only the start script can do this. Run hinge, or on Windows hinge.cmd.");
  }

  /** hinge workbench. */
  @Command(
      name = "workbench",
      description = "Opens the desktop program.",
      footer = {"", "Example: hinge workbench -data ~/studies"})
  static final class Workbench extends ScriptCommand {
    @Option(
        names = "-data",
        paramLabel = "DIR",
        description = "The workspace; by default ~/Hingeworks.")
    private Path workspace = Path.of("");
  }

  /** hinge lsp. */
  @Command(
      name = "lsp",
      description = "Serves other editors, on standard input and output.",
      footer = {"", "Example: have your editor start 'hinge lsp' for .frame files."})
  static final class LanguageServer extends ScriptCommand {}

  /** hinge classpath. */
  @Command(
      name = "classpath",
      description = "Prints the class path of the Java API, with the plug-ins.",
      footer = {"", "Example: java -cp \"$(hinge classpath)\" Sweep.java"})
  static final class ClassPath extends ScriptCommand {}
}
