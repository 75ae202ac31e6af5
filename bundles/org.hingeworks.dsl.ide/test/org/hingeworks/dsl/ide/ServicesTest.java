package org.hingeworks.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.dsl.ide.assist.Hovers;
import org.hingeworks.dsl.ide.assist.QuickFixes;
import org.hingeworks.dsl.ide.assist.Snippet;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Edit;
import org.hingeworks.dsl.ide.document.Token;
import org.hingeworks.dsl.ide.layout.Colouring;
import org.hingeworks.dsl.ide.layout.Formatter;
import org.hingeworks.dsl.ide.layout.Outline;
import org.hingeworks.dsl.ide.names.Navigation;
import org.hingeworks.dsl.ide.names.Renaming;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hover, navigation, renaming, quick fixes and formatting. */
class ServicesTest {
  private final Desk desk = Desk.empty().with("office/Steels.frame", Desk.LIBRARY);

  private String hover(String marked) {
    String block =
        "corners (9, 0, 0), (99, 0, 0), (99, 0, 9), (9, 0, 9)  divisions 2, 1  material S"
            + "  thickness 1";
    String text = Desk.FRAME + marked.replace("BLOCK", block);
    return new Hovers(Checked.of(desk.open(text))).at(text.indexOf('|')).orElse("");
  }

  /** A rectangle has A = b h and Iy = b h^3 / 12. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          param half = bay |/ 2 ; bay / 2 = 3000 mm
          param h|alf = bay / 2 ; half = 3000 mm
          node D at (1, 0, 0)  member G from A to D section Post  joint |J as panelzone ; at 1 node
          mesh |W as solid { BLOCK } ; nodes N[0..2, 0..1], members E[0..1, 0..0]
          load Z { clamping C { V|z 1 } } ; Vz:
          load Z { e|dge A 1 } ; As in: edge
          member D from A to B section Post as segmented { sections P|ost } ; A 20000 mm2
          mesh W as solid { grad|ing 1, 1  BLOCK } ; last element's length
          for i in 1..2 { node N[i] at (i |* bay, 0, 0) } ; = 6000 mm, 12000 mm
          member D from A to B section P|ost ; A 20000 mm2
          member D from A to B section P|ost ; Iy 66670000 mm4
          material M steel { fy 1 MPa  |E 200 GPa } ; Default: 205 GPa
          material M steel { |fy 1 MPa } ; Yield stress
          material M st|eel { fy 1 MPa } ; fy (required)
          section X round { diameter 3|0  material S } ; 30 = 30 mm
          support |B fixed ; Node B at (0, 0, 3000) mm
          """)
  void hoverTells(String marked, String expected) {
    assertTrue(hover(marked).contains(expected), hover(marked));
  }

  @Test
  void findsADefinitionInALibrary() {
    String text = "import office.Steels\nsection X round { diameter 3 cm  material Steels.M|ild }";
    Location found = Navigation.definition(desk.open(text), text.indexOf('|')).orElseThrow();
    assertEquals(
        new Location(desk.folder().resolve("office/Steels.frame").toString(), 2, 10, 4), found);
  }

  private String renamed(String marked, String word) {
    Document document = desk.open(marked);
    return Edit.apply(document, Renaming.rename(document, marked.indexOf('|'), word));
  }

  @Test
  void renamesOneCategoryAndOneLoopOnly() {
    assertEquals(
        "param A = 1\nnode Z at (A, 0, 0)\nsupport Z x",
        renamed("param A = 1\nnode |A at (A, 0, 0)\nsupport A x", "Z"));
    String loop = "for i in 0..1 { node N[i] at (i, 0, 0) }\n";
    assertEquals(
        loop.replaceAll("\\bi\\b", "k") + loop, renamed(loop.replace("[i", "[|i") + loop, "k"));
  }

  @Test
  void knowsAGroupWhereItStandsForNodesOrMembers() {
    String text = "group |Top { nodes B  members C }\nmass Top 1 t\nload L { line Top x 1 }";
    assertEquals(text.replace("|", "").replace("Top", "Z"), renamed(text, "Z"));
    assertEquals("Group Top: 1 node, 1 member", hover(text));
  }

  @Test
  void renamesInLoadsMeasuresAndPhrases() {
    String nodes =
        "node |A at (0, 0, 0)\nmeasure M = A x\nload L { displace A x 1  follower A toward A 1 }";
    assertEquals(nodes.replace("|", "").replace("A", "Z"), renamed(nodes, "Z"));
    String loads = "param f = 2\nload |D { }\nload U { include f * D, D }";
    assertEquals(loads.replace("|", "").replace("D", "Z"), renamed(loads, "Z"));
    String phrase = "param |p = 1\nanalysis Q history { ground x R { peak p } }";
    assertEquals("param q = 1\nanalysis Q history { ground x R { peak q } }", renamed(phrase, "q"));
  }

  /** The part is in a library, and its instance and its parameter are renamed from here. */
  @Test
  void renamesThroughInstances() {
    String nested =
        """
        part Post { param h = 1  node Top at (0, 0, h) }
        part Pair { place P as Post at (0, 0, 0) { h 2 } }
        place Q as Pair at (0, 0, 0)
        support Q.P.Top fixed\
        """;
    assertEquals(nested.replaceAll("\\bP\\b", "Z"), renamed(nested.replace("P as", "|P as"), "Z"));
    assertEquals(nested.replace("Q", "Z"), renamed(nested.replace("Q.", "|Q."), "Z"));
    assertEquals(nested.replace("h", "high"), renamed(nested.replace("h =", "|h ="), "high"));
    desk.with("Kit.frame", "part Post { param h = 1  node Top at (0, 0, h) }");
    String user = "import Kit\nplace P as Kit.Post at (0, 0, 0) { h 2 }\nsupport P.Top fixed";
    assertEquals(3, Renaming.rename(desk.open(user), user.indexOf("h 2"), "high").size());
    assertEquals(2, Renaming.rename(desk.open(user), user.indexOf("Top"), "Tip").size());
  }

