package org.hingeworks.verification.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.verification.Reference;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Sample;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plastic hinge beam of Krishnan and Hall (2006) against its tables and plastic theory. */
class HingeBeamTest {
  private static final String BAR =
      """
      units mm, N, MPa  plane XZ
      material S steel { E 200000  fy 300  hardening 0 }
      section R rectangle { depth 100  width 60  material S }
      members as plastichinge { shear rigid  hardening 0  geometry linear }
      node A at (0, 0, 0)  node B at (2000, 0, 0)  member G from A to B section R
      """;
  private static final double PLASTIC = 4.5e7;

  /** That beam in SI has E I / L = 5e5 and Mp = 4.5e4. Below, both are the unit. */
  private static final double STIFFNESS = 5e5;

  private static final double ROTATION = 0.09;
  private static final double K = 0.3;
  private static final int[] ENDS = {4, 10};

  /** Its hinges have springs of 0.3 E I / L. */
  private static Element beam() {
    Material steel =
        Sample.of("steel", "E", 200e9, "fy", 300e6).create(Category.MATERIAL, Material.class);
    Section section =
        Sample.of("rectangle", "depth", 0.1, "width", 0.06, "material", steel)
            .create(Category.SECTION, Section.class);
    return Sample.of("plastichinge", "section", section, "shear", "rigid", "geometry", "linear")
        .and("site", new MemberSite(Vector3.ZERO, Vector3.X.times(2), Vector3.Y))
        .and("hardening", K / (6 + K))
        .create(Category.MEMBER, MemberDesign.class)
        .mesh(List.of())
        .elements()
        .get(0);
  }

  private static double[] turn(Element beam, double... rotations) {
    double[] motion = new double[12];
    double[] forces = new double[12];
    for (int end = 0; end < 2; end++) {
      motion[ENDS[end]] = ROTATION * rotations[end];
    }
    assertTrue(beam.update(new Posed(motion), forces));
    return Arrays.stream(ENDS).mapToDouble(i -> forces[i] / (STIFFNESS * ROTATION)).toArray();
  }

  /** Table 1 is the inverse of [4 2; 2 4]^-1 + diag(1 / k), with 1 / k at each hinge that turns. */
  @ParameterizedTest
  @CsvSource({
    "0.1, 0.1, 4, 2, 4, 0",
    "0.5, 0, 0.279070, 0.139535, 3.069767, 0.232558",
    "0, 0.5, 3.069767, 0.139535, 0.279070, 0",
    "0.5, 0.5, 0.273292, 0.012422, 0.273292, 0.317460"
  })
  void theTangentsOfTable1(double first, double last, double a, double b, double c, double kink) {
    Element beam = beam();
    turn(beam, first, last);
    double[] k = new double[144];
    beam.tangent(k);
    double[] found = {k[4 * 12 + 4], k[4 * 12 + 10], k[10 * 12 + 4], k[10 * 12 + 10]};
    Vectors.scale(1 / STIFFNESS, found);
    assertArrayEquals(new double[] {a, b, b, c}, found, 1e-6);
    beam.commit();
    assertEquals(kink, Math.abs(beam.hinges().get(0).plastic(1)) / ROTATION, 1e-6);
  }

  /**
   * Works out one case of Table 2, in which each hinge is locked (0) or turns in a sense. Returns
   * the new kinks, if the case is admissible.
   */
  private static Optional<double[]> kinks(int[] senses, double[] rotations, double[] old) {
    double[] kinks = old.clone();
    // Gauss and Seidel on M - k kink = +-Mp.
    for (int sweep = 0; sweep < 100; sweep++) {
      int i = sweep % 2;
      if (senses[i] != 0) {
        kinks[i] = (4 * rotations[i] + 2 * (rotations[1 - i] - kinks[1 - i]) - senses[i]) / (4 + K);
      }
    }
    IntPredicate fits =
        i ->
            senses[i] == 0
                ? Math.abs(moment(i, rotations, kinks) - K * kinks[i]) <= 1
                : senses[i] * (kinks[i] - old[i]) > 0;
    return fits.test(0) && fits.test(1) ? Optional.of(kinks) : Optional.empty();
  }

