package org.hingeworks.campaign.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands of Slurm. Their arguments pass through no shell. */
public final class Slurm {
  /**
   * The states of squeue(1) after which a job does not run again. Any other may still lead to work.
   */
  private static final Set<String> ENDED =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "REVOKED",
          "TIMEOUT");

  private static final int USUAL_ARRAY_SIZE = 1001;
  static final String JOB_NAME = "hinge-campaign";

  private Slurm() {}

  /** Returns a word that a POSIX shell takes as it is. */
  static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private static String call(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A user's own defaults could hide jobs, or change how they are listed.
    builder
        .environment()
        .keySet()
        .removeIf(
            name ->
                name.startsWith("SQUEUE_")
                    || name.startsWith("SCANCEL_")
                    || name.equals("SBATCH_WAIT"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new IOException(
          command.get(0) + " is not on the PATH. Run this on a login node of the cluster", e);
    }
    process.getOutputStream().close();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(output.replace('\n', ' '));
    }
    return output;
  }

  /** Returns how many tasks an array may have, whose indices start at 0. */
  static int arraySize() throws IOException {
    String config = call(List.of("scontrol", "show", "config"));
    return Pattern.compile("(?:MaxArraySize\\s*=|max_array_tasks=)\\s*(\\d{1,9})")
        .matcher(config)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .min()
        .orElse(USUAL_ARRAY_SIZE);
  }

  /** Submits an array, and returns its id. We resubmit lost work ourselves, so Slurm must not. */
  static String submit(Path script, int tasks, int offset, List<String> options)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--no-requeue",
                "--job-name=" + JOB_NAME,
                "--array=0-" + (tasks - 1),
                "--chdir=" + script.getParent(),
                "--output=%A_%a.log"));
    command.addAll(options);
    command.addAll(List.of(script.toString(), String.valueOf(offset)));
    String output = call(command);
    return Pattern.compile("(?m)^(\\d+)(;.*)?$")
        .matcher(output)
        .results()
        .map(found -> found.group(1))
        .findFirst()
        .orElseThrow(() -> new IOException("sbatch gave no job id: " + output));
  }

  /**
   * Returns the job arrays, of the given ones, with a task that has not ended. Slurm forgets old
   * arrays.
   */
  static List<String> active(List<String> ids) throws IOException {
    return ids.isEmpty()
        ? ids
        : call(List.of(
                "squeue",
                "--noheader",
                "--all",
                "--states=all",
                "--name=" + JOB_NAME,
                "--format=%F %T"))
            .lines()
            .map(line -> line.strip().split(" "))
            .filter(
                words -> words.length == 2 && ids.contains(words[0]) && !ENDED.contains(words[1]))
            .map(words -> words[0])
            .distinct()
            .toList();
  }

  static void cancel(List<String> ids) throws IOException {
    if (!ids.isEmpty()) {
      call(Stream.concat(Stream.of("scancel", "--quiet"), ids.stream()).toList());
    }
  }
}
