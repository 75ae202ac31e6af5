package org.hingeworks.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.ElementLoad;
import org.hingeworks.domain.Load;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.NodalForce;
import org.hingeworks.domain.Role;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.building.ModelBuilder;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.dsl.text.FrameWriter;
import org.hingeworks.model.expansion.Expansion;
import org.hingeworks.model.files.Xmi;
import org.hingeworks.model.printing.ModelPrinter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the language expands into, and the codes and data of its problems. */
class ExpansionTest {
  private static final String FRAME =
      """
      units m, kN
      material S steel { fy 355 MPa }
      section P rectangle { depth 0.2  width 0.1  material S }
      for i in 0..5, k in 0..1 { node N[i, k] at (4 * i, 0, 3 * k) }
      for i in 0..5 { member C[i] from N[i, 0] to N[i, 1] section P }
      """;

  private final Problems problems = new Problems();

  private StructuralModel expand(String text) {
    return new Expansion(problems, false)
        .expand(
            new FrameImporter().read(Path.of("a.frame"), text, problems),
            List.of(),
            TextFiles::read,
            (kind, node) -> false)
        .structure();
  }

  private static List<String> names(List<? extends NamedItem> items) {
    return items.stream().map(NamedItem::getName).toList();
  }

  @Test
  void loopsBecomeItemsThatKnowTheirLines() {
    Member third = (Member) expand(FRAME).getElements().get(2);
    assertEquals(new Vector3(8, 0, 3), third.getEnd().getPosition());
    assertEquals("P", third.getSection().getName());
    assertEquals(5, third.getOrigin().location().line());
  }

  @Test
  void aGroupGivesARoleAndStandsForItsNodesOrMembers() {
    StructuralModel model =
        expand(
            FRAME
                + """
                group Ends { members C[0], C[5]  nodes N[0, 1], N[5, 1]  role pier }
                group Most { members Ends, C[0..2] }
                load Wind { line Most x 1  force Ends x 1 }
                """);
    assertEquals(List.of(), problems.list());
    List<Load> loads = model.getLoadCases().get(0).getLoads();
    assertEquals(
        List.of("C[0]", "C[5]", "C[1]", "C[2]"), names(((ElementLoad) loads.get(0)).getElements()));
    assertEquals(List.of("N[0, 1]", "N[5, 1]"), names(((NodalForce) loads.get(1)).getNodes()));
    assertEquals(
        List.of(Role.PIER, Role.COLUMN),
        model.getElements().stream().limit(2).map(Element::getEffectiveRole).toList());
  }

  @Test
  void aPartIsAGroupAndAPanelHasItsCornersInTurn() {
    StructuralModel model =
        expand(
            FRAME
                + """
                part Post { node A at (0, 0, 3)  node B at (0, 0, 5)
                  member M from A to B section P }
                place Top[1] as Post at (4, 0, 0)
                member W from N[0, 0] to N[1, 1] as solid { corners N[1, 0], N[0, 1]
                  material S  thickness 0.01 }
                """);
    assertEquals(List.of("Top[1]"), names(model.getGroups()));
    assertEquals(List.of("N[1, 1]", "Top.B[1]"), names(model.getGroups().get(0).getNodes()));
    assertEquals(
        List.of("N[0, 0]", "N[1, 0]", "N[1, 1]", "N[0, 1]"),
        names(model.getElements().get(7).getNodes()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          materal T steel { fy 300 MPa } | syntax | {suggestion=material}
          material T steal { fy 300 MPa } | unknown-kind | {suggestion=steel}
          material T steel { fy 3e5  hardning 0 } | unknown-parameter | {suggestion=hardening}
          material T steel { fy 300 m } | wrong-unit | {unit=kN/m2}
          material T steel { fy -3 MPa } | out-of-range | {}
          material S steel { fy 300 MPa } | duplicate-name | {}
          section Q rectangle { material S } | missing-parameter | {parameters=depth,width}
          mass N[0, 1] 10 kN | weight-for-mass | {}
          for i in 1..5 { support N[i, 2] fixed } | unknown-name | {repeats=4}
          group G { nodes N[0, 0] }  load L { line G z 1 } | unknown-name | {}
          group G { nodes N[0, 0]  role pier } | bad-statement | {}
          group G { members C[0] role pier } group H { members G role brace } | wrong-element | {}
          """)
  void aFaultIsOneProblemWithItsCodeAndData(String statement, String code, String data) {
    expand(FRAME + statement);
    assertEquals(
        List.of("6 " + code + " " + data),
        problems.list().stream()
            .map(each -> each.location().line() + " " + each.code().id() + " " + each.data())
            .toList());
  }

  @Test
  void everyKeywordIsPrintedAsANameThatReadsBack() throws IOException {
    String grammar =
        Files.readString(
            Path.of(
                System.getProperty("hingeworks.root"),
                "bundles/org.hingeworks.dsl/src/org/hingeworks/dsl/Frame.xtext"));
    ModelBuilder builder = new ModelBuilder();
    Pattern.compile("'([a-z]{2,})'")
        .matcher(grammar)
        .results()
        .map(found -> found.group(1))
        .distinct()
        .forEach(word -> builder.node(word, 0, 0, 0));
    assertEquals(
        builder.model().getNodes().size(),
        expand(FrameWriter.write(ModelPrinter.print(builder.model()))).getNodes().size());
    assertEquals(List.of(), problems.list());
  }

  @Test
  void theWordsOfTheFirstReleaseMeanTheSameAsTodays() {
    String today =
        FRAME
            + """
            restrain y  outofplumb x 1 / 400  sectioncut Base at (0, 0, 1)
            law A elastoplastic { stiffness 1  strength 1 }
            law B imk { stiffness 9  strength 1  plastic 0.1  postcap 0.2  loop imkbilin }
            load L { fixedend C[0] { Vz 1 } }
            """;
    String earlier =
        today
            .replace("restrain", "hold")
            .replace("outofplumb", "lean")
            .replace("sectioncut", "cut")
            .replace("elastoplastic", "yielding")
            .replace("imkbilin", "regaining")
            .replace("fixedend", "clamping");
    assertEquals(Xmi.write(expand(today)), Xmi.write(expand(earlier)));
    assertEquals(List.of(), problems.list());
  }
}