  /** A joint is named after its node, but the N of a mesh is nobody else's. */
  @Test
  void renamesThroughMeshesAndJoints() {
    String text =
        "node N at (0, 0, 0)\nmesh W { }\njoint J at N as panelzone\n"
            + "watch member J.N\nsupport W.N[0, 0] x";
    assertEquals(text.replace("W", "Z"), renamed(text.replace("W {", "|W {"), "Z"));
    assertEquals(text.replace("J", "Z"), renamed(text.replace("J.", "|J."), "Z"));
    assertEquals(text.replaceAll("N(?!\\[)", "Z"), renamed(text.replace("node ", "node |"), "Z"));
  }

  @Test
  void renamesInEveryUserOfALibrary() {
    desk.with("other.frame", "import office.Steels as O\nparam f = O.grade\nparam grade = 2");
    String text = "import office.Steels\nparam f = Steels.gr|ade";
    List<String> places =
        Renaming.rename(desk.open(text), text.indexOf('|'), "fy").stream()
            .map(edit -> edit.place().toString().replace(desk.folder() + "/", ""))
            .sorted()
            .toList();
    assertEquals(
        List.of(
            "model.frame:2:18",
            "office/Steels.frame:1:7",
            "office/Steels.frame:2:26",
            "other.frame:2:13"),
        places);
  }

