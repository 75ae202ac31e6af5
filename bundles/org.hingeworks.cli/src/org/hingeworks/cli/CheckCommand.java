package org.hingeworks.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.solver.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** hinge check. */
@Command(
    name = "check",
    description = "Reports all problems of models or decks, and runs nothing.",
    footer = {"", "Example: hinge check examples/*.frame"})
final class CheckCommand extends SettableCommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The models or decks.")
  private List<Path> files = new ArrayList<>();

  @Override
  public Integer call() {
    int status = Main.DONE;
    for (Path file : files) {
      Problems problems = new Problems();
      Optional<Job> job =
          expand(file, values, problems).flatMap(model -> Job.prepare(model, 1, problems));
      job.ifPresent(Job::close);
      if (report(problems)) {
        status = Main.BAD_INPUT;
      } else {
        out()
            .println(file + ": no errors" + job.map(sound -> " (" + sound.size() + ")").orElse(""));
      }
    }
    return status;
  }
}
