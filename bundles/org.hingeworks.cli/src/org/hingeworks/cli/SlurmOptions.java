package org.hingeworks.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hingeworks.campaign.slurm.Submission;
import picocli.CommandLine.Option;

/** The options of hinge campaign that concern a cluster. */
final class SlurmOptions {
  private static final int USUAL_RETRIES = 2;

  @Option(names = "--slurm", description = "Submit the cases as job arrays, and follow them.")
  boolean submits;

  @Option(
      names = "--partition",
      paramLabel = "NAME",
      description = "For --slurm: where the tasks run.")
  private String partition = "";

  @Option(names = "--account", paramLabel = "NAME", description = "For --slurm: who is charged.")
  private String account = "";

  @Option(
      names = "--time",
      paramLabel = "LIMIT",
      description = "For --slurm: of a task, as in 2:00:00.")
  private String time = "";

  @Option(names = "--mem", paramLabel = "SIZE", description = "For --slurm: of a task, as in 2G.")
  private String memory = "";

  @Option(
      names = "--cases-per-task",
      paramLabel = "N",
      description = "For --slurm: by default 20, or more to keep to 500 tasks.")
  private Optional<Integer> casesPerTask = Optional.empty();

  @Option(
      names = "--retries",
      paramLabel = "N",
      description = "For --slurm: how often lost cases are submitted again; by default 2.")
  private Optional<Integer> retries = Optional.empty();

  @Option(names = "--detach", description = "Do not wait for the tasks.")
  boolean detaches;

  @Option(
      names = "--collect",
      description = "Follow the tasks of an earlier --slurm, and merge their cases.")
  boolean collects;

  @Option(names = "--cancel", description = "Cancel the tasks of an earlier --slurm.")
  boolean cancels;

  /** Returns what is wrong with them, if anything. */
  Optional<String> fault() {
    if (Stream.of(submits, collects, cancels).filter(given -> given).count() > 1) {
      return Optional.of("Give one of --slurm, --collect and --cancel.");
    }
    if (!submits
        && (!(partition + account + time + memory).isEmpty()
            || casesPerTask.isPresent()
            || retries.isPresent()
            || detaches && !collects)) {
      return Optional.of("These options are for a cluster. Add --slurm.");
    }
    return casesPerTask.orElse(1) < 1 || retries.orElse(0) < 0
        ? Optional.of("--cases-per-task must be at least 1, and --retries at least 0.")
        : Optional.empty();
  }

  /** Returns the submission whose tasks each run hinge with the given arguments. */
  Submission submission(List<String> arguments, int threads) {
    List<String> options = new ArrayList<>(List.of("--ntasks=1", "--cpus-per-task=" + threads));
    Stream.of(
            "--partition=" + partition, "--account=" + account, "--time=" + time, "--mem=" + memory)
        .filter(option -> option.indexOf('=') < option.length() - 1)
        .forEach(options::add);
    return new Submission(
        Stream.concat(program().stream(), arguments.stream()).toList(),
        options,
        casesPerTask.orElse(0),
        retries.orElse(USUAL_RETRIES),
        List.of());
  }

  /** Returns the start script, or without one the JVM as it was started. */
  private static List<String> program() {
    String launcher = System.getProperty("hingeworks.launcher", "");
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    return launcher.isEmpty()
        ? List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Dguice_bytecode_gen_option=DISABLED",
            "-cp",
            classPath,
            Main.class.getName())
        : List.of(Path.of(launcher).toAbsolutePath().toString());
  }
}
