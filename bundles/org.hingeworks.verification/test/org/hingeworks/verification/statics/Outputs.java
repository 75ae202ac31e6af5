package org.hingeworks.verification.statics;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.verification.Run;

/** The CSV files and the summary of one run, read as a user would read them. */
final class Outputs {
  /** One line of a table, by the names of its columns without their units. */
  record Row(Map<String, String> cells) {
    String text(String column) {
      return Optional.ofNullable(cells.get(column))
          .orElseThrow(() -> new IllegalArgumentException("No " + column + " in " + cells));
    }

    double number(String column) {
      return Double.parseDouble(text(column));
    }

    Vector3 vector(String x, String y, String z) {
      return new Vector3(number(x), number(y), number(z));
    }

    Vector3 translation() {
      return vector("x", "y", "z");
    }

    Vector3 rotation() {
      return vector("rx", "ry", "rz");
    }
  }

  /** A comma that an even number of quotes follows is outside any cell. */
  private static final Pattern COMMA = Pattern.compile(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

  private final Run run;
  private final Map<String, List<Row>> tables = new HashMap<>();
  private final Map<String, JsonObject> summaries = new HashMap<>();

  Outputs(Run run) {
    this.run = run;
    JsonObject summary = JsonParser.parseString(run.text("summary.json")).getAsJsonObject();
    for (JsonElement each : summary.getAsJsonArray("analyses")) {
      summaries.put(each.getAsJsonObject().get("name").getAsString(), each.getAsJsonObject());
    }
  }

  JsonObject summary(Stage stage) {
    return summaries.get(stage.name());
  }

  String status(Stage stage) {
    return summary(stage).get("status").getAsString();
  }

  /** Returns the live rows of a file without its ending, or none if it was not written. */
  List<Row> table(String file) {
    return tables.computeIfAbsent(file + ".csv", this::read);
  }

  List<Row> table(Stage stage, String name) {
    return table(stage.name() + "/" + name);
  }

  /** Returns the rows of the last step, or all rows of a table without steps. */
  List<Row> last(Stage stage, String name) {
    List<Row> rows = table(stage, name);
    return rows.isEmpty() || !rows.get(0).cells().containsKey("step")
        ? rows
        : where(rows, "step", rows.get(rows.size() - 1).text("step"));
  }

  static List<Row> where(List<Row> rows, String column, String text) {
    return rows.stream().filter(row -> row.text(column).equals(text)).toList();
  }

  static Map<String, Row> by(String column, List<Row> rows) {
    return rows.stream().collect(Collectors.toMap(row -> row.text(column), row -> row));
  }

  static double largest(List<Row> rows, ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).map(Math::abs).max().orElse(0);
  }

  private List<Row> read(String file) {
    if (!Files.exists(run.folder().resolve(file))) {
      return List.of();
    }
    List<String> lines = run.text(file).lines().toList();
    String[] names = lines.get(0).replaceAll(" \\(.*?\\)", "").split(",");
    List<Row> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.contains("\"") ? COMMA.split(line, -1) : line.split(",", -1);
      Map<String, String> named = new HashMap<>();
      for (int i = 0; i < names.length; i++) {
        named.put(names[i], cells[i].replace("\"", ""));
      }
      rows.add(new Row(named));
    }
    return rows;
  }
}