  private static double moment(int end, double[] rotations, double[] kinks) {
    return 4 * (rotations[end] - kinks[end]) + 2 * (rotations[1 - end] - kinks[1 - end]);
  }

  @Test
  void exactlyOneOfTheNineCasesIsAdmissibleAndTheBeamTakesIt() {
    Element beam = beam();
    Random random = new Random(9);
    Set<Integer> seen = new HashSet<>();
    double[] kinks = new double[2];
    for (int step = 0; step < 2000; step++) {
      double[] rotations = {kinks[0] + random.nextGaussian(), kinks[1] + random.nextGaussian()};
      List<double[]> admissible = new ArrayList<>();
      for (int n = 0; n < 9; n++) {
        Optional<double[]> found = kinks(new int[] {n % 3 - 1, n / 3 - 1}, rotations, kinks);
        if (found.isPresent()) {
          admissible.add(found.get());
          seen.add(n);
        }
      }
      assertEquals(1, admissible.size());
      kinks = admissible.get(0);
      double[] moments = {moment(0, rotations, kinks), moment(1, rotations, kinks)};
      assertArrayEquals(moments, turn(beam, rotations), 1e-9);
      beam.commit();
    }
    assertEquals(9, seen.size());
  }

  @Test
  void aFixedBeamCollapsesAtEightMpOverL() {
    Run run =
        Run.of(
            BAR
                + """
                node C at (4000, 0, 0)  member H from B to C section R  support A, C fixed
                load P { force B z 1 }
                analysis A pushover { apply P  control B z  to 100  steps 20 }
                """);
    new Reference("Plastic hinge beam", "Plastic theory")
        .check(
            "Fixed beam, central load, N",
            8 * PLASTIC / 4000,
            Series.last(run.curve("A", "load")),
            0.01);
  }

  /** The usual curves give 1.18 (1 - p) and 1.19 (1 - p^2), and a polyline what it says. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "roll 0 deg | 0.1 | 1",
        "roll 0 deg | 0.5 | 0.59",
        "roll 0 deg | -0.5 | 0.59",
        "roll 90 deg | 0.5 | 0.8925 * 0.6",
        "major 1, 0.8, 0 | 0.75 | 0.4"
      })
  void axialForceLowersThePlasticMoment(String setting, double p, String share) {
    Run run =
        Run.of(
            BAR.replace("section R\n", "section R { " + setting + " }\n")
                + "support A fixed  load N { force B x 1.8e6 * "
                + p
                + " }  load P { force B z 4.5e7 / 2000 * "
                + share
                + " }  analysis D static { apply N }\n"
                + "analysis A pushover after D { apply P  control B z  to 300  steps 10 }");
    assertEquals(1, Series.last(run.curve("A", "load_factor")), 1e-4);
  }

  @Test
  void theAxialForceYieldsAtTheSquashLoad() {
    Run run =
        Run.of(
            BAR
                + "support A, B fixed  load P { displace B x 6 }  analysis A static { apply P }\n"
                + "analysis B static after A { apply P  factor -0.5 }");
    assertEquals(1.8e6, run.value("A", "member-forces", "N", "G"), 1);
    assertEquals(0, run.value("B", "member-forces", "N", "G"), 1);
  }

  /** One element has no sway stiffness left at pi^2 E I / 4 L^2, so a small sway holds itself. */
  @Test
  void aCantileverBucklesAtAQuarterOfEulersLoad() {
    Run run =
        Run.of(
            BAR.replace("linear", "pdelta")
                + "support A fixed  support B z\n"
                + "load P { displace B z 0.01  force B x -pi^2 * 1e12 / (4 * 2000^2) }\n"
                + "analysis A static { apply P  tolerance 1e-9 }");
    double unloaded = 3e12 / 8e9 * 0.01;
    assertEquals(0, run.value("A", "reactions", "z", "B") / unloaded, 1e-4);
  }
}
