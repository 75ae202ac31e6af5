package org.hingeworks.mechanics.fibres;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.hingeworks.mechanics.hysteresis.BilinearLaw;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.PlainMaterial;
import org.hingeworks.mechanics.material.StandardLaw;
import org.hingeworks.mechanics.material.UniaxialMaterial;
import org.hingeworks.mechanics.section.FibreGrid;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.SectionBuilder;
import org.junit.jupiter.api.Test;

/** The short cuts of a section never stand in for a law that is not the plain bilinear one. */
class FastPathTest {
  private static final double E = 200e9;
  private static final double YIELD = 1e-3;
  private static final Elasticity STEEL = new Elasticity(E, 80e9, 0, 0);
  private static final Law PLAIN = new MisesSteel(STEEL, E * YIELD, 0);
  private static final Optional<StandardLaw> AS_STEEL = PLAIN.standard();

  private static FibreTable table(Material material) {
    Region square = new Region(Polygon.rectangle(0.1, 0.1), material);
    return FibreTable.of(
        new SectionBuilder()
            .add(square, new FibreGrid(1).block(square.boundary().extent(), 4, 4))
            .build(),
        FibreTable.Straining.STAYS_PLANE);
  }

  /** Strains a section uniformly, and returns its last stress, all in units of first yield. */
  private static double stressAfter(Material material, double... strains) {
    FibreTable table = table(material);
    FibreState state = new FibreState(table);
    double[] e = new double[FibreTable.COMPONENTS];
    for (double strain : strains) {
      e[0] = strain * YIELD / table.scale(0);
      // A beam does not ask a section that has a reserve.
      if (state.reserve(e) < 0) {
        state.respond(e);
        state.commit();
      }
    }
    return (e[0] - state.committedPlastic()[0]) * table.scale(0) / YIELD;
  }

  private static double stressAfter(Law law, double... strains) {
    return stressAfter(new PlainMaterial(STEEL, law), strains);
  }

  @Test
  void plainSteelTakesTheFastPath() {
    assertEquals(
        BilinearBatch.class,
        FibreBatch.of(table(new PlainMaterial(STEEL, PLAIN)).groups[0]).getClass());
    assertEquals(0.5, stressAfter(PLAIN, 3, 2.5), 1e-9);
  }

  @Test
  void aLimitWithinTheElasticRangeTears() {
    assertEquals(0, stressAfter(Laws.limited(PLAIN, -1, YIELD / 2, 0.1), 0.6, 0.3), 1e-9);
  }

  /** Each half cycle of range 1 is half of the life. */
  @Test
  void fatigueCountsTheElasticCycles() {
    assertEquals(0, stressAfter(Laws.fatigue(PLAIN, YIELD, 0.5, 0.1), 0.5, -0.5, 0.5, -0.5), 1e-9);
  }

  @Test
  void anInitialStrainActsBeforeYield() {
    assertEquals(0.3, stressAfter(Laws.initial(PLAIN, 0.2 * YIELD), 0.1), 1e-9);
  }

  @Test
  void aBilinearLawThatIsNotSymmetricIsAskedItself() {
    assertEquals(
        -0.5, stressAfter(new BilinearLaw(E, 0, E * YIELD, E * YIELD / 2, true, true), -2), 1e-9);
    assertEquals(
        0.5, stressAfter(new BilinearLaw(E, 0, E * YIELD, E * YIELD, false, false), 3, 0.5), 1e-9);
  }

  @Test
  void aLawThatIsExportedAsSteelStillAnswersItself() {
    Law halved =
        new Law() {
          @Override
          public double stiffness() {
            return E;
          }

          @Override
          public int stateSize() {
            return 0;
          }

          @Override
          public Optional<StandardLaw> standard() {
            return AS_STEEL;
          }

          @Override
          public void follow(
              double strain, double[] state, int at, boolean commits, LawResponse out) {
            out.set(E * strain / 2, E / 2, 0, 0, false);
          }
        };
    assertEquals(2, stressAfter(halved, 4), 1e-9);
  }

  @Test
  @SuppressWarnings("deprecation")
  void soDoesAMaterialOfTheFirstRelease() {
    Material halved =
        new UniaxialMaterial(STEEL) {
          @Override
          public int stateSize() {
            return 0;
          }

          @Override
          public Optional<StandardLaw> standard() {
            return AS_STEEL;
          }

          @Override
          public double reserve(double strain, double shear, double[] state, int at) {
            return -1;
          }

          @Override
          protected void follow(
              double strain, double[] state, int at, boolean commits, FibreResponse out) {
            out.stress = E * strain / 2;
            out.tangent = E / 2;
          }
        };
    assertEquals(2, stressAfter(halved, 4), 1e-9);
  }
}
