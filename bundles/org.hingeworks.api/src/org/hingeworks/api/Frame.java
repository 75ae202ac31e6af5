package org.hingeworks.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.dsl.text.FrameWriter;
import org.hingeworks.model.expansion.Expansion;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.Model;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.Job;
import org.hingeworks.solver.Monitor;

/**
 * A model, to be checked and run from Java. It does not change, so threads may share it.
 *
 * <pre>{@code
 * try (FrameRun run = Frame.open(file).with("bay", "6 m").run(folder, "Push")) {
 *   double[] loads = run.results("Push").history("curve", 0, "load");
 * }
 * }</pre>
 */
public final class Frame {
  /** EMF serves one thread at a time. */
  private static final Object READING = new Object();

  private final Path path;
  private final String text;
  private final Map<String, String> values;

  private Frame(Path path, String text, Map<String, String> values) {
    this.path = path;
    this.text = text;
    this.values = values;
  }

  /** Reads a .frame model, an XMI model or a deck. Throws a {@link ModelException} if it cannot. */
  public static Frame open(Path file) {
    Problems problems = new Problems();
    try {
      return new Frame(file, TextFiles.read(file, Location.of(file.toString())), Map.of());
    } catch (InputException e) {
      problems.add(e);
      throw new ModelException(problems.list());
    }
  }

  /** Takes the text of a model, whose imports and records are found from a folder. */
  public static Frame of(String text, Path folder) {
    return new Frame(folder.resolve("model.frame"), text, Map.of());
  }

  /** Takes a model that was built as EMF objects, as it is now. Messages point into its text. */
  public static Frame of(Model model, Path folder) {
    return of(FrameWriter.write(model), folder);
  }

  /** Returns the model with another value of a parameter, written as in the language: "6 m". */
  public Frame with(String parameter, String value) {
    Map<String, String> more = new LinkedHashMap<>(values);
    more.put(parameter, value);
    return new Frame(path, text, more);
  }

  /** Returns all errors and warnings. */
  public List<Problem> check() {
    Problems problems = new Problems();
    problems.attempt(() -> Job.prepare(expand(problems), 1, problems).ifPresent(Job::close));
    return problems.list();
  }

  private PreparedModel expand(Problems problems) {
    synchronized (READING) {
      return Expansion.expand(
          ModelFiles.read(path, text, problems),
          values.entrySet().stream()
              .map(value -> FrameImporter.parameter(value.getKey() + "=" + value.getValue()))
              .toList(),
          problems);
    }
  }

  /**
   * Runs the named analyses and those that they follow, or all if none is named, on the calling
   * thread. Bad input is a {@link ModelException}; an analysis that stops early is none, so ask
   * {@link FrameRun#status}.
   *
   * @param folder a new or empty one, or that of an earlier run, which is replaced
   */
  public FrameRun run(Path folder, String... analyses) {
    Problems problems = new Problems();
    Location whole = Location.of(path.toString());
    problems.attempt(
        () -> {
          PreparedModel model = expand(problems);
          if (!problems.hasErrors()) {
            Job.requireWork(model, whole);
          }
          try (Job job = Job.prepare(model, 1, problems).orElseThrow(InputException::consequence)) {
            job.run(job.select(List.of(analyses), whole), folder, new Monitor() {});
          }
        });
    if (problems.hasErrors()) {
      throw new ModelException(problems.list());
    }
    return FrameRun.open(folder);
  }
}
