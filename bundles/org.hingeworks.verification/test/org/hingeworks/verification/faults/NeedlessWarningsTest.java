package org.hingeworks.verification.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hingeworks.verification.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sound models on default settings are not told to change. */
class NeedlessWarningsTest {
  private static final String QUAKE =
      """
      record NS "RECORDS/elcentro-1940-ns.csv"
      analysis Quake history { ground x NS  damping %s  duration %s s }
      """;

  private static void assertQuiet(Run run) {
    assertEquals(List.of(), Warnings.of(run));
    assertTrue(run.summary("Quake").get("balance_error").getAsDouble() < 1e-3);
  }

  /** One corner is heavy, so the floor tilts and twists as it is pushed. */
  @ParameterizedTest
  @CsvSource({"{ release axial }, false", "'', true"})
  void onlyBeamsThatLackTheReleaseAreToldOfIt(String release, boolean told) {
    List<String> warnings =
        Warnings.ofRun(
            Models.SECTIONS.replace("plane XZ", "")
                + """
                for i in 0..1, j in 0..1 {
                  for k in 0..1 { node N[i, j, k] at (5 * i, 5 * j, 3 * k) }
                  member C[i, j] from N[i, j, 0] to N[i, j, 1] section Pier
                }
                for i in 0..1 {
                  member X[i] from N[0, i, 1] to N[1, i, 1] section Lintel %1$s
                  member Y[i] from N[i, 0, 1] to N[i, 1, 1] section Lintel %1$s
                }
                support N[*, *, 0] fixed
                rigid floor N[*, *, 1]
                load Weight { line X[*], Y[*] z -30  force N[0, 0, 1] z -800 }
                mass from Weight
                analysis Dead static { apply Weight  steps 2 }
                analysis Push pushover after Dead {
                  pattern mass  control N[0, 0, 1] x  to 0.06  steps 10
                }
                """
                    .formatted(release));
    assertEquals(told, warnings.toString().contains("'release axial'"), warnings.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"rayleigh 3 %", "modal 3 %", "rayleigh 3 % matrix tangent"})
  void anElasticPortalBalances(String damping) {
    assertQuiet(
        Run.of(
            Models.SECTIONS
                + """
                for i in 0..1, k in 0..1 { node N[i, k] at (8 * i, 0, 4 * k) }
                for i in 0..1 { member C[i] from N[i, 0] to N[i, 1] section Box }
                member G from N[0, 1] to N[1, 1] section Girder
                support N[*, 0] fixed
                mass N[*, 1] 15 t along x
                """
                + QUAKE.formatted(damping, 6)));
  }

  /** The column is far stiffer along its axis than across it. */
  @ParameterizedTest
  @CsvSource({"1, modal 5 %", "100, modal 5 %", "1, rayleigh 5 %"})
  void aSlenderColumnBalances(double area, String damping) {
    assertQuiet(
        Run.of(
            Models.cantilever(3, "Thin as elastic")
                + """
                section Thin general { A %s  Iy 1.8e-5  Iz 1.8e-5  J 1e-5  material Linear }
                mass B 10 t along x
                """
                    .formatted(area)
                + QUAKE.formatted(damping, 1)));
  }
}
