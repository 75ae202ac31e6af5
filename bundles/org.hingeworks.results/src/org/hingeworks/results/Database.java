package org.hingeworks.results;

import com.google.gson.JsonArray;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Properties;
import org.sqlite.JDBC;

/** Writes results.sqlite. docs/results.md describes its tables. */
final class Database implements AutoCloseable {
  static final String FILE = "results.sqlite";

  /** The version of the run folder's format. */
  static final int FORMAT = 1;

  private static final String SCHEMA =
      """
      PRAGMA page_size = 32768;
      PRAGMA journal_mode = OFF;
      PRAGMA synchronous = OFF;
      CREATE TABLE about (key TEXT PRIMARY KEY, value TEXT NOT NULL);
      CREATE TABLE sources (position INTEGER PRIMARY KEY, path TEXT NOT NULL, text TEXT NOT NULL);
      CREATE TABLE fields (id INTEGER PRIMARY KEY, analysis TEXT NOT NULL, name TEXT NOT NULL,
        value_bytes INTEGER NOT NULL, key_names TEXT NOT NULL, rows TEXT NOT NULL);
      CREATE TABLE columns (field INTEGER NOT NULL, position INTEGER NOT NULL, name TEXT NOT NULL,
        unit TEXT NOT NULL, PRIMARY KEY (field, position));
      CREATE TABLE steps (field INTEGER NOT NULL, step INTEGER NOT NULL, data BLOB NOT NULL,
        PRIMARY KEY (field, step))""";

  private final Connection connection;
  private final PreparedStatement addStep;
  private int fields;

  Database(Path folder) throws SQLException {
    connection = connect(folder, new Properties());
    try (java.sql.Statement statement = connection.createStatement()) {
      for (String command : SCHEMA.split(";")) {
        statement.execute(command);
      }
    }
    connection.setAutoCommit(false);
    addStep = connection.prepareStatement("INSERT INTO steps VALUES (?, ?, ?)");
    about("format", String.valueOf(FORMAT));
  }

  /** As a URI, the path may hold any character. */
  static Connection connect(Path folder, Properties options) throws SQLException {
    options.setProperty("jdbc.get_generated_keys", "false");
    return JDBC.createConnection(JDBC.PREFIX + folder.resolve(FILE).toUri(), options);
  }

  void about(String key, String value) throws SQLException {
    insert("INSERT INTO about VALUES (?, ?)", key, value);
  }

  void source(String path, String text) throws SQLException {
    insert("INSERT INTO sources (path, text) VALUES (?, ?)", path, text);
  }

  /** Returns the new field's id. */
  int declare(String analysis, Field field, int valueBytes) throws SQLException {
    int id = ++fields;
    JsonArray rows = new JsonArray();
    field.rows().forEach(keys -> rows.add(SummaryJson.array(keys)));
    String keyNames = SummaryJson.array(field.keyNames()).toString();
    insert(
        "INSERT INTO fields VALUES (?, ?, ?, ?, ?, ?)",
        id,
        analysis,
        field.name(),
        valueBytes,
        keyNames,
        rows.toString());
    for (int c = 0; c < field.columns().size(); c++) {
      Column column = field.columns().get(c);
      insert(
          "INSERT INTO columns VALUES (?, ?, ?, ?)", id, c, column.name(), column.unit().symbol());
    }
    return id;
  }

  void table(String analysis, Table table) throws SQLException {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * table.values().length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(table.values());
    step(declare(analysis, table.field(), Double.BYTES), 0, bytes.array());
  }

  void step(int field, int step, byte[] data) throws SQLException {
    addStep.setInt(1, field);
    addStep.setInt(2, step);
    addStep.setBytes(3, data);
    addStep.executeUpdate();
  }

  private void insert(String sql, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      statement.executeUpdate();
    }
  }

  @Override
  public void close() throws SQLException {
    try (connection) {
      connection.commit();
    }
  }
}
