package org.hingeworks.verification;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published elastic second-order problems, and lateral buckling. */
class SecondOrderTest {
  private static final String AISC = "AISC 360 Commentary, closed forms";
  private static final String ZIEMIAN = "Ziemian and Ziemian, Data in Brief 39 (2021) 107564";
  private static final String W14 =
      """
      units in, kip
      plane XZ
      param P = 0
      material M elastic { E 29000 }
      section S general { A 14.1  Iy 484  Iz 51.4  J 1.45  material M }
      node A at (0, 0, 0)
      node B at (0, 0, 336)
      member M from A to B section S
      analysis Second static { apply L }
      """;

  /** The frames of Ziemian lean by 1 / 500, and have four elements to a member. */
  private static final String LEANING =
      """
      units in, kip
      plane XZ
      material M elastic { E 23200 }
      members { divisions 4 }
      for i in 0..last { node N[i] at (x[i] + z[i] / 500, 0, z[i]) }
      for i in 0..members {
        section S[i] general { A A[i]  Iy I[i]  Iz 1000  J 10  material M }
        member M[i] from N[start[i]] to N[end[i]] section S[i]
      }
      analysis Second static { apply L }
      """;

  @ParameterizedTest
  @CsvSource({
    "0, 235.20, 0.19706",
    "150, 268.89, 0.22460",
    "300, 313.52, 0.26106",
    "450, 375.41, 0.31159"
  })
  void pinnedBeamColumn(int axial, double moment, double deflection) {
    String model =
        W14 + "support A pinned  support B x  load L { force B z -P  line M x 0.2 kip/ft }\n";
    Reference reference = new Reference("AISC case 1, pinned beam-column", AISC);
    Run single = Run.of(model, "--set", "P=" + axial);
    Run halves = Run.of(model + "members { divisions 2 }", "--set", "P=" + axial);
    reference.check("moment (kip in) at " + axial + " kip", moment, largestMoment(single, "M"), 1);
    reference.check(
        "deflection (in) at " + axial + " kip", deflection, halves.moved("Second", "M/1", "x"), 1);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 336.00, 0.90085",
    "100, 469.07, 1.33067",
    "150, 598.65, 1.75103",
    "200, 848.98, 2.56490"
  })
  void cantilever(int axial, double moment, double deflection) {
    for (String geometry : List.of("corotational", "pdelta")) {
      Run run =
          Run.of(
              W14
                  + "support A fixed  load L { force B x 1, z -P }  members { geometry "
                  + geometry
                  + " }",
              "--set",
              "P=" + axial);
      Reference reference =
          new Reference("AISC case 2, cantilever, one " + geometry + " element", AISC);
      reference.check("moment (kip in) at " + axial + " kip", moment, largestMoment(run, "M"), 1);
      reference.check(
          "deflection (in) at " + axial + " kip", deflection, run.moved("Second", "B", "x"), 1);
    }
  }

  private static double largestMoment(Run run, String member) {
    return Series.peak(run.column("Second", "member-forces", "My", member));
  }

  /** The critical load factor is that of the frame without its lean. */
  private static void check(
      String model, String frame, double critical, double[] sways, double[] moments) {
    Run run = Run.of(model);
    if (critical > 0) {
      Run perfect = Run.of(model.replace(" + z[i] / 500", "").replace("static", "buckling"));
      new Reference("Ziemian frame " + frame, ZIEMIAN)
          .check(
              "critical load factor",
              critical,
              perfect.value("Second", "buckling", "load_factor"),
              1);
    }
    Reference reference = new Reference("Ziemian frame " + frame, ZIEMIAN);
    for (int i = 0; i < sways.length; i++) {
      reference.check(
          "sway (in) of joint " + (i + 1), sways[i], run.moved("Second", "N[" + i + "]", "x"), 1);
    }
    for (int i = 0; i < moments.length; i++) {
      reference.check(
          "largest moment (kip in) of member " + (i + 1),
          moments[i],
          largestMoment(run, "M[" + i + "]"),
          1);
    }
  }

  @Test
  void ziemianPortal() {
    check(
        LEANING
            + """
        param last = 3  param x = (0, 360, 0, 360)  param z = (180, 180, 0, 0)
        param members = 2  param start = (2, 3, 0)  param end = (0, 1, 1)
        param A = (20, 20, 10.3)  param I = (722, 722, 510)
        support N[2..3] fixed
        load L { force N[0..1] z -348.49  force N[0] x 34.849 }
        """,
        "1",
        7.857,
        new double[] {1.19082, 1.16382},
        new double[] {2427.99});
  }

  @Test
  void ziemianGable() {
    check(
        LEANING
            + """
        param last = 4  param x = (0, 480, 960, 0, 960)  param z = (300, 459.5, 300, 0, 0)
        param members = 3  param start = (3, 4, 0, 1)  param end = (0, 2, 1, 2)
        param A = (14.6, 14.6, 31.1, 31.1)  param I = (391, 391, 1910, 1910)
        support N[3..4] pinned
        load L {
          force N[0], N[2] z -4.1159  force N[1] z -8.2309
          for q in 1..3 { point M[2..3] z -8.2309 at q * 25 % }
          force N[0] x 5.6268  force N[1] x 6.0462
        }
        """,
        "2",
        0,
        new double[] {7.071, 9.620, 12.108},
        new double[] {483.59, 4678.42, 4166.30, 4678.42});
  }

  @Test
  void ziemianTwoBays() {
    check(
        LEANING
            + """
        param last = 8  param x = (0, 240, 816, 0, 240, 816, 0, 240, 816)
        param z = (240, 240, 240, 420, 420, 420, 0, 0, 0)
        param members = 9
        param start = (6, 7, 8, 0, 1, 2, 0, 1, 3, 4)  param end = (0, 1, 2, 3, 4, 5, 1, 2, 4, 5)
        param A = (4.44, 38.8, 35.3, 3.84, 35.3, 32, 24.8, 50.1, 13, 30)
        param I = (48, 1530, 1380, 39.6, 1380, 1240, 2850, 10500, 843, 3620)
        param joints = (25.363, 86.234, 60.871, 11.836, 40.243, 28.407)
        param spans = (50.726, 121.74, 23.672, 56.813)
        support N[6..8] pinned
        load L {
          for i in 0..5 { force N[i] z -joints[i] }
          for i in 0..3, q in 1..3 { point M[6 + i] z -spans[i] at q * 25 % }
        }
        """,
        "9",
        2.616,
        new double[] {-0.421, -0.421, -0.406, -0.686, -0.688, -0.770},
        new double[] {
          21.62, 3040.62, 3123.49, 97.42, 7006.93, 7063.44, 10435.17, 20482.72, 3721.73, 10255.01
        });
  }

  /**
   * A static analysis stops where the straight beam turns unstable. The closed form neglects the
   * deflection before buckling, which adds 1 / sqrt(1 - Iz / Iy): 1.6 % for this slender shape.
   */
  @ParameterizedTest
  @CsvSource({"shared, 1", "ignored, 0"})
  void lateralBuckling(String warping, int warps) {
    Run run =
        Run.attempt(
                """
        units m, kN
        material M elastic { E 205 GPa }
        section S H { depth 0.6  width 0.2  web 0.011  flange 0.017  material M }
        node A at (0, 0, 0)
        node B at (6, 0, 0)
        member M from A to B section S { divisions 8  warping %s }
        support A x, y, z, rx
        support B y, z, rx
        load L { moment A y 1  moment B y -1 }
        analysis Linear buckling { apply L }
                analysis Bend static { apply L  factor 600 }
        """
                    .formatted(warping))
            .expect(3, "loses its stability");
    double bending = 205e6 * (2 * 0.017 * Math.pow(0.2, 3) + 0.566 * Math.pow(0.011, 3)) / 12;
    double torsion = 205e6 / 2.6 * (2 * 0.2 * Math.pow(0.017, 3) + 0.566 * Math.pow(0.011, 3)) / 3;
    double warp = warps * 205e6 * 0.017 * Math.pow(0.2, 3) * 0.583 * 0.583 / 24;
    double critical = Math.PI / 6 * Math.sqrt(bending * (torsion + Math.PI * Math.PI * warp / 36));
    Reference reference =
        new Reference(
            "Lateral buckling of an H beam on fork supports", "Closed form for a uniform moment");
    reference.check(
        "moment (kN m), warping " + warping,
        critical,
        Series.last(run.curve("Bend", "load_factor")),
        3);
    reference.check(
        "by linear buckling, warping " + warping,
        critical,
        run.value("Linear", "buckling", "load_factor"),
        1);
  }
}
