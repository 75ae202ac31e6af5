package org.hingeworks.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.values.Origin;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.dsl.text.FrameWriter;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.conversion.Relocation;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.files.Xmi;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.importing.DomainFile;
import org.hingeworks.model.printing.ModelPrinter;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Preparation;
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
  private final Function<Problems, ModelFile> reader;
  private final Map<String, String> values;

  private Frame(Path path, Function<Problems, ModelFile> reader, Map<String, String> values) {
    this.path = path;
    this.reader = reader;
    this.values = values;
  }

  private Frame(Path path, String text) {
    this(path, problems -> ModelFiles.read(path, text, problems), Map.of());
  }

  /** Reads a .frame model, an XMI model or a deck. Throws a {@link ModelException} if it cannot. */
  public static Frame open(Path file) {
    Problems problems = new Problems();
    try {
      return new Frame(file, TextFiles.read(file, Location.of(file.toString())));
    } catch (InputException e) {
      problems.add(e);
      throw new ModelException(problems.list());
    }
  }

  /** Returns the model of a text, whose imports and records are found from a folder. */
  public static Frame of(String text, Path folder) {
    return new Frame(folder.resolve("model.frame"), text);
  }

  /**
   * Returns the model of statements that were built as EMF objects, as they are now. Messages point
   * into its text.
   */
  public static Frame of(Model model, Path folder) {
    return of(FrameWriter.write(model), folder);
  }

  /**
   * Returns a copy of a domain model as it is now, whose records are found from a folder. Messages
   * point to the origins of its items, where they have any.
   */
  public static Frame of(StructuralModel structure, Path folder) {
    Path path = folder.resolve("model.xmi");
    StructuralModel copy = EcoreUtil.copy(structure);
    copy.setOrigin(Origin.at(Location.of(path.toString())));
    ModelFile file =
        new DomainFile(
            copy,
            path,
            () -> {
              synchronized (READING) {
                return Xmi.write(copy);
              }
            });
    return new Frame(path, problems -> file, Map.of());
  }

  /**
   * Returns a new domain model of the structure, to ask and to change. Its records are found from
   * the folder of this model, and it has no campaign that varies parameters. Throws a {@link
   * ModelException} if there is an error.
   */
  public StructuralModel structure() {
    return structureAt(path);
  }

  /**
   * Returns the domain model as XMI, or as the text of a .frame model, for saving in UTF-8 as a
   * file. The extension of the file chooses.
   */
  public String textFor(Path file) {
    StructuralModel structure = structureAt(file);
    return ModelFiles.hasExtension(file, "xmi")
        ? Xmi.write(structure)
        : FrameWriter.write(ModelPrinter.print(structure));
  }

  private StructuralModel structureAt(Path target) {
    Problems problems = new Problems();
    List<StructuralModel> found = new ArrayList<>();
    synchronized (READING) {
      problems.attempt(
          () ->
              found.add(
                  Preparation.forConversion(reader.apply(problems), overrides(), problems)
                      .structure()));
      if (problems.hasErrors()) {
        throw new ModelException(problems.list());
      }
      return Relocation.movedTo(found.get(0), path, target, problems);
    }
  }

  /** Returns the model with another value of a parameter, written as in the language: "6 m". */
  public Frame with(String parameter, String value) {
    Map<String, String> more = new LinkedHashMap<>(values);
    more.put(parameter, value);
    return new Frame(path, reader, more);
  }

  /** Returns all errors and warnings. */
  public List<Problem> check() {
    Problems problems = new Problems();
    problems.attempt(() -> Job.prepare(expand(problems), 1, problems).ifPresent(Job::close));
    return problems.list();
  }

  private PreparedModel expand(Problems problems) {
    synchronized (READING) {
      return Preparation.prepare(reader.apply(problems), overrides(), problems);
    }
  }

  private List<ModelFile> overrides() {
    return values.entrySet().stream()
        .map(value -> FrameImporter.parameter(value.getKey() + "=" + value.getValue()))
        .toList();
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
