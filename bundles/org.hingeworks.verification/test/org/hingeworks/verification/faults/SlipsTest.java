package org.hingeworks.verification.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips draw one warning at their line, and sound models that look like them draw none. */
class SlipsTest {
  /** One bay each way, whose beams carry 300 kN. A case follows from line 12 on. */
  private static final String FRAME =
      """
      units m, kN, s
      material C mander { fc 25 MPa }
      material S steel { fy 500 MPa }
      section Col rc { depth 0.4 width 0.4 concrete C cage 3, 3 inset 0.04 size 20 mm of S }
      for i in 0..1, j in 0..1, k in 0..1 { node N[i, j, k] at (5 * i, 5 * j, 3 * k) }
      for i in 0..1, j in 0..1 { member C[i, j] from N[i, j, 0] to N[i, j, 1] section Col }
      for i in 0..1 { member X[i] from N[0, i, 1] to N[1, i, 1] section Col }
      for i in 0..1 { member Y[i] from N[i, 0, 1] to N[i, 1, 1] section Col }
      support N[*, *, 0] fixed
      load G { line X[*] z -30 kN/m }
      analysis D static { apply G }
      """;

  /** Four posts on the roof, with no beams between their tops. */
  private static final String PANEL =
      "for i in 0..1, j in 0..1 { node P[i, j] at (5 * i, 5 * j, 4)"
          + " member T[i, j] from N[i, j, 1] to P[i, j] section Col } ";

  private static final Map<String, String> WORDS =
      Map.of(
          "ROOF", "N[0, 0, 1], N[1, 0, 1], N[1, 1, 1], N[0, 1, 1]",
          "ANTICLOCKWISE", "P[0, 0], P[1, 0], P[1, 1], P[0, 1]",
          "REVERSED", "P[0, 1], P[1, 1], P[1, 0], P[0, 0]",
          "POSTS", PANEL,
          "ACTS", "analysis E static { apply L }",
          "WALL",
              "as infill { corners N[1, 0, 0], N[0, 0, 1] thickness 0.2"
                  + " G 800 MPa strength 0.3 MPa }");

