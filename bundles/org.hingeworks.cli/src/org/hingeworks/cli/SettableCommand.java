package org.hingeworks.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** A command on a model whose parameters may be given other values. */
abstract class SettableCommand extends ModelCommand {
  @Option(
      names = "--set",
      paramLabel = "PARAM=VALUE",
      description = "Give a parameter another value.")
  List<String> values = new ArrayList<>();
}
