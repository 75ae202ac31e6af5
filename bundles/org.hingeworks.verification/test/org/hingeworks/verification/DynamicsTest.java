package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Modes and time histories against closed forms. */
class DynamicsTest {
  /** A mass of 10 t on a cantilever, with a period of 0.5 s. */
  static final String OSCILLATOR =
      """
      units m, kN
      plane XZ
      material M elastic { E 200 GPa }
      section S general { A 1  Iy 160 * pi ^ 2 * 9 / 200e6  Iz 1  J 1  material M }
      node A at (0, 0, 0)
      node B at (0, 0, 3)
      member C from A to B section S
      support A fixed
      mass B 10 t along x
      """;

  /** Under a constant ground acceleration a, u = -a / w^2 (1 - the free vibration from 1). */
  @ParameterizedTest
  @ValueSource(strings = {"rayleigh 5 %", "mass 5 %", "stiffness 5 % periods 0.5", "a0 0.4 * pi"})
  void aStepOfGroundAcceleration(String damping) {
    Path record =
        Run.file(
            "step.csv",
            "time_s,acc (m/s2)\n0,0\n"
                + IntStream.rangeClosed(1, 2000)
                    .mapToObj(i -> i / 1e3 + ",1\n")
                    .collect(Collectors.joining()));
    Run run =
        Run.of(
            OSCILLATOR
                + "members { geometry linear }  record R \""
                + record
                + "\"  analysis H history { ground x R  damping "
                + damping
                + "  step 1 ms }");
    double w = 4 * Math.PI;
    double root = Math.sqrt(1 - 0.0025);
    double[] sway = run.history("H", "displacements", "x", "B");
    for (int i = 1; i < sway.length; i++) {
      double t = (i - 0.5) / 1e3;
      double free =
          Math.exp(-0.05 * w * t) * (Math.cos(root * w * t) + 0.05 / root * Math.sin(root * w * t));
      assertEquals(free - 1, sway[i] * w * w, 1e-3);
    }
  }

  /** A chain of n equal masses and springs has w = 2 sqrt(k / m) sin((2j - 1) pi / (4n + 2)). */
  @Test
  void aChainOfMasses() {
    Run run =
        Run.of(
                """
        units m, kN
        material M elastic { E 200 GPa }
        section S general { A 1e-4  Iy 1e-4  Iz 1e-4  J 1e-4  material M }
        for k in 0..30 { node N[k] at (0, 0, k) }
        for k in 1..30 { member C[k] from N[k - 1] to N[k] section S { divisions 2 } }
        support N[0] fixed
        mass N[1..30] 2 t along z
        analysis Modes modal { modes 40 }
        """)
            .expect(0, "only 30 modes");
    double[] periods =
        IntStream.rangeClosed(1, 30)
            .mapToDouble(j -> Math.PI / (100 * Math.sin((2 * j - 1) * Math.PI / 122)))
            .toArray();
    assertArrayEquals(periods, run.column("Modes", "modes", "period"), 1e-8);
    assertEquals(1, Arrays.stream(run.column("Modes", "modes", "mass_share_z")).sum(), 1e-7);
  }

  /** Under a load P, a cantilever's stiffness is P k / (tan(kL) - kL), with k^2 = P / EI. */
  @Test
  void gravityLengthensThePeriod() {
    Run run =
        Run.of(
            OSCILLATOR
                + """
        load G { force B z -2000 }
        analysis Dead static { apply G }
        analysis Modes modal after Dead { modes 1 }
        """);
    double k = Math.sqrt(2000 / (1440 * Math.PI * Math.PI));
    double period = 2 * Math.PI * Math.sqrt(10 * (Math.tan(3 * k) - 3 * k) / (2000 * k));
    assertEquals(period, run.value("Modes", "modes", "period", "1"), 2e-3 * period);
  }
}
