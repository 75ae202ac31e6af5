package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model, a deck, a record and a table give one result, however they were saved. */
class SavedTextTest {
  private static final String MODEL =
      """
      // COMMENT
      units mm, kN, s
      plane XZ
      material S elastic { E 2.0e5 MPa }
      section NAME general { A 5000  Iy 8e7  Iz 8e7  J 1e6  material S }
      members as elastic { geometry linear }
      import "my nodes.csv"
      import "members.csv"
      record R "NAME 1.csv"
      load Side { force N[2] x -10.5 kN }
      analysis Push static { apply Side  steps 1 }
      analysis Shake history { ground x R  damping a0 0  step 0.01 s }
      """;
  private static final Map<String, String> FILES =
      Map.of(
          "model.frame",
          MODEL,
          "my nodes.csv",
          "node,x (m),z (m),support,mass"
              + " (t),note\n1,-0.5,0.0,fixed,,COMMENT\n2,-0.5,3.25,,1.5e0,\n",
          "members.csv",
          "member,from,to,section,divisions\n1,1,2,NAME,2\n",
          "NAME 1.csv",
          "# COMMENT\ntime (s),acc (m/s2)\n0.0,-2.5e0\n0.01,-2.5\n0.02,-2.5\n");

  /** A way of saving: an encoding, a name in its script, and a change to the text of a file. */
  private record Way(String title, String charset, String name, BinaryOperator<String> change) {
    @Override
    public String toString() {
      return title;
    }

    Path save(Path folder, String file, String text) throws IOException {
      String named =
          text.replace("\"NAME", "\"record")
              .replace("NAME", name)
              .replace("COMMENT", name + " " + name);
      return Files.write(
          folder.resolve(file.replace("NAME", "record")),
          change.apply(file, named).getBytes(Charset.forName(charset)));
    }
  }

  private static Way way(String title, UnaryOperator<String> change) {
    return new Way(title, "UTF-8", "Column", (file, text) -> change.apply(text));
  }

  private static String outsideQuotes(String text, String from, String to) {
    return text.replaceAll(from + "(?=[^\"\n]*(\"[^\"\n]*\"[^\"\n]*)?\n)", to);
  }

  static Stream<Way> ways() {
    BinaryOperator<String> same = (file, text) -> text;
    BinaryOperator<String> marked = (file, text) -> "\ufeff" + text;
    return Stream.of(
        new Way("UTF-8 with a mark", "UTF-8", "St\u00fctze", marked),
        new Way("UTF-16", "UTF-16LE", "\u67f1", marked),
        new Way("UTF-16, big end first", "UTF-16BE", "\u67f1", marked),
        new Way("UTF-16 without a mark", "UTF-16LE", "\u67f1", same),
        new Way("Shift-JIS", "windows-31j", "\u67f1\u8868", same),
        new Way(
            "Shift-JIS with wide signs",
            "windows-31j",
            "\u306f\u308a",
            (file, text) -> outsideQuotes(text, " ", "\u3000").replace('-', '\uff0d')),
        new Way("Windows-1252", "windows-1252", "B\u00e9ton", same),
        new Way("Windows-1252, capitals", "windows-1252", "ST\u00dcTZE", same),
        way("CR LF", text -> text.replace("\n", "\r\n")),
        way("CR", text -> text.replace('\n', '\r')),
        way("blanks and empty lines", text -> "\n" + text.replace("\n", " \t\n\n")),
        way("tabs", text -> outsideQuotes(text, " (?![a-z(])", "\t")),
        way("end of file", text -> text + "\u001a\0\0"),
        way("no last line end", String::stripTrailing),
        way(
            "curly quotes",
            text ->
                text.replaceAll("\"([^\"]*)\"", "\u201c$1\u201d")
                    .replaceAll("'([^']*)'", "\u2018$1\u2019")),
        way("Unicode minus", text -> text.replace('-', '\u2212')),
        way("no-break spaces", text -> outsideQuotes(text, " ", "\u00a0")),
        way("D exponents", text -> text.replaceAll("(?<=[\\d.])[eE](?=[-+]?\\d)", "D")),
        new Way(
            "a title",
            "UTF-8",
            "Column",
            (file, text) ->
                (file.endsWith(".frame") ? "// " : "") + "Job 12, second try\n\n" + text),
        new Way(
            "decimal commas",
            "UTF-8",
            "Column",
            (file, text) ->
                file.endsWith(".frame")
                    ? text
                    : text.replace(',', ';').replaceAll("(?<=\\d)\\.", ",")));
  }

