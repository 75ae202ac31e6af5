package org.hingeworks.campaign.slurm;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * What has been handed to Slurm. It is kept in the folder, so that a later command can go on.
 *
 * @param worker the command that runs a task, to which the task's file is added
 * @param options of sbatch
 * @param casesPerTask 0 leaves the choice to us
 * @param retries how many more times lost work may be submitted
 */
public record Submission(
    List<String> worker, List<String> options, int casesPerTask, int retries, List<String> jobs) {
  private static final String FILE = "submission.json";

  Submission with(int retriesLeft, List<String> newJobs) {
    return new Submission(worker, options, casesPerTask, retriesLeft, List.copyOf(newJobs));
  }

  static Optional<Submission> read(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(FILE))) {
      return Optional.empty();
    }
    try {
      JsonObject json =
          JsonParser.parseString(Files.readString(folder.resolve(FILE))).getAsJsonObject();
      Function<String, List<String>> words =
          key -> json.getAsJsonArray(key).asList().stream().map(JsonElement::getAsString).toList();
      if (json.keySet()
          .containsAll(List.of("worker", "options", "cases_per_task", "retries", "jobs"))) {
        return Optional.of(
            new Submission(
                words.apply("worker"),
                words.apply("options"),
                json.get("cases_per_task").getAsInt(),
                json.get("retries").getAsInt(),
                words.apply("jobs")));
      }
      throw new JsonParseException("A key is missing");
    } catch (JsonParseException
        | IllegalStateException
        | ClassCastException
        | NumberFormatException e) {
      throw new IOException(
          folder.resolve(FILE) + " is damaged. Cancel its jobs, delete it, and use --resume", e);
    }
  }

  void write(Path folder) throws IOException {
    String text =
        new Gson()
            .toJson(
                new TreeMap<>(
                    Map.of(
                        "worker",
                        worker,
                        "options",
                        options,
                        "cases_per_task",
                        casesPerTask,
                        "retries",
                        retries,
                        "jobs",
                        jobs)));
    Files.move(
        Files.writeString(folder.resolve(".partial"), text + "\n"),
        folder.resolve(FILE),
        StandardCopyOption.REPLACE_EXISTING);
  }
}
