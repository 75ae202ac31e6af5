package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hingeworks.core.problems.Location;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Workspace;
import org.hingeworks.model.frame.ParameterDefinition;
import org.hingeworks.results.OutputException;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What asks for too much is refused quickly, by the command line and by the editor. */
@Timeout(20)
class LimitsTest {
  static final Workspace DISK = new Disk();

  @NonNullByDefault
  private static final class Disk implements Workspace {
    @Override
    public Optional<String> openText(Path path) {
      return Optional.empty();
    }

    @Override
    public Collection<Path> models() {
      return List.of();
    }
  }

  private static final String BAR =
      """
      units m, kN
      material S steel { fy 235 MPa }
      section R round { diameter 0.1  material S }
      node A at (0, 0, 0)
      node B at (0, 0, 3)
      member M from A to B section R
      support A fixed
      load L { force B x 1 }
      """;

  private static String chain(int length, IntFunction<String> line) {
    return IntStream.range(0, length).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  static Stream<List<String>> excesses() {
    return Stream.of(
        List.of("for i in 0..1e9 { node N[i] at (i, 0, 0) }", "over a million values"),
        List.of("for i in 0..99999, j in 0..99999 { }", "two million times"),
        List.of("for i in 0..9999 { load W[i] { force N[0..999998] x 1 } }", "five million"),
        List.of("for i in 0..599999 { node N[i] at (i, 0, 0) }", "the limit is 500000"),
        List.of(
            "for i in 0..9999 { section S[i] round { diameter 1  material S } }",
            "the limit is 5000"),
        List.of("for i in 0..99999 { support Lost fixed }", "too many errors"),
        List.of(
            "for i in 0..9999 { member E[i] from A to B section R { divisions 200 } }",
            "a million elements"),
        List.of(
            "load D[0] { include L } for i in 1..60 { load D[i] { include D[i - 1], D[i - 1] } }",
            "five million"),
        List.of("param a = " + "(".repeat(10_000) + "1" + ")".repeat(10_000), "nested too deeply"),
        List.of(
            "param a = " + "(\n".repeat(10_000) + "1" + ")\n".repeat(10_000), "nested too deeply"),
        List.of("param a = " + "a[".repeat(10_000) + "1" + "]".repeat(10_000), "nested too deeply"),
        List.of("if 1 < 2 {\n".repeat(10_000) + "}".repeat(10_000), "nested too deeply"),
        List.of("param a = " + "- ".repeat(10_000) + "1", "nested too deeply"),
        List.of("param a = 1" + " + 1".repeat(10_000), "nested too deeply"),
        List.of(chain(9000, i -> "param p" + i + " = p" + (i + 1)), "too long a chain"),
        List.of("import \"model.frame\"", "imports this file in turn"),
        List.of("param a = 1e999", "no finite value"),
        List.of("param a = 0 / 0", "no finite value"),
        List.of("analysis " + "x".repeat(300) + " static { apply L }", "at most 64"),
        List.of(
            "analysis P pushover { apply L  control B x  to 1  step 1e-12 }", "ten million steps"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("excesses")
  void aModelPastALimit(List<String> excess) {
    Path file = Run.file("model.frame", BAR + excess.get(0));
    Run.command("check", file).expect(2, excess.get(1));
    Document document = DISK.read(file, Location.of(""));
    assertTrue(Checked.of(document).marks().toString().contains(excess.get(1)));
    assertTrue(document.all(ParameterDefinition.class).size() <= 9000);
  }

  @Test
  void importsHaveADepth() throws IOException {
    Path first = Run.file("f0.frame", "import f1");
    for (int i = 1; i < 50; i++) {
      Files.writeString(first.resolveSibling("f" + i + ".frame"), "import f" + (i + 1));
    }
    Run.command("check", first).expect(2, "more than 32 deep");
  }

  @Test
  void aDeckCannotClaimTwoBillionNodes() {
    Run.command("check", Run.file("deck.txt", "'a'\n1\n'b'\n2000000000, 3\n"))
        .expect(2, ":4:1:", "from 2 to 1000000");
    Run.command("record", Run.file("x.acc", "'dt', 0.01\n'unit', 'mm'\n9999999*1.0\n"))
        .expect(2, ":3:1:", "five million");
  }

  private static String xmi(String head, String body) {
    return head
        + "<frame:Model xmlns:frame=\"urn:hingeworks:frame:1\""
        + " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\">"
        + body
        + "</frame:Model>";
  }

  @Test
  void xmiLoadsNothingFromOutside() {
    Path other = Run.file("other.txt", "Hidden");
    Run run =
        Run.command(
            "check",
            Run.file(
                "model.xmi",
                xmi(
                    "<!DOCTYPE m [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>",
                    "<name>&e;</name>")));
    assertFalse(run.expect(2, "DOCTYPE").err().contains("Hidden"));
    Run.command(
            "check",
            Run.file(
                "model.xmi",
                xmi("", "<statements xsi:type=\"frame:Plane\" href=\"" + other.toUri() + "#/\"/>")))
        .expect(2);
    Run.command(
            "check",
            Run.file(
                "model.xmi",
                xmi(
                    "",
                    "<statements xsi:type=\"frame:Branch\">"
                        + "<body xsi:type=\"frame:Branch\">".repeat(10_000)
                        + "</body>".repeat(10_000)
                        + "</statements>")))
        .expect(2, "depth");
  }

  /** Only XMI can give a name that the language could not. */
  @ParameterizedTest
  @ValueSource(strings = {"../../Push", "=1+1", "a'); DROP TABLE steps"})
  void aNameIsOnlyAName(String name) throws IOException {
    Path xmi = Run.scratch().resolve("model.xmi");
    Run.command(
            "export",
            Run.file("model.frame", BAR + "analysis Push static { apply L }"),
            "--to",
            "xmi",
            "-o",
            xmi)
        .expect(0);
    Files.writeString(xmi, Files.readString(xmi).replace("\"Push\"", '"' + name + '"'));
    Run.attempt(xmi).expect(2, "a name has only letters");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      UPDATE about SET value = '99' WHERE key = 'format'  | a later Hingeworks
      DELETE FROM about                                   | damaged
      DROP TABLE steps                                    | damaged
      UPDATE steps SET data = x'00'                       | damaged
      UPDATE fields SET rows = '[['                       | damaged
      """)
  void aRunFolderSaysWhatIsWrongWithIt(String change, String words) throws SQLException {
    Run run = Run.of(BAR + "analysis Push static { apply L }");
    try (var database =
            DriverManager.getConnection("jdbc:sqlite:" + run.folder().resolve("results.sqlite"));
        var statement = database.createStatement()) {
      statement.execute(change);
    }
    String message =
        assertThrows(OutputException.class, () -> run.moved("Push", "B", "x")).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aRunCannotGoOnFromADamagedFolder() throws IOException {
    Path model = Run.file("model.frame", BAR + "analysis Push static { apply L }");
    Run run = Run.of(model);
    Files.writeString(run.folder().resolve("results.sqlite"), "no database at all, ".repeat(99));
    assertTrue(
        Run.command("run", model, "--out", run.folder(), "--resume").err().contains("damaged"));
    Run.command("run", model, "--out", run.folder()).expect(0);
  }
}
