package org.hingeworks.results;

import com.google.gson.JsonArray;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import org.eclipse.jdt.annotation.Nullable;
import org.sqlite.JDBC;

/**
 * Writes results.sqlite; docs/results.md describes its tables. It commits at checkpoints only, so
 * that whatever ends the process leaves it at one of them.
 */
final class Database implements AutoCloseable {
  static final String FILE = "results.sqlite";

  /** The version of the run folder's format. */
  static final int FORMAT = 1;

  /** Gives the version of the saved states, once a run has begun. Version 1 is not stated. */
  static final String STATE_FORMAT_QUERY =
      "SELECT coalesce((SELECT value FROM about WHERE key = 'states'), 1) FROM about"
          + " WHERE key = 'frame'";

  private static final String TABLES =
      """
      CREATE TABLE IF NOT EXISTS about (key TEXT PRIMARY KEY, value TEXT NOT NULL);
      CREATE TABLE IF NOT EXISTS sources (position INTEGER PRIMARY KEY, path TEXT NOT NULL,
        text TEXT NOT NULL);
      CREATE TABLE IF NOT EXISTS fields (id INTEGER PRIMARY KEY, analysis TEXT NOT NULL,
        name TEXT NOT NULL, value_bytes INTEGER NOT NULL, key_names TEXT NOT NULL,
        rows TEXT NOT NULL);
      CREATE TABLE IF NOT EXISTS columns (field INTEGER NOT NULL, position INTEGER NOT NULL,
        name TEXT NOT NULL, unit TEXT NOT NULL, PRIMARY KEY (field, position));
      CREATE TABLE IF NOT EXISTS distances (field INTEGER PRIMARY KEY, data BLOB NOT NULL);
      CREATE TABLE IF NOT EXISTS steps (field INTEGER NOT NULL, step INTEGER NOT NULL,
        data BLOB NOT NULL, PRIMARY KEY (field, step));
      CREATE TABLE IF NOT EXISTS analyses (name TEXT PRIMARY KEY, fingerprint TEXT NOT NULL,
        summary TEXT);
      CREATE TABLE IF NOT EXISTS states (analysis TEXT NOT NULL, step INTEGER NOT NULL,
        kept INTEGER NOT NULL, output BLOB, solver BLOB NOT NULL, PRIMARY KEY (analysis, step))\
      """;

  /** Reads a value out of a row. */
  @FunctionalInterface
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final Connection connection;
  private final PreparedStatement addStep;

  /** Opens the database of a folder, or makes one. */
  Database(Path folder) throws SQLException {
    connection = connect(folder, new Properties());
    try (java.sql.Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA page_size = 32768");
      statement.execute("PRAGMA synchronous = OFF");
      connection.setAutoCommit(false);
      for (String command : TABLES.split(";")) {
        statement.execute(command);
      }
      addStep = connection.prepareStatement("INSERT INTO steps VALUES (?, ?, ?)");
      execute("INSERT OR IGNORE INTO about VALUES ('format', ?)", String.valueOf(FORMAT));
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  static void loadDriver() {
    try (Connection scratch = JDBC.createConnection(JDBC.PREFIX + ":memory:", new Properties())) {
      query(scratch, "SELECT ?", row -> row.getInt(1), new Object[] {1});
    } catch (SQLException e) {
      throw new IllegalStateException("SQLite cannot be loaded", e);
    }
  }

  /** As a URI, the path may hold any character. */
  static Connection connect(Path folder, Properties options) throws SQLException {
    options.setProperty("jdbc.get_generated_keys", "false");
    return JDBC.createConnection(JDBC.PREFIX + folder.resolve(FILE).toUri(), options);
  }

  static byte[] bytes(double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
    return bytes.array();
  }

  static double[] doubles(byte[] bytes) {
    double[] values = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
    return values;
  }

  void about(String key, String value) throws SQLException {
    execute("INSERT OR REPLACE INTO about VALUES (?, ?)", key, value);
  }

  /** Returns the id of a field, which is new unless an earlier try has declared it. */
  int declare(String analysis, Field field, int valueBytes) throws SQLException {
    List<Integer> known =
        query(
            "SELECT id FROM fields WHERE analysis = ? AND name = ?",
            row -> row.getInt(1),
            analysis,
            field.name());
    if (!known.isEmpty()) {
      return known.get(0);
    }
    int id = query("SELECT coalesce(max(id), 0) + 1 FROM fields", row -> row.getInt(1)).get(0);
    JsonArray rows = new JsonArray();
    field.rows().forEach(keys -> rows.add(SummaryJson.array(keys)));
    String keyNames = SummaryJson.array(field.keyNames()).toString();
    execute(
        "INSERT INTO fields VALUES (?, ?, ?, ?, ?, ?)",
        id,
        analysis,
        field.name(),
        valueBytes,
        keyNames,
        rows.toString());
    if (field.distances().length > 0) {
      execute("INSERT OR REPLACE INTO distances VALUES (?, ?)", id, bytes(field.distances()));
    }
    for (int c = 0; c < field.columns().size(); c++) {
      Column column = field.columns().get(c);
      execute(
          "INSERT INTO columns VALUES (?, ?, ?, ?)", id, c, column.name(), column.unit().symbol());
    }
    return id;
  }

  void table(String analysis, Table table) throws SQLException {
    step(declare(analysis, table.field(), Double.BYTES), 0, bytes(table.values()));
  }

  void step(int field, int step, byte[] data) throws SQLException {
    addStep.setInt(1, field);
    addStep.setInt(2, step);
    addStep.setBytes(3, data);
    addStep.executeUpdate();
  }

  /** Deletes what an analysis wrote after a step, and its tables. With step -1, all of it. */
  void discard(String analysis, int after) throws SQLException {
    String own = "(SELECT id FROM fields WHERE analysis = ?1)";
    String doomed = "(SELECT id FROM fields WHERE analysis = ?1 AND (value_bytes = 8 OR ?2 < 0))";
    execute(
        "DELETE FROM steps WHERE field IN " + doomed + " OR step > ?2 AND field IN " + own,
        analysis,
        after);
    execute("DELETE FROM columns WHERE field IN " + doomed, analysis, after);
    execute("DELETE FROM distances WHERE field IN " + doomed, analysis, after);
    execute("DELETE FROM fields WHERE id IN " + doomed, analysis, after);
    execute("DELETE FROM states WHERE analysis = ? AND (step > ? OR step < 0)", analysis, after);
    execute("DELETE FROM analyses WHERE name = ?", analysis);
  }

  void execute(String sql, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = prepare(connection, sql, values)) {
      statement.executeUpdate();
    }
  }

  <T> List<T> query(String sql, RowReader<T> reader, Object... values) throws SQLException {
    return query(connection, sql, reader, values);
  }

  static <T> List<T> query(Connection connection, String sql, RowReader<T> reader, Object[] values)
      throws SQLException {
    try (PreparedStatement statement =
            prepare(connection, sql, Arrays.copyOf(values, values.length));
        ResultSet rows = statement.executeQuery()) {
      List<T> found = new ArrayList<>();
      while (rows.next()) {
        found.add(reader.read(rows));
      }
      return found;
    }
  }

  private static PreparedStatement prepare(
      Connection connection, String sql, @Nullable Object[] values) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  void commit() throws SQLException {
    connection.commit();
  }

  /** Drops all since the last commit. */
  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
