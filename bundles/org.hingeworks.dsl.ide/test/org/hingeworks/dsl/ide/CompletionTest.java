package org.hingeworks.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.dsl.ide.assist.Completion;
import org.hingeworks.dsl.ide.assist.Hovers;
import org.hingeworks.dsl.ide.assist.Proposal;
import org.hingeworks.dsl.ide.assist.QuickFixes;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Edit;
import org.hingeworks.dsl.ide.layout.Outline;
import org.hingeworks.dsl.ide.names.Navigation;
import org.hingeworks.dsl.text.Parsing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Completion offers what the grammar and the kinds allow at a place, and nothing else. */
class CompletionTest {
  private static final Desk DESK =
      Desk.empty().with("office/Steels.frame", Desk.LIBRARY).with("records/quake.csv", "0");

  private static List<String> labels(String marked) {
    String text = Desk.FRAME + marked.replace("\\n", "\n") + "\n";
    return new Completion(DESK.open(text), text.indexOf('|'))
        .proposals().stream().map(Proposal::label).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          group G { }\\nload L { force | }                ; A G              ; C S
          group G { members C  role | }                  ; pier brace       ; A
          material M |                                   ; steel elastic    ; box static node
          section X b|                                   ; box              ; steel
          analysis X |                                   ; static modal     ; steel
          member D from A to B section Post as |         ; truss fibre      ; steel
          material M steel { | }                         ; fy E hardening   ; depth MPa
          material M steel { fy 3 MPa |  E 2 GPa }       ; hardening        ; fy E
          material M steel { fy 355 | }                  ; MPa ksi N/mm2 E  ; kN mm
          material M steel { fy 355 N/m| }               ; N/mm2            ; MPa
          material M steel {\\n fy |                     ; bay sqrt         ; E A
          section X box { material | }                   ; S                ; Post bay
          member D from |                                ; A B              ; C bay
          member D from A |                              ; to               ; A node
          member D from A to B |                         ; section as       ; A node
          member D from A to B section |                 ; Post             ; S bay
          member D from A to B section Post { geometry | }; pdelta linear   ; bay
          member D from A to B section Post { | }        ; divisions        ; section
          for i in 0..2 { node N[i] at (|, 0, 0) }       ; i bay            ; A
          for i in 0..2 { node N[i] at (i, 0, 0) }\\nnode Z at (|; bay      ; i
          node Z at (3 |                                 ; m ft             ; kN
          support B |                                    ; fixed pinned rx  ; A
          mesh W as |                                    ; solid            ; truss panelzone
          mesh W as solid { | }                          ; corners arc gauss; A
          mesh W as solid { arc 1 | }                    ; centre through   ; A
          mesh W as solid { }\\nload L { edge | }        ; W.N A            ; C W.E
          load L { edge A, B 1 | }                       ; kPa along below  ; kN
          load L { clamping | }                          ; C                ; A
          load L { clamping C { | } }                    ; Vz My axial      ; A
          member D from A to B as segmented { sections | }; Post            ; A
          joint J as |                                   ; panelzone        ; solid truss
          joint J at |                                   ; A                ; C
          joint J as panelzone { | }                     ; doubler          ; section
          load L { force | }                             ; A                ; C
          load L { line | }                              ; C                ; A
          load L { line C z -3 | }                       ; kN/m klf         ; kN
          load L { | }                                   ; force line for   ; node
          |                                              ; node analysis    ; force
          load L { }\\nanalysis P pushover { apply | }   ; L                ; A
          analysis P pushover { control | }              ; B                ; C
          analysis P pushover { control B | }            ; x rz             ; A to
          record R "a"\\nanalysis Q history { ground x | }; R               ; A
          record R "a"\\nanalysis Q history { ground x R | }; peak damping  ; rayleigh
          analysis Q history { damping | }               ; rayleigh         ; peak
          analysis Q history { damping { | } }           ; rayleigh         ; peak duration
          analysis Q history { damping { a0 1 /s } | }   ; duration         ; rayleigh
          load L { displace | }                          ; A                ; C
          load L { temperature C 40 | }                  ; degC gradient    ; mm include
          load L { }\\nload M { include 1.2 * | }        ; L                ; A
          record R "|"                                   ; records/quake.csv; office/Steels.frame
          record R "a" { unit | }                        ; g m/s2           ; bay
          part T { param high = 1 }\\nplace P as T at (0, 0, 0) { | }; high ; bay
          import |                                       ; office.Steels    ; model
          import office.Steels\\nsection X box { material Steels.| }; Steels.Mild; S
          """)
  void knowsItsPlace(String marked, String offered, String withheld) {
    List<String> labels = labels(marked);
    assertTrue(labels.containsAll(List.of(offered.split(" "))), marked + " gives " + labels);
    assertTrue(
        Collections.disjoint(labels, List.of(withheld.split(" "))), marked + " gives " + labels);
  }

  @Test
  void offersNothingInAComment() {
    assertEquals(List.of(), labels("// node |"));
  }

  @Test
  void everyTemplateParses() {
    for (String place : List.of("|", "load L {\n|\n}")) {
      List<Proposal> templates =
          new Completion(DESK.open(place), place.indexOf('|'))
              .proposals().stream()
                  .filter(proposal -> proposal.sort() == Proposal.Sort.TEMPLATE)
                  .toList();
      assertFalse(templates.isEmpty());
      for (Proposal template : templates) {
        assertFalse(
            Parsing.of(place.replace("|", template.insert().text())).hasError(), template.help());
      }
    }
  }

  /** A text that is cut off anywhere is what an editor sees while the user types it. */
  @Test
  void noServiceFailsOnAnUnfinishedText() throws IOException {
    String whole = Files.readString(Desk.EXAMPLES.resolve("two-storey.frame"));
    Random random = new Random(3);
    for (int i = 0; i < 60; i++) {
      int cut = random.nextInt(whole.length());
      String text =
          whole.substring(0, cut)
              + (i % 2 == 0 ? "" : whole.substring(Math.min(whole.length(), cut + 9)));
      Document document = DESK.open(text);
      Checked checked = Checked.of(document);
      assertTrue(new Completion(document, cut).start() <= cut);
      new Hovers(checked).at(Math.max(0, cut - 2));
      Navigation.definition(document, cut);
      Outline.of(document)
          .forEach(entry -> assertTrue(document.offset(entry.name()) < text.length()));
      for (Problem problem : checked.marks()) {
        assertFalse(problem.message().contains("Hingeworks failed"), problem.message());
        QuickFixes.of(document, problem)
            .forEach(fix -> assertNotEquals(text, Edit.apply(document, fix.edits())));
      }
    }
  }
}
