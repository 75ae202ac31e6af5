package org.hingeworks.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the schema declares is stored by itself, and read back from runs old and new. */
class SchemaTest {
  private static final UnitSystem UNITS = UnitSystem.DEFAULT;

  @TempDir Path folder = Path.of("");

  private void write(Table... tables) {
    try (RunWriter writer = new RunWriter(folder)) {
      writer.model("frame", 1, Map.of(), List.of(tables));
      writer.finish("model", List.of());
    }
  }

  private void sql(String command) throws SQLException {
    try (Connection connection = Database.connect(folder, new Properties());
        var statement = connection.createStatement()) {
      statement.execute(command);
    }
  }

  private double[] storedDistances() {
    try (RunReader reader = new RunReader(folder)) {
      return reader.find("", "member-forces").orElseThrow().field().distances();
    }
  }

  @Test
  void namesAreUniqueAndInTheManual() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("hingeworks.root"), "docs/results.md"));
    assertEquals(
        Schema.values().length, Stream.of(Schema.values()).map(Schema::id).distinct().count());
    for (Schema schema : Schema.values()) {
      List<Column> columns = schema.columns(UNITS).list();
      assertEquals(
          columns.size(), columns.stream().map(Column::name).distinct().count(), schema.id());
      assertTrue(
          manual.contains('`' + schema.id().replaceFirst("^watched-.*", "watched-*") + '`'),
          schema.id());
    }
  }

  @Test
  void aDistanceIsStoredInFullAndAnOlderRunGivesItsKey() throws SQLException {
    List<String> keys = List.of("member", "element", "distance (mm)");
    Field field =
        new Field(
            "member-forces",
            keys,
            List.of(List.of("G", "1", "333.3333")),
            List.of(),
            Field.Listing.LAST_STEP);
    write(new Table(field.at(new double[] {1 / 3.0}), new double[0]));
    assertArrayEquals(new double[] {1 / 3.0}, storedDistances());
    sql("DROP TABLE distances");
    assertArrayEquals(new double[] {0.3333333}, storedDistances(), 1e-15);
  }

  @Test
  void aNodeIsInnerByItsColumnAndInAnOlderRunByItsName() throws SQLException {
    Table.Builder nodes = Schema.NODES.table(UNITS);
    nodes.add(List.of("A/1"), 0, 0, 0, 0);
    nodes.add(List.of("B"), 0, 0, 1, 1);
    write(nodes.build());
    try (RunReader reader = new RunReader(folder)) {
      assertEquals(Set.of("B"), reader.innerNodes());
    }
    sql("DELETE FROM columns WHERE name = 'inner'");
    try (RunReader reader = new RunReader(folder)) {
      assertEquals(Set.of("A/1"), reader.innerNodes());
    }
  }

  @Test
  void anOutlineHasAnyNumberOfNodes() {
    Table.Builder outlines = Schema.OUTLINES.table(UNITS);
    outlines.add(List.of("Three", "a", "b", "c", "a"));
    outlines.add(List.of("Five", "a", "b", "c", "d"));
    outlines.add(List.of("Five", "a", "d", "e", "a"));
    write(outlines.build());
    try (RunReader reader = new RunReader(folder)) {
      assertEquals(
          Map.of("Three", List.of("a", "b", "c"), "Five", List.of("a", "b", "c", "d", "e")),
          reader.outlines());
    }
  }

  @Test
  void aKeyOrAnAxisThatIsNotDeclaredIsAFault() {
    assertEquals(3, Schema.HINGES.indexOf(RowKey.DISTANCE));
    assertThrows(IllegalArgumentException.class, () -> Schema.NODES.indexOf(RowKey.MEMBER));
    assertThrows(IllegalArgumentException.class, () -> Variable.DRIFT.along("z"));
  }
}
