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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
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
    return new Stored(field, id, found.getInt(2));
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
