package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.verification.Programs;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Assumptions;

/**
 * What OpenSees has made of an exported script. A test is skipped where it is not installed, but
 * not in CI.
 */
record OpenSees(Run export) {
  static Run export(Path model, Object... options) {
    Path script = Run.scratch().resolve("script.py");
    Run run =
        Run.command(
            Stream.concat(
                    Stream.of("export", model, "--to", "opensees", "-o", script),
                    Arrays.stream(options))
                .toArray());
    return new Run(run.status(), run.out(), run.err(), script.getParent());
  }

  /** Returns the Python that has OpenSees. */
  static String python() {
    String python = System.getenv().getOrDefault("HINGEWORKS_OPENSEES", "");
    boolean found = !python.isEmpty() && Files.isExecutable(Path.of(python));
    String message = "HINGEWORKS_OPENSEES names no Python with OpenSees";
    assertTrue(found || System.getenv("CI") == null, message);
    Assumptions.assumeTrue(found, message);
    return python;
  }

  /** Runs the script, all of whose analyses must complete. */
  static OpenSees of(Run export) throws IOException {
    export.expect(0);

    ProcessBuilder command =
        new ProcessBuilder(python(), "script.py").directory(export.folder().toFile());
    command.environment().put("OMP_NUM_THREADS", "1");
    Programs.output(command, 0);
    return new OpenSees(export);
  }

  /** Returns the column of a table whose title, without its unit, is the given one. */
  double[] column(String table, String title) {
    List<List<String>> rows =
        export
            .text("script.out/" + table + ".csv")
            .lines()
            .map(line -> List.of(line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)")))
            .toList();
    int index =
        rows.get(0).stream().map(head -> head.replaceAll("\"| \\(.*", "")).toList().indexOf(title);
    return rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row.get(index))).toArray();
  }
}
