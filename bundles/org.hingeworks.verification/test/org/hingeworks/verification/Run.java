package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.cli.Main;
import org.hingeworks.core.text.Folders;
import org.hingeworks.results.Field;
import org.hingeworks.results.RunReader;

/** One command, run in this process, with what it printed and its run folder. */
public record Run(int status, String out, String err, Path folder) {
  public static final Path ROOT = Path.of(System.getProperty("hingeworks.root"));
  public static final Path EXAMPLES = ROOT.resolve("examples");

  /** What a model writes for the folder of the El Centro records. */
  private static final String RECORDS = "RECORDS/";

  /** Returns a new, empty folder under the build's own. */
  public static Path scratch() {
    try {
      Path parent = ROOT.resolve("bundles/org.hingeworks.verification/target/runs");
      return Files.createTempDirectory(Files.createDirectories(parent), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a file into a new folder. */
  public static Path file(String name, String text) {
    try {
      return Files.writeString(
          scratch().resolve(name), text.replace(RECORDS, EXAMPLES.resolve("records") + "/"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Run command(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    List<String> words = Arrays.stream(arguments).map(String::valueOf).toList();
    int status =
        Main.execute(new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
    Path folder = words.contains("--out") ? Path.of(words.get(words.indexOf("--out") + 1)) : ROOT;
    return new Run(status, out.toString(), err.toString(), folder);
  }

  /** Returns a command that runs in a process of its own. */
  public static ProcessBuilder process(Object... arguments) {
    return new ProcessBuilder(
        Stream.concat(
                Stream.of(
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName()),
                Stream.of(arguments))
            .map(String::valueOf)
            .toList());
  }

  /** Runs a file, whatever comes of it. */
  public static Run attempt(Path file, Object... options) {
    List<Object> arguments = new ArrayList<>(List.of("run", file, "--out", scratch()));
    arguments.addAll(List.of(options));
    return command(arguments.toArray());
  }

  /** Runs a model, whatever comes of it. */
  public static Run attempt(String model, Object... options) {
    return attempt(file("model.frame", model), options);
  }

  /** Runs a file, which must complete. An example must also draw no needless warning. */
  public static Run of(Path file, Object... options) {
    Run run = attempt(file, options).expect(0);
    ExampleWarnings.assertNoneIsNeedless(file, List.of(options), run);
    return run;
  }

  /** Runs a model, which must complete. */
  public static Run of(String model, Object... options) {
    return attempt(model, options).expect(0);
  }

  /** Requires an exit status, and words among the messages. */
  public Run expect(int expected, String... messages) {
    assertEquals(expected, status, err);
    for (String message : messages) {
      assertTrue(err.contains(message), "No '" + message + "' in: " + err);
    }
    return this;
  }

  /** Returns one value at every step, in the model's units. The keys start the name of its row. */
  public double[] history(String analysis, String field, String column, String... keys) {
    try (RunReader reader = new RunReader(folder)) {
      RunReader.Stored stored = reader.find(analysis, field).orElseThrow();
      int index = stored.field().indexOf(column, keys);
      return IntStream.rangeClosed(0, Math.max(0, reader.lastStep(analysis)))
          .mapToDouble(step -> stored.field().shown(index, stored.at(step)))
          .toArray();
    }
  }

  /** Returns one value at the last step, or of a table. */
  public double value(String analysis, String field, String column, String... keys) {
    return column(analysis, field, column, keys)[0];
  }

  /** Returns the last values of all rows whose names start with the keys. */
  public double[] column(String analysis, String field, String column, String... keys) {
    try (RunReader reader = new RunReader(folder)) {
      RunReader.Stored stored = reader.find(analysis, field).orElseThrow();
      Field shape = stored.field();
      double[] values = stored.at(Integer.MAX_VALUE);
      int width = shape.columns().size();
      int within = shape.indexOf(column, keys) % width;
      return IntStream.range(0, shape.rows().size())
          .filter(row -> shape.rows().get(row).subList(0, keys.length).equals(List.of(keys)))
          .mapToDouble(row -> shape.shown(row * width + within, values))
          .toArray();
    }
  }

  public double[] curve(String analysis, String column) {
    return history(analysis, "curve", column);
  }

  /** Returns the last displacement of a node. */
  public double moved(String analysis, String node, String direction) {
    return value(analysis, "displacements", direction, node);
  }

  /** Returns an analysis's part of summary.json. */
  public JsonObject summary(String analysis) {
    try (RunReader reader = new RunReader(folder)) {
      return reader.summary().getAsJsonArray("analyses").asList().stream()
          .map(JsonElement::getAsJsonObject)
          .filter(json -> json.get("name").getAsString().equals(analysis))
          .findFirst()
          .orElseThrow();
    }
  }

  /** Deletes the run folder. */
  public void discard() {
    try {
      Folders.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String text(String file) {
    try {
      return Files.readString(folder.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a column, from 0, of one of a deck's output files. */
  public double[] printed(String file, int column) {
    return text(file)
        .lines()
        .filter(line -> !line.startsWith("#") && !line.isBlank())
        .mapToDouble(line -> Double.parseDouble(line.strip().split(" +")[column]))
        .toArray();
  }
}
