package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hingeworks.verification.Programs;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scripts behind the OpenSees figures of the manual still give them. */
class OpenSeesReferencesTest {
  private static final Path PAGE = Run.ROOT.resolve("docs/verification.md");

  private static String references(int status, String... arguments) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder("sh", Run.ROOT.resolve("releng/references").toString());
    command.command().addAll(List.of(arguments));
    command.environment().put("HINGEWORKS_OPENSEES", OpenSees.python());
    return Programs.output(command, status);
  }

  @Test
  void everyTableHasAScriptAndTheQuickOnesAgree() throws IOException {
    String printed = references(0, "--quick");
    assertTrue(printed.contains("agrees    peak (m): 0.08789"), printed);
  }

  /** The figure is changed by a twentieth of a per cent. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "| peak (m) | 0.087898 |; | peak (m) | 0.087942 |; DIFFERS   peak (m)",
        "| peak (m) | 0.087898 |; | top (m) | 0.087898 |; DIFFERS   top (m): nan",
        "### Case E, buckling brace; ### Case Z; Case Z: NO SCRIPT"
      })
  void aPageThatDiffersFails(String right, String wrong, String message) throws IOException {
    Path page = Run.file("page.md", Files.readString(PAGE).replace(right, wrong));
    String printed = references(1, "takeda law", "--page", page.toString());
    assertTrue(printed.contains(message), printed);
  }
}
