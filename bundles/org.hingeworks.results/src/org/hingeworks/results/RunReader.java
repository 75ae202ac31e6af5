package org.hingeworks.results;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.core.units.Units;

/** Reads a run folder's database. Values are in SI. Failures are {@link OutputException}s. */
public final class RunReader implements AutoCloseable {

  private final Path folder;
  private final Connection connection;

  public RunReader(Path folder) {
    this.folder = folder;
    Properties readOnly = new Properties();
    readOnly.setProperty("open_mode", "1");
    try {
      connection = Database.connect(folder, readOnly);
    } catch (SQLException e) {
      throw new OutputException(folder, e);
    }
    try {
      String format = about("format");
      if (!format.matches("\\d{1,9}") || Integer.parseInt(format) > Database.FORMAT) {
        throw new OutputException(folder, new IOException("a later Hingeworks wrote it"));
      }
    } catch (OutputException e) {
      close();
      throw e;
    }
  }

  private String about(String key) {
    return query("SELECT value FROM about WHERE key = ?", row -> row.getString(1), key).stream()
        .findFirst()
        .orElseThrow(this::damaged);
  }

  private OutputException damaged() {
    return new OutputException(
        folder, new IOException("its database is damaged. Run the model again"));
  }

  /** Returns the version of the states that the folder has saved. */
  public int stateFormat() {
    return query(Database.STATE_FORMAT_QUERY, row -> row.getInt(1)).stream()
        .findFirst()
        .orElseThrow(this::damaged);
  }

  /** Returns the text of summary.json. */
  public JsonObject summary() {
    try {
      return JsonParser.parseString(about("summary")).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      throw damaged();
    }
  }

  /** Returns the texts of the model's files by path, its own first. */
  public Map<String, String> sources() {
    Map<String, String> sources = new LinkedHashMap<>();
    String sql = "SELECT path, text FROM sources ORDER BY position";
    query(sql, row -> Map.entry(row.getString(1), row.getString(2)))
        .forEach(entry -> sources.put(entry.getKey(), entry.getValue()));
    return sources;
  }

  /** Returns the names of the nodes that lie inside members, and are not the model's own. */
  @SuppressWarnings("deprecation")
  public Set<String> innerNodes() {
    Stored nodes = find("", Schema.NODES.id()).orElseThrow(this::damaged);
    Field field = nodes.field();
    int column = field.columns().stream().map(Column::name).toList().indexOf(Variable.INNER.id());
    double[] values = nodes.at(0);
    return IntStream.range(0, field.rows().size())
        .filter(
            row ->
                column < 0
                    ? LegacyRuns.isInner(field.rows().get(row).get(0))
                    : values[row * field.columns().size() + column] > 0)
        .mapToObj(row -> field.rows().get(row).get(0))
        .collect(Collectors.toSet());
  }

  /**
   * Returns the nodes in turn round each surface, by its name. The rows of one surface are a fan of
   * quadrilaterals from its start, the last of which may repeat the start.
   */
  public Map<String, List<String>> outlines() {
    Map<String, List<String>> outlines = new HashMap<>();
    for (List<String> row :
        find("", Schema.OUTLINES.id()).map(table -> table.field().rows()).orElse(List.of())) {
      List<String> nodes = outlines.computeIfAbsent(row.get(0), member -> new ArrayList<>());
      row.stream().skip(1).filter(node -> !nodes.contains(node)).forEachOrdered(nodes::add);
    }
    return outlines;
  }

  /** Returns the number of the last step. Step 0 is the state at the start; -1 means no steps. */
  public int lastStep(String analysis) {
    String sql =
        "SELECT coalesce(max(step), -1) FROM steps WHERE field IN"
            + " (SELECT id FROM fields WHERE analysis = ? AND value_bytes = 4)";
    return query(sql, row -> row.getInt(1), analysis).get(0);
  }

  public List<String> fieldNames(String analysis) {
    String sql = "SELECT name FROM fields WHERE analysis = ? ORDER BY id";
    return query(sql, row -> row.getString(1), analysis);
  }

  /** Returns a field or a table of an analysis, or of the model if the analysis is "". */
  public Optional<Stored> find(String analysis, String name) {
    String sql =
        "SELECT id, value_bytes, key_names, rows FROM fields WHERE analysis = ? AND name = ?";
    return query(sql, row -> stored(name, row), analysis, name).stream().findFirst();
  }

  private Stored stored(String name, ResultSet found) throws SQLException {
    int id = found.getInt(1);
    String sql = "SELECT name, unit FROM columns WHERE field = ? ORDER BY position";
    List<Column> columns = query(sql, row -> column(row.getString(1), row.getString(2)), id);
    List<List<String>> rows = new ArrayList<>();
    JsonParser.parseString(found.getString(4))
        .getAsJsonArray()
        .forEach(row -> rows.add(SummaryJson.texts(row)));
    List<String> keyNames = SummaryJson.texts(JsonParser.parseString(found.getString(3)));
    Field field = new Field(name, keyNames, rows, columns, Field.Listing.LAST_STEP);
    return new Stored(
        RowKey.DISTANCE.indexIn(keyNames) < 0 ? field : field.at(distances(field, id)),
        id,
        found.getInt(2));
  }

  @SuppressWarnings("deprecation")
  private double[] distances(Field field, int id) {
    boolean kept =
        !query("SELECT 1 FROM sqlite_master WHERE name = 'distances'", row -> 1).isEmpty();
    List<byte[]> found =
        kept
            ? query("SELECT data FROM distances WHERE field = ?", row -> row.getBytes(1), id)
            : List.of();
    double[] distances =
        found.isEmpty() ? LegacyRuns.distances(field) : Database.doubles(found.get(0));
    if (distances.length != field.rows().size()) {
      throw damaged();
    }
    return distances;
  }

  private static Column column(String name, String unit) {
    return unit.isEmpty() ? Column.plain(name) : new Column(name, Units.of(unit));
  }

  private <T> List<T> query(String sql, Database.RowReader<T> reader, Object... arguments) {
    try {
      return Database.query(connection, sql, reader, arguments);
    } catch (SQLException e) {
      throw new OutputException(folder, e);
    } catch (JsonParseException | IllegalStateException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw new OutputException(folder, e);
    }
  }

  /** A field whose values can be read. */
  public final class Stored {
    private final Field field;
    private final int id;
    private final int valueBytes;

    private Stored(Field field, int id, int valueBytes) {
      this.field = field;
      this.id = id;
      this.valueBytes = valueBytes;
    }

    public Field field() {
      return field;
    }

    /** Returns whether this has values for each step. Otherwise it is a table. */
    public boolean hasSteps() {
      return valueBytes == Float.BYTES;
    }

    /** Returns the values at a step. Those of a table are at step 0. */
    public double[] at(int step) {
      String sql =
          "SELECT data FROM steps WHERE field = ? AND step <= ? ORDER BY step DESC LIMIT 1";
      ByteBuffer data =
          query(sql, row -> ByteBuffer.wrap(row.getBytes(1)), id, step).stream()
              .filter(found -> found.remaining() >= valueBytes * field.size())
              .findFirst()
              .orElseThrow(RunReader.this::damaged);
      data.order(ByteOrder.LITTLE_ENDIAN);
      double[] values = new double[field.size()];
      Arrays.setAll(values, i -> valueBytes == Float.BYTES ? data.getFloat() : data.getDouble());
      return values;
    }
  }
}
