package org.hingeworks.campaign.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.results.Column;
import org.hingeworks.results.OutputException;
import org.sqlite.JDBC;

/**
 * What campaign.sqlite holds.
 *
 * @param about facts such as the name and the kind
 * @param sources the texts of the model's files by path, its own first
 */
public record SavedCampaign(
    Map<String, String> about, Map<String, String> sources, List<Listing> listings) {
  public static final String DATABASE = "campaign.sqlite";

  public Optional<Listing> listing(String name) {
    return listings.stream().filter(listing -> listing.name().equals(name)).findFirst();
  }

  public String about(String key) {
    return about.getOrDefault(key, "");
  }

  /** Returns a sentence about each case that has gone wrong or has drawn a warning. */
  public List<String> notes() {
    Listing cases = listing("cases").orElseThrow();
    int status = cases.indexOf("status");
    int message = cases.indexOf("message");
    return cases.rows().stream()
        .filter(row -> !row.get(status).equals("collapsed") && !row.get(message).equals(""))
        .map(row -> "Case " + row.get(0) + " " + row.get(status) + ". " + row.get(message))
        .toList();
  }

  public Path modelFile() {
    return Path.of(sources.keySet().iterator().next());
  }

  /** Returns the values that the campaign was given, as NAME=VALUE. */
  public List<String> settings() {
    return about("settings").lines().toList();
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  void write(Path file) throws SQLException {
    try (Connection connection =
        JDBC.createConnection(JDBC.PREFIX + file.toUri(), new Properties())) {
      connection.setAutoCommit(false);
      write(connection, pairs("about", "key", "value", about));
      write(connection, pairs("sources", "path", "text", sources));
      Listing units =
          new Listing(
              "columns",
              Stream.of("listing", "name", "unit").map(Column::plain).toList(),
              new ArrayList<>());
      for (Listing listing : listings) {
        write(connection, listing);
        listing
            .columns()
            .forEach(
                column ->
                    units.add(List.of(listing.name(), column.name(), column.unit().symbol())));
      }
      write(connection, units);
      connection.commit();
    }
  }

  private static Listing pairs(String name, String key, String value, Map<String, String> map) {
    return new Listing(
        name,
        List.of(Column.plain(key), Column.plain(value)),
        map.entrySet().stream()
            .map(entry -> List.<Object>of(entry.getKey(), entry.getValue()))
            .toList());
  }

  /** SQL cannot tell two names apart by their case, so the second gets its place added. */
  private static void write(Connection connection, Listing listing) throws SQLException {
    Set<String> seen = new HashSet<>();
    StringJoiner names = new StringJoiner(", ", " (", ")");
    for (Column column : listing.columns()) {
      names.add(
          quoted(
              column.name()
                  + (seen.add(column.name().toLowerCase(Locale.ROOT))
                      ? ""
                      : "_" + (listing.columns().indexOf(column) + 1))));
    }
    try (PreparedStatement create =
        connection.prepareStatement("CREATE TABLE " + quoted(listing.name()) + names)) {
      create.execute();
    }
    try (PreparedStatement insert =
        connection.prepareStatement(
            "INSERT INTO "
                + quoted(listing.name())
                + " VALUES (?"
                + ", ?".repeat(listing.columns().size() - 1)
                + ")")) {
      for (List<Object> row : listing.rows()) {
        for (int i = 0; i < row.size(); i++) {
          insert.setObject(i + 1, row.get(i));
        }
        insert.executeUpdate();
      }
    }
  }

  /** Throws an {@link OutputException} if the folder holds no campaign that can be read. */
  public static SavedCampaign read(Path folder) {
    Properties readOnly = new Properties();
    readOnly.setProperty("open_mode", "1");
    try (Connection connection =
        JDBC.createConnection(JDBC.PREFIX + folder.resolve(DATABASE).toUri(), readOnly)) {
      Map<String, String> about = readPairs(connection, "about");
      CampaignFolder.requireKnown(about.getOrDefault("format", ""));
      Map<String, List<Column>> layouts = new LinkedHashMap<>();
      for (List<Object> row : read(connection, "columns")) {
        String unit = row.get(2).toString();
        layouts
            .computeIfAbsent(row.get(0).toString(), key -> new ArrayList<>())
            .add(new Column(row.get(1).toString(), Units.parse(unit).orElse(Unit.NONE)));
      }
      List<Listing> listings = new ArrayList<>();
      for (Map.Entry<String, List<Column>> layout : layouts.entrySet()) {
        listings.add(
            new Listing(layout.getKey(), layout.getValue(), read(connection, layout.getKey())));
      }
      return new SavedCampaign(about, readPairs(connection, "sources"), listings);
    } catch (SQLException | IOException e) {
      throw new OutputException(folder, e);
    }
  }

  private static Map<String, String> readPairs(Connection connection, String table)
      throws SQLException {
    Map<String, String> pairs = new LinkedHashMap<>();
    read(connection, table).forEach(row -> pairs.put(row.get(0).toString(), row.get(1).toString()));
    return pairs;
  }

  private static List<List<Object>> read(Connection connection, String table) throws SQLException {
    try (PreparedStatement query =
            connection.prepareStatement("SELECT * FROM " + quoted(table) + " ORDER BY rowid");
        ResultSet found = query.executeQuery()) {
      List<List<Object>> rows = new ArrayList<>();
      while (found.next()) {
        List<Object> row = new ArrayList<>();
        for (int i = 1; i <= found.getMetaData().getColumnCount(); i++) {
          row.add(Objects.requireNonNullElse(found.getObject(i), Double.NaN));
        }
        rows.add(row);
      }
      return rows;
    }
  }
}