  @ParameterizedTest
  @CsvSource({"b, is taken", "for, cannot be a name", "2x, cannot be a name", "s, read as a unit"})
  void refusesANameThatChangesTheMeaning(String word, String reason) {
    InputException refusal =
        assertThrows(InputException.class, () -> renamed("param |a = 2\nparam b = 3 m/a", word));
    assertTrue(refusal.text().contains(reason), refusal.text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          param x = baay ; Change to bay ; param x = bay
          material M stel { fy 1 MPa } ; Change to steel ; material M steel { fy 1 MPa }
          material M steel { fy 9 MPa  hardning 0 }; Change to hardening; fy 9 MPa  hardening 0 }
          membr D from A to B section Post; Change to member ; member D from
          material M steel { fy 355 kN } ; Change the unit to MPa; { fy 355 MPa }
          material M steel { fy 355 } ; Add the unit MPa ; { fy 355 MPa }
          section X box { depth 300 } ; Add width, thickness, material; 300  width TODO  thick
          material M steel { } ; Add fy ; steel { fy TODO }
          param f = Steels.grade ; Import office.Steels; import office.Steels
          param f = grade ; Use Steels.grade from office.Steels; f = Steels.grade
          """)
  void aQuickFixMends(String line, String title, String expected) {
    Document document = desk.open(Desk.FRAME + line + "\n");
    List<QuickFixes.Fix> fixes =
        Checked.of(document).marks().stream()
            .flatMap(problem -> QuickFixes.of(document, problem).stream())
            .toList();
    QuickFixes.Fix fix =
        fixes.stream()
            .filter(each -> each.title().equals(title))
            .findFirst()
            .orElseThrow(() -> new AssertionError(line + " gives " + fixes));
    String mended = new Snippet(Edit.apply(document, fix.edits())).text();
    assertTrue(mended.contains(expected), mended);
    assertEquals(mended.contains("TODO"), Checked.of(desk.open(mended)).hasErrors(), mended);
  }

  /** The first fix is taken blindly, so it must keep the unit that the user was writing. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          m, kN ; load L { line C z -30 kN } ; -30 kN/m }
          mm, kN ; load L { line C z -30 kN } ; -30 kN/m }
          mm, kN ; load L { line C z -0.03 kN } ; -0.03 kN/mm }
          m, kN ; load L { line C z -9000 kN } ; -9000 kN/m }
          m, kN ; load L { line C z -500 N } ; -500 N/m }
          mm, N ; load L { line C z -30 N } ; -30 N/mm }
          mm, N ; load L { line C z -30 kN/m2 } ; -30 kN/m }
          m, kN ; load L { line C z -30 kNm } ; -30 kN/m }
          m, kN ; load L { line C z -2 t/m } ; -2 tf/m }
          m, kN ; load L { line C z -2 kip } ; -2 kip/ft }
          ft, kip ; load L { line C z -2 kips } ; -2 kips/ft }
          ft, kip ; load L { line C z -200 lbf } ; -200 lbf/ft }
          mm, kN ; load L { line C z -3000 } ; -3000 N/m }
          mm, kN ; load L { line C z -30 } ; -30 kN/m }
          m, kN ; load L { force B x 30 kN/m } ; 30 kN }
          m, kN ; load L { force B x 5 t } ; 5 tf }
          m, kN ; load L { force B x 5 m } ; 5 kN }
          m, kN ; load L { moment B y 50 kN } ; 50 kN*m }
          m, kN ; mass B 20 kN ; 20 kN / (1 g)
          mm, kN ; mass B 20 ; 20 t
          m, kN ; node D at (4 kN, 0, 0)  member E from B to D section Post ; (4 m, 0
          ft, kip ; node D at (4 kip, 0, 0)  member E from B to D section Post ; (4 ft, 0
          m, kN ; material M steel { fy 355 N/mm } ; 355 N/mm2 }
          m, kN ; material M steel { fy 355 Pa } ; 355 MPa }
          in, kip ; material M steel { fy 50 kip } ; 50 kip/in2 }
          m, kN ; member D from A to B section Post { roll 90 } ; 90 deg }
          """)
  void theFirstUnitOfferedIsTheOneThatWasMeant(String units, String line, String expected) {
    String frame =
        Desk.FRAME.replace("mm, kN", units).replace("200  width 100", "200 mm  width 100 mm");
    Document document = desk.open(frame + line + "\n");
    List<Problem> marks = Checked.of(document).marks();
    List<QuickFixes.Fix> fixes = QuickFixes.of(document, marks.get(0));
    assertFalse(fixes.isEmpty(), marks.toString());
    String mended = new Snippet(Edit.apply(document, fixes.get(0).edits())).text();
    assertTrue(
        mended.contains(expected), line + fixes.stream().map(QuickFixes.Fix::title).toList());
    assertFalse(Checked.of(desk.open(mended)).hasErrors(), mended);
  }