  /** P L^3 / 3 E I, and Newmark's first steps under a constant ground acceleration. */
  @ParameterizedTest
  @MethodSource("ways")
  void aModelWithTablesAndARecord(Way way) throws IOException {
    Path folder = Files.createDirectory(Run.scratch().resolve("my folder"));
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      way.save(folder, file.getKey(), file.getValue());
    }
    Run run = Run.of(folder.resolve("model.frame"));
    double stiffness = 3 * 200 * 8e7 / Math.pow(3250, 3);
    assertEquals(-10.5 / stiffness, run.moved("Push", "N[2]", "x"), 1e-5);
    double square = stiffness / 0.0015;
    assertEquals(
        2500 / square * (1 - Math.cos(2 * 2 * Math.atan(Math.sqrt(square) * 0.005))),
        run.moved("Shake", "N[2]", "x"),
        1e-3);
    assertTrue(
        Run.command("section", folder.resolve("model.frame"))
            .expect(0)
            .out()
            .startsWith(way.name()));
  }

  @ParameterizedTest
  @MethodSource("ways")
  void aDeck(Way way) throws IOException {
    Path clean = Run.EXAMPLES.resolve("decks/portal-semi-rigid.txt");
    Path saved =
        way.save(
            Run.scratch(), "my deck.txt", Files.readString(clean).replaceFirst("'", "'COMMENT "));
    assertEquals(imported(clean), imported(saved));
  }

  private static String imported(Path deck) throws IOException {
    Path model = Run.scratch().resolve("deck.frame");
    assertEquals("", Run.command("import", deck, "-o", model).expect(0).err());
    return Files.readString(model);
  }

  @Test
  void unitsMayStandUnderTheTitlesOfATable() throws IOException {
    Path folder = Files.createDirectory(Run.scratch().resolve("units"));
    Files.writeString(
        folder.resolve("n.csv"), "id,x,z,Comments\n-,[m],cm\n1,0,0,the foot\n2,3,400");
    Path model =
        Files.writeString(
            folder.resolve("m.frame"),
"""
units mm, kN
import "n.csv"
material S steel { fy 1 GPa  E 200 GPa }
section Bar rectangle { depth 10  width 10  material S }
member M from N[1] to N[2] section Bar
support N[1] fixed
load P { force N[2] x 0.6 z 0.8 }
analysis Pull static { apply P }
""");
    // P L / E A along a bar of 5 m.
    assertEquals(0.6 * 5000 / (200 * 100), Run.of(model).moved("Pull", "N[2]", "x"), 1e-4);
  }

  @Test
  void aDeckPastedFromTheManualKeepsItsRemarks() throws IOException {
    Path clean = Run.EXAMPLES.resolve("decks/portal-semi-rigid.txt");
    String pasted =
        Files.readString(clean)
            .replace("0, 0, 0, 0\n", "0, 0, 0, 0 (CD,CB,CYSS,CE )\n")
            .replaceFirst("\n'", "\n( A remark that names\n'a file' on its 2nd line. )\n'");
    assertEquals(
        imported(clean),
        imported(
            Run.file("deck.txt", "----- from here -----\n" + pasted + "----- to here -----\n")));
  }

  @Test
  void decimalCommasBetweenBlanksAreRefusedInADeck() throws IOException {
    String deck =
        Files.readString(Run.EXAMPLES.resolve("decks/portal-semi-rigid.txt"))
            .replace(',', ' ')
            .replaceAll("(?<=\\d)\\.(?=\\d)", ",");
    Run.command("check", Run.file("deck.txt", deck)).expect(2, "could be a decimal mark");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR"})
  void theLocaleChangesNothing(String tag) throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      Way capitals =
          new Way(
              "",
              "UTF-8",
              "Column",
              (file, text) ->
                  text.replace("node,", "ID,")
                      .replace("fixed", "FIXED")
                      .replace("time (s)", "TIME (S)")
                      .replace("divisions", "DIVISIONS"));
      aModelWithTablesAndARecord(capitals);
      aDeck(capitals);
      assertTrue(
          Run.command("record", Run.EXAMPLES.resolve("records/elcentro-1940-ns.csv"))
              .out()
              .contains("0.3487 g at 2.14 s"));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      node;x;z\\n1;0;0\\n2;0;3.500   | :3:1: error: The mark in '3.500'
      node,x,z\\n1,0,0\\n2,0,3,5     | :3:1: error: '5' stands under no title
      node,x,z\\n1,0,0\\n2,,3        | :3:1: error: The x is missing
      node,x,z\\n1,0,0\\n2,NaN,3     | :3:1: error: 'NaN' is not a number
      node,x,z\\n1,0,0\\n1,0,3       | :3:1: error: Node N[1] is already defined on line 2
      node,x,z,load\\n1,0,0,5        | :2:1: error: A node has no 'load'
      node,x (kN),z\\n1,5,0          | :2:1: error: Node N[1]: expected a length
      1,0,0\\n2,0,3                  | :1:1: error: This table has no rows under a header
      """)
  void aFaultyTableIsRefusedAtItsLine(String table, String message) throws IOException {
    Path model = Run.file("model.frame", "units m, kN\nimport \"nodes.csv\"");
    Files.writeString(model.resolveSibling("nodes.csv"), table.translateEscapes());
    Run.command("check", model).expect(2, "nodes.csv" + message);
  }
}
