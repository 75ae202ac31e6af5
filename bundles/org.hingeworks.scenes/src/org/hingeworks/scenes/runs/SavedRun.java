package org.hingeworks.scenes.runs;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.expansion.LibraryTexts;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.RecordDefinition;
import org.hingeworks.prepare.steps.Inspection;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.results.Outcome;
import org.hingeworks.results.OutputException;
import org.hingeworks.results.RunReader;

/** A run folder that is open for reading, from any thread. */
public final class SavedRun implements AutoCloseable {
  /** The file that makes a folder a run. */
  public static final String DATABASE = "results.sqlite";

  /** The folder, beside a model, in which the workbench keeps its runs. */
  public static final String RUNS = "runs";

  private static final String SET = "set ";
  private final Path folder;
  private final RunReader reader;
  private final Instant written;
  private final String program;
  private final Map<String, String> sources;
  private final RunResults model;
  private final List<Ending> endings = new ArrayList<>();
  private final Map<String, RunResults> analyses = new LinkedHashMap<>();

  /** How an analysis ended, with the lines of its summary. */
  public record Ending(
      String name,
      String kind,
      Optional<String> after,
      String status,
      String message,
      int steps,
      double balanceError,
      double energyError,
      List<String> findings,
      List<String> warnings) {
    public boolean isCompleted() {
      return status.equals(Outcome.Status.COMPLETED.word());
    }
  }

  /** Throws an {@link OutputException} if the folder holds no run that can be read. */
  public SavedRun(Path folder) {
    this.folder = folder;
    written = writtenAt(folder);
    reader = new RunReader(folder);
    sources = reader.sources();
    program = reader.summary().get("program").getAsString();
    model = new RunResults(this, reader, "");
    for (JsonElement each : reader.summary().getAsJsonArray("analyses")) {
      JsonObject json = each.getAsJsonObject();
      Ending ending =
          new Ending(
              json.get("name").getAsString(),
              json.get("kind").getAsString(),
              Optional.ofNullable(json.get("after")).map(JsonElement::getAsString),
              json.get("status").getAsString(),
              json.get("message").getAsString(),
              json.get("steps").getAsInt(),
              json.get("balance_error").getAsDouble(),
              json.get("energy_error").getAsDouble(),
              texts(json, "findings"),
              texts(json, "warnings"));
      endings.add(ending);
      analyses.put(ending.name(), new RunResults(this, reader, ending.name()));
    }
  }

  private static List<String> texts(JsonObject json, String key) {
    return json.getAsJsonArray(key).asList().stream().map(JsonElement::getAsString).toList();
  }

  /** Returns when a file was last changed, or the start of time if it is missing. */
  private static Instant changedAt(Path file) {
    return Instant.ofEpochMilli(file.toFile().lastModified());
  }

  public static Instant writtenAt(Path folder) {
    return changedAt(folder.resolve(DATABASE));
  }

  public Path folder() {
    return folder;
  }

  public Instant written() {
    return written;
  }

  public String name() {
    return ModelFiles.stem(folder);
  }

  public List<Ending> endings() {
    return endings;
  }

  /** Returns the tables of the model: nodes, elements and floors. */
  public RunResults model() {
    return model;
  }

  public List<RunResults> analyses() {
    return List.copyOf(analyses.values());
  }

  public RunResults analysis(String name) {
    return Optional.ofNullable(analyses.get(name)).orElseThrow();
  }

  /** Returns the values that the run gave to parameters, as NAME=VALUE. */
  public List<String> settings() {
    return sources.entrySet().stream()
        .filter(source -> isSetting(source.getKey()))
        .map(source -> source.getValue().replaceFirst("^param ", ""))
        .toList();
  }

  private static boolean isSetting(String source) {
    return source.matches(SET + "\\w*");
  }

  /** Returns where the model was, or where it is if its folder has moved with the run. */
  public Path modelFile() {
    return locate(sources.keySet().iterator().next());
  }

  /** Returns where a file is that the run names. Its path may be relative, or out of date. */
  public Path locate(String source) {
    Path own = Path.of(sources.keySet().iterator().next());
    Path file = Path.of(source);
    if (file.isAbsolute() != own.isAbsolute()) {
      return file.toAbsolutePath().normalize();
    }
    Path within =
        own.toAbsolutePath().normalize().getParent().relativize(file.toAbsolutePath().normalize());
    return locateModel(own).resolveSibling(within).normalize();
  }

  /** The command line names a model from its working folder, which is mostly above the run. */
  private Path locateModel(Path own) {
    Path parent = folder.toAbsolutePath().normalize().getParent();
    List<Path> candidates = new ArrayList<>();
    if (parent.endsWith(RUNS)) {
      candidates.add(parent.resolveSibling(own.getFileName()));
    }
    for (Path above = parent; above != null; above = above.getParent()) {
      candidates.add(above.resolve(own));
    }
    candidates.add(parent.resolve(own.getFileName()));
    return candidates.stream()
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(own.toAbsolutePath());
  }

  /** Returns the text that a file had in this run, if the run read it. */
  public Optional<String> textOf(Path file) {
    Path wanted = file.toAbsolutePath().normalize();
    return sources.entrySet().stream()
        .filter(source -> !isSetting(source.getKey()) && locate(source.getKey()).equals(wanted))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /**
   * Expands the model from the texts that the run kept. Members whose library is no longer at its
   * place are missing.
   *
   * @param setting reads NAME=VALUE as a file that defines a parameter
   */
  public Inspection inspect(Function<String, ModelFile> setting, Problems problems) {
    ModelFile file = ModelFiles.read(modelFile(), sources.values().iterator().next(), problems);
    LibraryTexts texts =
        (path, blame) ->
            textOf(path)
                .orElseThrow(() -> new InputException(blame, "The run did not read " + path + "."));
    return Preparation.inspect(file, settings().stream().map(setting).toList(), texts, problems);
  }

  /** Returns the texts of the model's files by path, its own first. */
  public Map<String, String> sources() {
    return Collections.unmodifiableMap(sources);
  }

  /** Returns the name and the version of the program that made the run. */
  public String program() {
    return program;
  }

  /** Returns the model's files and records that are not as they were in this run. */
  public List<Path> changedFiles() {
    List<Path> changed = new ArrayList<>();
    sources.forEach(
        (source, text) -> {
          Path file = isSetting(source) ? null : locate(source);
          if (file != null && !new Problems().attempt(() -> addChanged(file, text, changed))) {
            changed.add(file);
          }
        });
    return changed;
  }

  /** The run keeps no copy of a record, so its date decides. */
  private void addChanged(Path file, String text, List<Path> changed) {
    if (!TextFiles.read(file, Location.of("")).equals(text.replace("\r\n", "\n"))) {
      changed.add(file);
      return;
    }
    ModelFiles.read(file, text, new Problems())
        .model()
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof RecordDefinition record && record.getFile() != null) {
                Path motion = ModelFiles.sibling(file, record.getFile());
                if (changedAt(motion).isAfter(written)) {
                  changed.add(motion);
                }
              }
            });
  }

  @Override
  public void close() {
    synchronized (reader) {
      reader.close();
    }
  }
}
