package org.hingeworks.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.conversion.Relocation;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.Model;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Preparation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands share: opening a model, and reporting its problems. */
abstract class ModelCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final picocli.CommandLine.ParameterException misuse(String message) {
    return new picocli.CommandLine.ParameterException(spec.commandLine(), message);
  }

  /** Reads and expands a model. Takes new values of parameters, as NAME=VALUE. */
  static Optional<PreparedModel> expand(Path path, List<String> values, Problems problems) {
    try {
      ModelFile file = ModelFiles.open(path, Location.of(path.toString()), problems);
      return Optional.of(Preparation.prepare(file, overrides(values, problems), problems));
    } catch (InputException e) {
      problems.add(e);
      return Optional.empty();
    }
  }

  private static List<ModelFile> overrides(List<String> values, Problems problems) {
    List<ModelFile> overrides = new ArrayList<>();
    values.forEach(value -> problems.attempt(() -> overrides.add(FrameImporter.parameter(value))));
    return overrides;
  }

  /** Prints the problems, and returns whether any is an error. */
  final boolean report(Problems problems) {
    problems.list().forEach(err()::println);
    return problems.hasErrors();
  }

  /** Checks a model, and writes its statements in another format. */
  final int convert(Path source, Path target, Function<Model, String> format) {
    return convert(
        source,
        List.of(),
        target,
        (file, structure, problems) -> format.apply(Relocation.movedTo(file, target)));
  }

  /** Checks a model, and writes its domain model in a format. */
  final int convertStructure(
      Path source, List<String> values, Path target, Function<StructuralModel, String> format) {
    return convert(
        source,
        values,
        target,
        (file, structure, problems) ->
            format.apply(Relocation.movedTo(structure, source, target, problems)));
  }

  /** Gives the new text of a sound model, from its file or from its domain model. */
  @FunctionalInterface
  private interface Conversion {
    String text(ModelFile file, StructuralModel structure, Problems problems);
  }

  private int convert(Path source, List<String> values, Path target, Conversion conversion) {
    Problems problems = new Problems();
    List<String> text = new ArrayList<>();
    problems.attempt(
        () -> {
          ModelFile file = ModelFiles.open(source, Location.of(source.toString()), problems);
          StructuralModel structure =
              Preparation.forConversion(file, overrides(values, problems), problems).structure();
          text.add(problems.hasErrors() ? "" : conversion.text(file, structure, problems));
        });
    return report(problems) ? Main.BAD_INPUT : write(source, target, text.get(0));
  }

  /** Checks a model, and writes a text of what it expands to. */
  final int convert(
      Path source,
      List<String> values,
      Path target,
      BiFunction<PreparedModel, Problems, String> format) {
    Problems problems = new Problems();
    String text =
        expand(source, values, problems)
            .filter(model -> !problems.hasErrors())
            .map(model -> format.apply(model, problems))
            .orElse("");
    return report(problems) ? Main.BAD_INPUT : write(source, target, text);
  }

  /** A file is replaced whole or not at all. */
  private int write(Path source, Path target, String text) {
    Location place = Location.of(target.toString());
    try {
      if (Files.isDirectory(target) || Files.exists(target) && Files.isSameFile(source, target)) {
        throw new InputException(place, "This is a folder or the input itself. Name another file.");
      }
      Outputs.replace(target, Stream.of(text));
    } catch (IOException e) {
      throw new InputException(place, "Cannot write this file: " + TextFiles.reason(e) + ".");
    }
    out().println("Wrote " + target);
    return Main.DONE;
  }
}
