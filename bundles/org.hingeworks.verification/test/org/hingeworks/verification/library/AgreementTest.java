package org.hingeworks.verification.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hingeworks.verification.Frames;
import org.hingeworks.verification.Reference;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where theories should agree, they do. */
class AgreementTest {
  /**
   * The plastic moments of the column and the girder, by hand, with the steel's 1 % of hardening.
   */
  private static final String HINGES =
      """
      param Mp = (330 MPa * (300^3 - 282^3) / 4 * 1 mm3, 326 MPa * (200 * 13 * 387 + 2 * 374^2) *
      1 mm3)
      for i in 0..1 {
        connection takeda[i] takeda { strength Mp[i]  ratio 1 % }
        connection imk[i] imk { strength Mp[i]  peak 1.1  plastic 0.04 rad  postcap 0.2 rad }
      }
      """;

  /** Each kind takes its strengths from the section, and its hardening from the steel. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "planar",
        "parallel",
        "lumped",
        "distributed",
        "fibrehinge",
        "segmented",
        "degrading",
        "takeda",
        "imk"
      })
  void everyBeamGivesTheLoadOfCaseA(String kind) {
    String model =
        switch (kind) {
          case "takeda", "imk" ->
              HINGES
                  + "members as elastic\n"
                  + portal(
                      "start " + kind + "[0]  end " + kind + "[0]",
                      "start " + kind + "[1]  end " + kind + "[1]");
          case "degrading" ->
              HINGES
                  + "members as lumped { hardening 50 %, 1 %  degrading { coupling 0.1 } }\n"
                  + portal("bending 0.87 * Mp[0], Mp[0]", "bending 0.89 * Mp[1], Mp[1]");
          default -> "members as " + kind + "\n" + Frames.PORTAL;
        };
    Run run =
        Run.of(
            model + "analysis Push pushover after Dead { apply Side  control N[0, 1] x  to 100 }",
            "--set",
            "P=0");
    new Reference(
            "Case A without axial load, by each kind of beam",
            "OpenSees 3.8.0, force-based fibre elements")
        .check("H (kN) at 100 mm, " + kind, 485.2, Series.last(run.curve("Push", "load")), 10);
  }

  private static String portal(String column, String girder) {
    return Frames.PORTAL
        .replace("k] section Column", "k] section Column { " + column + " }")
        .replace("k] section Girder", "k] section Girder { " + girder + " }");
  }

  /** Multilinear hinges need no iteration from event to event, however long the steps. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "planar { hardening 3 %",
        "parallel { bending 300 kN*m, 380 kN*m  hardening 30 %, 3 %",
        "lumped { bending 300 kN*m, 380 kN*m  hardening 30 %, 3 %"
      })
  void eventsGiveWhatIterationGives(String members) {
    String model =
        "members as "
            + members
            + "  geometry linear }\n"
            + Frames.PORTAL
            + "analysis Push pushover after Dead { apply Side  control N[0, 1] x  to 100, -100 ";
    double iterated = Series.last(Run.of(model + "}", "--set", "P=0").curve("Push", "load"));
    double direct =
        Series.last(
            Run.of(model + "steps 2  strategy { events on  iterations 0 } }", "--set", "P=0")
                .curve("Push", "load"));
    assertEquals(iterated, direct, 3e-3 * Math.abs(iterated));
  }

  /** Elastic, with one factor of the stiffness everywhere, each mode has the ratio a1 w / 2. */
  @ParameterizedTest
  @ValueSource(strings = {"planar", "parallel", "lumped", "distributed", "fibrehinge", "segmented"})
  void modesAndDampingAreThoseOfTheElasticFrame(String kind) {
    String analyses =
        "analysis Modes modal after Dead  analysis Buckle buckling { apply Gravity }\n"
            + "analysis Quake history after Dead { ground x EW peak 0.02 g  damping a1 0.005 "
            + " duration 2 }";
    Run run = Run.of("members as " + kind + "\n" + Frames.TWO_STOREYS + analyses, "--set", "P=1");
    Run elastic = Run.of("members as elastic\n" + Frames.TWO_STOREYS + analyses, "--set", "P=1");
    double period = elastic.value("Modes", "modes", "period", "1");
    Push.assertNear(period, run.value("Modes", "modes", "period", "1"));
    Push.assertNear(
        elastic.value("Buckle", "buckling", "load_factor", "1"),
        run.value("Buckle", "buckling", "load_factor", "1"));
    assertEquals(
        0.005 * Math.PI / period, run.value("Quake", "damping", "damping_ratio", "1"), 1e-5);
    assertEquals(0, run.summary("Quake").get("energy_error").getAsDouble(), 1e-4);
  }
}
