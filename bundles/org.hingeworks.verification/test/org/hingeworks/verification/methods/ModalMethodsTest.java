package org.hingeworks.verification.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The modes, spectra and damping of the IABSE papers and FRAME3D, on masses and springs. */
class ModalMethodsTest {
  /** Unit masses at 1 to the left and the right of the origin, with the stiffnesses 100 and K. */
  private static final String PAIR =
      """
      units m, N, s  hold x, rz
      node O at (0, 0, 0)  support O fixed
      for i in 0..1 {
        node N[i] at (2 * i - 1, 0, 0)  member W[i] from O to N[i] as wing { GA i == 0 ? 100 : K }
      }
      mass N[*] 1 kg along y
      """;

  /** One with a period of 1 s. */
  private static final String OSCILLATOR =
      """
      units m, N, s  hold x, rz
      node O at (0, 0, 0)  node N at (1, 0, 0)  support O fixed
      member W from O to N as wing { GA 4 * pi^2 }  mass N 1 kg along y
      """;

  /** Equal modes add up, and distant ones combine as by SRSS: rho is 0.00071 at a ratio of 0.1. */
  @ParameterizedTest
  @CsvSource({"100, cqc, 1", "81, cqc, 0.47303", "81, srss, 0", "1, cqc, 0.00071"})
  void modesCorrelateByTheirDistance(double stiffness, String rule, double rho) {
    Run run =
        Run.of(
            PAIR.replace("K", String.valueOf(stiffness))
                + "analysis S spectrum { along y  table { periods 0, 9  accelerations 1, 1 }"
                + " combine "
                + rule
                + " }");
    assertEquals(Math.sqrt(2 + 2 * rho), run.value("S", "base", "base_shear_y"), 1e-5);
  }

  /** The building has 42 masses that move, and so as many modes. */
  @Test
  void allModesSumToTheInfluenceVector() throws IOException {
    String model = Files.readString(Examples.file("y-building"));
    Run run =
        Run.of(model.substring(0, model.indexOf("analysis ")) + "analysis M modal { modes 42 }");
    double[] factors = run.column("M", "modes", "participation_y");
    assertEquals(42, factors.length);
    for (String node : List.of("O[1]", "N[0, 2, 3]", "N[1, 1, 2]", "N[2, 2, 1]")) {
      for (String axis : List.of("x", "y")) {
        double sum = 0;
        for (int j = 0; j < factors.length; j++) {
          sum += factors[j] * run.value("M", "mode-shapes", axis, String.valueOf(j + 1), node);
        }
        assertEquals(axis.equals("y") ? 1 : 0, sum, 1e-5, node);
      }
    }
  }

  /**
   * A turn about a point 3 to the left moves the masses by 2 and 4 times its 0.5 rad/s2. A shift of
   * 1 m/s2 adds to that by SRSS.
   */
  @Test
  void aSpectrumOfRotation() {
    String turn = " rotation z { periods 0, 9  accelerations 0.5, 0.5  centre (-3, 0, 0) } }\n";
    Run run =
        Run.of(
            PAIR.replace("K", "4")
                + "analysis R spectrum {"
                + turn
                + "analysis B spectrum { along y  table { periods 0, 9  accelerations 1, 1 }"
                + turn);
    assertEquals(1 / 100.0, run.moved("R", "N[0]", "y"), 1e-8);
    assertEquals(2 / 4.0, run.moved("R", "N[1]", "y"), 1e-6);
    assertEquals(Math.sqrt(5) / 4, run.moved("B", "N[1]", "y"), 1e-6);
    assertEquals(Math.sqrt(5), run.value("B", "wings", "shear", "W[1]"), 1e-5);
    assertEquals(0.5, run.value("R", "spectrum", "angular_acceleration_z"), 1e-12);
  }

  /** 8 t at 2 m/s2 stand on half a square metre. The stress of their weight is left out. */
  @Test
  void aSpectrumGivesTheStressesOfSolids() {
    Run run =
        Run.of(
            """
            units m, kN, kPa  plane XZ  hold x
            material S elastic { E 30 GPa }
            mesh W as solid { corners (0, 0, 0), (1, 0, 0), (1, 0, 3), (0, 0, 3)  divisions 1, 3
              material S  thickness 0.5 }
            support W.N[*, 0] z  load G { force W.N[*, 3] z -4 t * 1 g }  mass from G
            analysis D static { apply G }
            analysis S spectrum after D { along z  table { periods 0, 9  accelerations 2, 2 } }
            """);
    for (double stress : run.column("S", "solids", "stress_z")) {
      assertEquals(32, stress, 1e-3);
    }
    assertFalse(run.text("S/solids.csv").contains("mises"));
  }

