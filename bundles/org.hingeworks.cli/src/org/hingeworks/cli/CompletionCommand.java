package org.hingeworks.cli;

import picocli.CommandLine.Command;

/** hinge completion. */
@Command(
    name = "completion",
    description = "Prints a script that completes commands in Bash and Zsh.",
    footer = {"", "Example: source <(hinge completion)"})
final class CompletionCommand extends ModelCommand {
  @Override
  public Integer call() {
    out().print(picocli.AutoComplete.bash("hinge", Main.commandLine()));
    return Main.DONE;
  }
}