  /** A semicolon starts a new line. */
  private static List<String> warnings(String more) {
    String text = more.replace(";", "\n");
    for (Map.Entry<String, String> word : WORDS.entrySet()) {
      text = text.replace(word.getKey(), word.getValue());
    }
    return Warnings.ofCheck(FRAME + text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mass N[*, *, 1] 75 | 12 | 9.807 times
          for i in 0..1 { mass N[i, *, 1] 90 t along x } | 12 | weight was typed
          mass N[0, *, 1] 7.6; mass N[1, *, 1] 75 | 13 | weight was typed
          mass N[*, *, 1] 7; mass N[*, *, 1] 7 | 13 | Line 12 gives the same
          mass N[*, *, 1] 7; mass N[*, *, 1] 7000 kg along x | 13 | counts twice
          mass from G; mass N[*, *, 1] 7.5 | 13 | 'mass from' gives too
          mass from G; mass N[0, *, 1] 7.65 | 13 | 'mass from' gives too
          material K mander { fc 25 MPa  density 25 } | 12 | 25 kN/m3 / (1 g)
          material K elastic { E 11 GPa  density 5 } | 12 | unit weight
          material K elastic { E 70 GPa; density 2.4e-8 t/mm3 } | 13 | unit weight
          analysis D2 static after D { apply G } | 12 | G acts already, from D
          analysis M modal after D; analysis D2 static after M { apply G } mass from G | 13 | again
          load U { include 1.35 * G }; analysis E static after D { apply U } | 13 | within U
          load U { include G }; analysis E static { apply G, U } | 13 | within U
          load H { force N[0, 0, 1] x 1 }; analysis P pushover after D { \
            apply G, H  control N[0, 0, 1] x  to 0.1 } | 13 | G acts already
          node E at (2.5, 0, 3) node F at (2.5, 0, 0) support F fixed; \
            member Z from F to E section Col | 13 | span of X[0], 2.5 m
          node E at (2, 0.004, 3) node F at (2, 0, 6) node H at (2, 0, 0) support H fixed; \
            member Z from H to E section Col member V from E to F section Col | 13 | span of X[0]
          node E at (0, 0, 1.5); member Z from N[1, 0, 0] to E section Col as truss \
            support E y, z | 13 | span of C[0, 0]
          node E at (5.002, 0, 3); node F at (8, 0, 3) support F fixed \
            member Z from E to F section Col | 12 | 2 mm from N[1, 0, 1]
          node E at (5, 0, 3.04); node F at (8, 0, 3) support F fixed \
            member Z from E to F section Col | 12 | 40 mm from N[1, 0, 1]
          member W from N[0, 0, 0] to N[1, 0, 1] WALL | 12 | 300 kN at yield
          load L { surface ROOF 10 kPa } ACTS | 12 | (X[0], Y[1], X[1], Y[0]) get none
          POSTS; load L { surface REVERSED 5 kPa } ACTS | 13 | acts upwards
          POSTS; load L { surface ANTICLOCKWISE -5 kPa } ACTS | 13 | acts upwards
          """)
  void aSlipIsNamedAtItsLine(String more, int line, String words) {
    Warnings.only(warnings(more), "model.frame:" + line + ":", words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mass N[*, *, 1] 7.6",
        "mass N[*, *, 1] 25 t",
        "mass N[*, *, 1] 75 kN / (1 g)",
        "mass N[*, *, 1] 5; mass N[0, *, 1] 5",
        "mass N[*, *, 1] 5 along x; mass N[*, *, 1] 5 along y",
        "for i in 0..1 { mass N[*, *, 1] 4 }",
        "mass from G; mass N[0, 0, 1] 2",
        "material K mander { fc 25 MPa  density 2.5 }",
        "material K mander { fc 25 MPa  density 25 kN/m3 / (1 g) }",
        "material K steel { fy 235 MPa  density 8.6 }",
        "analysis E static { apply G }",
        "analysis E static after D { apply G factor 1 }",
        "analysis E static after D { apply G factor -1 }; analysis F static after E { apply G }",
        "analysis E static { apply G factor 0.5 };"
            + " analysis F static after E { apply G factor 0.5 }",
        "load U { include 0.35 * G }; analysis E static after D { apply U }",
        "analysis S[0] static { apply G factor 0.2 };"
            + " for k in 1..3 { analysis S[k] static after S[k - 1] { apply G } }",
        "analysis P pushover after D { apply G  control N[0, 0, 1] z  to -0.01 }",
        "node E at (2.5, 0, 1.5) member A from N[0, 0, 0] to N[1, 0, 1] section Col;"
            + " member B from N[1, 0, 0] to E section Col"
            + " member Z from E to N[0, 0, 1] section Col",
        "node E at (0.3, 0, 3) node F at (2, 0, 0) support F fixed rigid link N[0, 0, 1], E;"
            + " member Z from F to E section Col",
        "node E at (5.002, 0, 3) node F at (8, 0, 3) support F fixed rigid link N[1, 0, 1], E;"
            + " member Z from E to F section Col",
        "node E at (5.03, 0, 3) node F at (5.03, 0, 0) node H at (8, 0, 3) support F, H fixed;"
            + " member Z from F to E section Col member V from E to H section Col",
        "node E at (0, 0, 0.3) support E fixed"
            + " member Z from N[0, 0, 0] to E as ubar { stiffness 9 }",
        "load H { force N[0, 0, 1] x 9 }; analysis E static { apply H }"
            + " analysis F static after E { apply H }",
        "POSTS; load L { surface ANTICLOCKWISE 5 kPa } ACTS",
        "POSTS; load Wind { surface ANTICLOCKWISE -1 kPa } analysis E static { apply Wind }"
      })
  void aSoundModelIsQuiet(String more) {
    assertEquals(List.of(), warnings(more));
  }

  /** A weight in kip that is typed as a mass in kip s2/in is 386 times too much. */
  @Test
  void aWeightIsFoundInOtherUnits() {
    String model =
        FRAME
            .replace("units m, kN", "units in, kip")
            .replace("-30 kN/m", "-30")
            .replace("20 mm", "1 mm");
    List<String> found =
        Warnings.ofCheck(model + "mass N[*, *, 1] 75").stream()
            .filter(line -> line.contains("typed"))
            .toList();
    Warnings.only(found, "386.1 times");
  }

  /** The panels' inner corners load the beams that run through them. */
  @Test
  void beamsThatAreDividedAtThePanelsGetTheirLoad() {
    String grillage =
        """
        units m, kN
        material S steel { fy 355 MPa }
        section P catalogue { shape HEB300  material S }
        for i in 0..2, j in 0..1 { node N[i, j] at (3 * i, 2 * j, 0) }
        for i in 1..2, j in 0..1 { member B[i, j] from N[i - 1, j] to N[i, j] section P }
        support N[0, *], N[2, *] fixed
        load L { for i in 1..2 { surface N[i - 1, 0], N[i, 0], N[i, 1], N[i - 1, 1] 5 kPa } }
        analysis D static { apply L }
        """;
    assertEquals(List.of(), Warnings.ofCheck(grillage));
  }
}