  /** With one mode, the spectrum of a record is the peak of its history. */
  @Test
  void theSpectrumOfARecordOfRotation() {
    Run run =
        Run.of(
            OSCILLATOR
                + """
                record R { times 0, 0.2, 0.6, 0.8, 3  values 0, 1, -1, 0, 0  unit rad/s2 }
                analysis S spectrum { rotation z { record R  centre (-1, 0, 0) } }
                analysis H history { ground rz R centre (-1, 0, 0)  step 0.002
                  damping { a0 0.2 * pi / (1 s) } }
                """);
    double peak = Math.abs(Series.peak(run.history("H", "displacements", "y", "N")));
    assertEquals(peak, run.moved("S", "N", "y"), 2e-3 * peak);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rotation z { centre (0, 0, 0) } | either a record",
        "rotation z { record G } | no angular acceleration",
        "rotation z { periods 0  accelerations 1  centre (1, 0, 0) } | moves no mass",
        "rotation z { periods 0  accelerations 1 } record G | add along",
        "modes 1 | add along"
      })
  void refusals(String settings, String message) {
    Run.attempt(
            OSCILLATOR
                + "record G { times 0, 1  values 0, 1  unit g }  analysis S spectrum { "
                + settings
                + " }")
        .expect(2, message);
  }

  /** At resonance a cycle loses 4 pi zeta times the energy of its greatest deformation. */
  @Test
  void theDampingMeasureOfKoenigAndFehling() {
    IntFunction<String> sine = i -> String.format(Locale.ROOT, "%.9f", Math.sin(Math.PI * i / 50));
    Run run =
        Run.of(
            OSCILLATOR
                + "record R { unit m/s2  times "
                + IntStream.range(0, 1501).mapToObj(i -> i + "e-2").collect(Collectors.joining(","))
                + " values "
                + IntStream.range(0, 1501).mapToObj(sine).collect(Collectors.joining(","))
                + " }  analysis H history { ground y R  step 0.01"
                + " damping { a0 0.4 * pi / (1 s) } }");
    double[] lost = run.history("H", "energy", "damping");
    double[] stored = run.history("H", "energy", "stored");
    double greatest = Arrays.stream(stored, 1400, 1501).max().orElseThrow();
    assertEquals(4 * Math.PI * 0.1, (lost[1500] - lost[1400]) / greatest, 0.004);
  }

  /** Average acceleration keeps the energy, and has tan(w' dt / 2) = w dt / 2. */
  @Test
  void aTenthOfThePeriodLengthensItByThreePercent() {
    Run run =
        Run.of(
            OSCILLATOR
                + """
                record R { times 0, 0.1, 0.2  values 0, 1, 0  unit m/s2 }
                analysis H history { ground y R  step 0.1  duration 20  damping { a0 0 } }
                """);
    double[] u = run.history("H", "displacements", "y", "N");
    double angle = Math.acos((u[3] + u[5]) / (2 * u[4]));
    assertEquals(1.03207, 2 * Math.PI * 0.1 / angle, 1e-5);
    double[] kinetic = run.history("H", "energy", "kinetic");
    double[] stored = run.history("H", "energy", "stored");
    assertEquals(1, (kinetic[200] + stored[200]) / (kinetic[3] + stored[3]), 1e-5);
  }

  /** Five percent at 1 Hz and 5 Hz is a0 = 0.523599 and a1 = 0.00265258. */
  @Test
  void rayleighsCoefficients() {
    String shaken = " history { ground y R  step 0.01  duration 3  damping ";
    Run run =
        Run.of(
            PAIR.replace("100 : K", "4 * pi^2 : 100 * pi^2")
                + "record R { times 0, 0.1, 0.2  values 0, 1, 0  unit m/s2 }\n"
                + ("analysis A" + shaken + "rayleigh 5 % modes 1, 2 }\n")
                + ("analysis B" + shaken + "{ a0 0.523599 / (1 s)  a1 0.00265258 s } }"));
    for (String node : List.of("N[0]", "N[1]")) {
      double given = run.moved("B", node, "y");
      assertEquals(given, run.moved("A", node, "y"), 1e-4 * Math.abs(given));
    }
  }
}
