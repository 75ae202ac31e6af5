package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.hingeworks.mechanics.fibres.FibreState;
import org.hingeworks.mechanics.fibres.FibreTable;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A section's short cuts for concrete and bilinear steel, against asking every fibre's material.
 */
class FibreSumTest {
  private static final int COMPONENTS = 3;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mander { fc 30 MPa }",
        "mander { fc 30 MPa  fct 3 MPa }",
        "kentpark { fc 30 MPa  fct 2 MPa }",
        "concrete { fc 30 MPa }",
        "concrete { fc 30 MPa  fct 0 }"
      })
  void forcesAndStiffnessAgreeInGrowingRandomCycles(String concrete) {
    Section section =
        Sections.made(
                """
                units mm, kN
                material K %s  material B steel { fy 400 MPa }
                section X rc { depth 500  width 300  concrete K  cage 3, 3 inset 50 size 20 of B }
                """
                    .formatted(concrete),
                Section.class)
            .get("X");
    List<Fibre> fibres = section.principalFibres();
    FibreTable table = FibreTable.of(section, FibreTable.Straining.STAYS_PLANE);
    FibreState state = new FibreState(table);
    double[][] histories =
        fibres.stream().map(f -> new double[f.material().stateSize()]).toArray(double[][]::new);
    Random random = new Random(1);
    for (int step = 0; step < 400; step++) {
      double size = 1e-5 * Math.pow(1.015, step);
      double[] strain = new double[FibreTable.COMPONENTS];
      for (int c = 0; c < COMPONENTS; c++) {
        strain[c] = size * random.nextGaussian() * (c == 0 ? 0.5 : 4) / table.scale(c);
      }
      boolean commits = random.nextBoolean();
      state.respond(strain);
      double[] force = new double[COMPONENTS];
      double[][] stiffness = new double[COMPONENTS][COMPONENTS];
      FibreResponse response = new FibreResponse();
      for (int f = 0; f < fibres.size(); f++) {
        Fibre fibre = fibres.get(f);
        double[] arm = {table.scale(0), fibre.z() * table.scale(1), -fibre.y() * table.scale(2)};
        double own = arm[0] * strain[0] + arm[1] * strain[1] + arm[2] * strain[2];
        fibre.material().respond(own, 0, histories[f], 0, response);
        for (int i = 0; i < COMPONENTS; i++) {
          force[i] += fibre.area() * response.stress * arm[i];
          for (int j = 0; j <= i; j++) {
            stiffness[i][j] += fibre.area() * response.tangent * arm[i] * arm[j];
          }
        }
        if (commits) {
          fibre.material().commit(own, 0, histories[f], 0, response);
        }
      }
      double[] loss = state.loss();
      for (int i = 0; i < COMPONENTS; i++) {
        assertEquals(force[i], strain[i] - state.plastic()[i], 1e-9 * size / table.scale(0));
        for (int j = 0; j <= i; j++) {
          assertEquals(
              stiffness[i][j], (i == j ? 1 : 0) - loss[FibreTable.COMPONENTS * i + j], 1e-9);
        }
      }
      if (commits) {
        state.commit();
      }
    }
  }
}
