package org.hingeworks.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.solver.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** hinge check. */
@Command(
    name = "check",
    description = "Reports all problems of models or decks, and runs nothing.",
    footer = {"", "Example: hinge check examples/*.frame"})
final class CheckCommand extends SettableCommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The models or decks.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--json",
      description = "Print the problems as JSON, with their codes and the data for their fixes.")
  private boolean json;

  @Override
  public Integer call() {
    int status = Main.DONE;
    JsonArray checked = new JsonArray();
    for (Path file : files) {
      Problems problems = new Problems();
      Optional<Job> job =
          expand(file, values, problems).flatMap(model -> Job.prepare(model, 1, problems));
      job.ifPresent(Job::close);
      if (json) {
        checked.add(describe(file, problems));
      } else if (!report(problems)) {
        out()
            .println(file + ": no errors" + job.map(sound -> " (" + sound.size() + ")").orElse(""));
      }
      status = problems.hasErrors() ? Main.BAD_INPUT : status;
    }
    if (json) {
      out()
          .println(
              new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(checked));
    }
    return status;
  }

  private static JsonObject describe(Path file, Problems problems) {
    JsonArray list = new JsonArray();
    for (Problem problem : problems.list()) {
      JsonObject one = new JsonObject();
      one.addProperty("code", problem.code().id());
      one.addProperty("severity", problem.isError() ? "error" : "warning");
      one.addProperty("file", problem.location().file());
      one.addProperty("line", problem.location().line());
      one.addProperty("column", problem.location().column());
      one.addProperty("length", problem.location().length());
      one.addProperty("message", problem.message());
      JsonObject data = new JsonObject();
      problem.data().forEach(data::addProperty);
      one.add("data", data);
      list.add(one);
    }
    JsonObject whole = new JsonObject();
    whole.addProperty("file", file.toString());
    whole.addProperty("sound", !problems.hasErrors());
    whole.add("problems", list);
    return whole;
  }
}
