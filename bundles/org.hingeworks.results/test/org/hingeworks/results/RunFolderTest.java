package org.hingeworks.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
  @TempDir Path folder = Path.of("");

  private void run(String file, boolean finishes) throws IOException {
    try (RunFolder run = RunFolder.claim(folder)) {
      Files.createDirectories(run.staging().resolve(file).getParent());
      Files.writeString(run.staging().resolve(file), "result");
      if (finishes) {
        run.publish();
      }
    }
  }

  @Test
  void aNewRunReplacesOnlyWhatRunsWrote() throws IOException {
    run("Old/curve.csv", true);
    Files.writeString(folder.resolve("notes.txt"), "mine");
    run("New/curve.csv", true);
    assertFalse(Files.exists(folder.resolve("Old")));
    assertTrue(Files.exists(folder.resolve("New/curve.csv")));
    assertEquals("mine", Files.readString(folder.resolve("notes.txt")));
  }

  @Test
  void aFailedRunLeavesTheEarlierOne() throws IOException {
    run("Old/curve.csv", true);
    run("New/curve.csv", false);
    assertTrue(Files.exists(folder.resolve("Old/curve.csv")));
    assertFalse(Files.exists(folder.resolve("New")));
  }

  @Test
  void twoRunsCannotShareAFolder() {
    try (RunFolder first = RunFolder.claim(folder)) {
      assertThrows(InputException.class, () -> RunFolder.claim(folder));
      assertTrue(Files.exists(first.staging()));
    }
  }

  @Test
  void textStaysTextInCsv() throws IOException {
    Table.Builder table =
        new Table.Builder(
            new Field(
                "t",
                List.of("name"),
                new ArrayList<>(),
                List.of(new Column("x", Units.of("mm"))),
                Field.Listing.LAST_STEP));
    table.add(List.of("=N[1, \"a\"]"), 0.0015);
    CsvFile.write(folder, table.build());
    assertEquals(
        "name,x (mm)\n\"'=N[1, \"\"a\"\"]\",1.5\n", Files.readString(folder.resolve("t.csv")));
  }
}