  @Test
  void aFaultInALibraryStandsAtItsImport() {
    desk.with("Bad.frame", "material M steel { fy 1 kN }");
    Problem mark = Checked.of(desk.open("units m, kN\r\nimport Bad\r\n")).marks().get(0);
    assertEquals(2, mark.location().line());
    assertTrue(mark.message().contains("Bad.frame:1:23"), mark.message());
  }

  @Test
  void formats() {
    Document document =
        desk.open(
            "\n"
                + "for i in 0 .. 2{\r\n"
                + "node N [i,-1]at(i*3m ,0,- 1)\r\n\r\n\r\n"
                + "\t\tload L{force A z -3kN}   \r\n"
                + "}// end");
    assertEquals(
        "for i in 0..2 {\r\n"
            + "  node N[i, -1] at (i * 3 m, 0, -1)\r\n\r\n"
            + "  load L { force A z -3 kN }\r\n"
            + "} // end\r\n",
        Edit.apply(document, Formatter.format(document)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-storey.frame", "benchmarks/20-storey.frame"})
  void leavesATidyModelAlone(String example) throws IOException {
    assertEquals(
        List.of(), Formatter.format(desk.open(Files.readString(Desk.EXAMPLES.resolve(example)))));
  }

  @Test
  void outlinesFoldsAndColours() {
    Document document =
        desk.open("param storey = 3 m\nfor k in 0..1 {\n  node N[k] at (0, 0, k * storey)\n}");
    assertEquals("N[k]", Outline.of(document).get(1).children().get(0).label());
    assertEquals(List.of(2), Outline.folds(document).stream().map(Location::line).toList());
    assertEquals(
        "param 3 m for in 0 1 node at 0 0",
        Colouring.of(document.text()).stream().map(Token::text).collect(Collectors.joining(" ")));
  }

  /** Each name in the newer statements is renamed, and their tidy text is left alone. */
  @Test
  void servesMeshesJointsEdgesClampingAndSegments() {
    String text =
        """
        param p = 2
        material Q steel { fy 1 }
        section End round { diameter p  material Q }
        node A at (0, 0, 0)
        member G from A to A section End as segmented { segments 0.5, 0.5  sections End, End }
        mesh W apart as solid {
          corners (0, 0, 0), (p, 0, 0), (p, 0, p), (0, 0, p)  arc 2 centre (-p, 0, 0)
          divisions p, p  material Q
        }
        joint J at A as panelzone { doubler p }
        load L {
          edge W.N[*, 0..1], A -p along x
          clamping G { Vz -p, p  My p }
        }
        """;
    for (String name : List.of("p", "Q", "End", "A", "G", "W")) {
      assertEquals(
          text.replaceAll("\\b" + name + "\\b", "Z"),
          renamed(text.replaceFirst(" " + name + " ", " |" + name + " "), "Z"));
    }
    Document document = desk.open(text);
    assertEquals(List.of(), Formatter.format(document));
    assertEquals(
        List.of("p", "Q", "End", "A", "G", "W", "J", "L"),
        Outline.of(document).stream().map(Outline::label).toList());
    assertTrue(
        Colouring.of(text).stream()
            .map(Token::text)
            .toList()
            .containsAll(List.of("mesh", "apart", "joint", "edge", "along", "clamping")));
  }
}
