package org.hingeworks.verification.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.verification.Reference;
import org.hingeworks.verification.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The one-dimensional laws against paths that are worked by hand from their reports' rules. */
class LawTest {
  private static final Sample PULLOUT =
      Sample.of("pinching", "stiffness", List.of(30e6, 10e6, 1e6), "strength", List.of(2e5, 3e5));
  private static final Sample TAKEDA =
      Sample.of("takeda", "stiffness", 1000.0, "strength", List.of(10.0), "ratio", 0.1);

  /** It yields at 0.01, has its cap of 12 at 0.05, and then falls by 60 a unit to 4. */
  private static final Sample IMK =
      Sample.of(
          "imk",
          "stiffness",
          1000.0,
          "strength",
          List.of(10.0),
          "peak",
          List.of(1.2),
          "plastic",
          List.of(0.04),
          "postcap",
          List.of(0.2));

  private static final double[] UNEVEN = {
    0.03, -0.01, 0.02, -0.04, 0.005, -0.02, 0.045, 0.02, 0.04, -0.005, 0.07, 0.03, 0.05, -0.03,
    0.01, -0.06, 0.02, -0.02, 0.03, -0.08, 0.1
  };

  /** Goes to each deformation in one step. */
  private static Spring after(Sample sample, double... path) {
    Spring spring = new Spring(sample.create(Category.LAW, Law.class));
    for (double deformation : path) {
      spring.respond(deformation);
      spring.commit();
    }
    return spring;
  }

  private static double force(Sample sample, double... path) {
    return after(sample, path).response.force;
  }

  /** Returns the work of a third cycle, in small steps. */
  private static double loop(Sample sample, double amplitude) {
    Spring spring = after(sample, amplitude, -amplitude, amplitude, -amplitude, amplitude);
    double work = 0;
    for (int i = 1; i <= 8000; i++) {
      double before = spring.response.force;
      double from = spring.deformation();
      spring.respond(amplitude * (Math.abs(i - 4000) / 2000.0 - 1));
      spring.commit();
      work += (before + spring.response.force) / 2 * (spring.deformation() - from);
    }
    return work;
  }

  /** The example of the DRAIN-3DX report: parts of 20e6 to 133,333 and 9e6 to 150,000, and 1e6. */
  @Test
  void thePrintedPulloutFibre() {
    Reference reference =
        new Reference("The pullout fibre", "DRAIN-3DX element report, the example of type 08");
    reference.check("stress at the first corner", 2e5, force(PULLOUT, 2e5 / 30e6), 1e-6);
    reference.check(
        "stress at the second corner", 3e5, force(PULLOUT, 2e5 / 30e6 + 1e5 / 10e6), 1e-6);
    reference.check("stress at 0.03", 313_333, force(PULLOUT, 0.03), 1e-3);
    assertEquals(0, force(PULLOUT, 0.03, 0.03 - 0.94e6 / 3 / 30e6), 1e-6);
    assertEquals(-253_333.3, force(PULLOUT, 0.03, 0), 0.1);
    assertEquals(
        4 * (4e5 / 3 * (0.03 - 0.02 / 3) + 15e4 * (0.03 - 0.05 / 3)), loop(PULLOUT, 0.03), 0.1);
  }

  /** The slope is (1 - fu) 30e6 + fu 313,333 / 0.03. */
  @ParameterizedTest
  @CsvSource({"0, 30e6", "0.2, 26.0889e6", "0.7, 16.3111e6", "1, 10.4444e6"})
  void pulloutLosesStiffness(double share, double slope) {
    assertEquals(slope, after(PULLOUT.and("softening", share), 0.03, 0.029).response.tangent, 100);
  }

  /** The fifteen sets of the report's lost plots. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 0",
    "0, 0.2, 0, 0",
    "0, 0.7, 0, 0",
    "1, 0, 0.5, 1",
    "0.2, 0, 0.5, 1",
    "0.2, 0.2, 0.5, 1",
    "0.2, 0.7, 0.5, 1",
    "0.7, 0, 0.2, 1",
    "0.7, 0, 0.5, 1",
    "0.7, 0, 0.7, 1",
    "0.7, 0, 0.5, 0.2",
    "0.7, 0, 0.5, 0.5",
    "0.7, 0, 0.5, 0.7",
    "0.7, 0.2, 0.5, 1",
    "0.7, 0.7, 0.5, 1"
  })
  void pinchingKeepsTheBackboneAndShrinksTheLoop(
      double pinch, double softening, double level, double plateau) {
    Sample full = PULLOUT.and("softening", softening);
    Sample pinched =
        pinch == 0 ? full : full.and("pinch", pinch, "level", level, "plateau", plateau);
    assertEquals(2e5 + 10e6 * (0.01 - 2e5 / 30e6), force(pinched, 0.005, 0.01), 1e-6);
    assertEquals(313_333.3, force(pinched, 0.01, 0.02, 0.03), 0.1);
    double area = loop(pinched, 0.03);
    assertTrue(area > 0 && area <= loop(full, 0.03) && area < 20_444.5);
  }

  /** From -0.05 it crosses zero at -0.04, and its last unloading line starts at 0.04. */
  @Test
  void pinchingSlidesAndStrengthIsLost() {
    Sample plain =
        Sample.of("pinching", "stiffness", List.of(1000.0, 0.0), "strength", List.of(10.0));
    Sample pinched = plain.and("pinch", 1.0, "level", 0.3, "plateau", 0.5);
    assertEquals(3, force(pinched, 0.05, -0.05, -0.01), 1e-12);
    assertEquals(7, force(pinched, 0.05, -0.05, 0.007), 1e-12);
    Sample weakened = plain.and("weakening", List.of(0.0, 0.5), "saturation", List.of(0.1));
    assertEquals(-10 * (1 - 0.5 * 0.04 / 0.1), force(weakened, 0.05, -0.05), 1e-12);
    assertEquals(-5, force(weakened, 0.5, 0), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"inelastic, -4.5, -1.8", "elastic, 0, 10.62", "gap, 0, 0"})
  void theThreeUnloadingsOfAConnection(String rule, double atZero, double onTheWay) {
    Sample law =
        Sample.of(
            "yielding",
            "stiffness",
            1000.0,
            "strength",
            List.of(10.0, 5.0),
            "ratio",
            0.1,
            "unloading",
            rule);
    assertEquals(12, force(law, 0.03), 1e-12);
    assertEquals(onTheWay, force(law, 0.03, 0.0162), 1e-12);
    assertEquals(atZero, force(law, 0.03, 0), 1e-12);
  }

  /** Slopes 1000, 200 and 50 turn at 0.01 and 0.03 beyond a slack of 0.02. */
  @Test
  void aCableTakesUpItsSlack() {
    Sample cable =
        Sample.of(
            "gap", "stiffness", List.of(1000.0, 200.0, 50.0), "strength", List.of(10.0, 14.0));
    Sample slack = cable.and("clearance", 0.02);
    assertEquals(0, force(slack, 0.02), 1e-12);
    assertEquals(15, force(slack, 0.07), 1e-12);
    assertEquals(1, force(slack, 0.07, 0.056), 1e-12);
    assertEquals(0, force(slack, 0.07, 0.054), 1e-12);
    assertEquals(12, force(slack.and("unloading", "elastic"), 0.07, 0.04), 1e-12);
    assertEquals(7.5, force(slack.and("softening", 1.0), 0.07, 0.045), 1e-12);
    assertEquals(11, force(slack.and("slope", 4000.0), 0.07, 0.069), 1e-12);
    assertEquals(-12 + 5, force(cable.and("acts", "compression", "preload", 12.0), 0.005), 1e-12);
  }

  /** At 0.04 it carries 13, and has 0.027 of plastic deformation. */
  @Test
  void takedaUnloadsAndAims() {
    assertEquals(0, force(TAKEDA, 0.04, 0.027), 1e-12);
    assertEquals(0, force(TAKEDA.and("alpha", 0.3), 0.04, 0.0189), 1e-12);
    assertEquals(10 / 0.037, after(TAKEDA, 0.04, 0).response.tangent, 1e-9);
    assertEquals(-10, force(TAKEDA, 0.04, -0.01), 1e-12);
    assertEquals(13 * 0.027 / 0.067, force(TAKEDA, 0.04, -0.04, 0), 1e-12);
    assertEquals(
        11.65 * 0.027 / (0.027 + 0.0265), force(TAKEDA.and("beta", 0.5), 0.04, -0.04, 0), 1e-12);
  }

  @Test
  void imkFollowsItsBackbone() {
    assertEquals(11, force(IMK, 0.03), 1e-12);
    assertEquals(12, force(IMK, 0.05), 1e-12);
    assertEquals(9, force(IMK, 0.1), 1e-12);
    assertEquals(4, force(IMK, 0.3), 1e-12);
    assertEquals(
        9, force(IMK, 0.1, 0, 0.06), 1e-12, "It never regains what it lost on the falling line");
    assertEquals(0, force(IMK.and("ultimate", List.of(0.3)), 0.5, -0.1), 1e-12);
  }

  /**
   * An excursion to 0.03 dissipates 10.5 (0.02 - 0.001) = 0.1995. With a capacity of 2, Ibarra's
   * beta is 0.1995 / 1.8005, and it scales the next side's yield strength and hardening, the
   * intercept 15 of its falling line, the unloading stiffness, or the target.
   */
  @Test
  void imkDeterioratesInFourWays() {
    double kept = 1 - 0.1995 / 1.8005;
    assertEquals(
        -kept * (10 + 50 * (0.03 - 0.01 * kept)),
        force(IMK.and("lambda", List.of(0.2, 0.0, 0.0)), 0.03, -0.03),
        1e-9);
    assertEquals(
        -(15 * kept - 6), force(IMK.and("lambda", List.of(0.0, 0.2, 0.0)), 0.03, -0.1), 1e-9);
    assertEquals(
        1000 * kept,
        after(IMK.and("lambda", List.of(0.0, 0.0, 0.2)), 0.03, 0.025).response.tangent,
        1e-6);
    assertEquals(
        -(15 * (1 + kept) / 2 - 6),
        force(IMK.and("lambda", List.of(0.0, 0.2, 0.0), "pace", List.of(1.0, 0.5)), 0.03, -0.1),
        1e-9);
    double target = 0.01 * (2 - kept);
    assertEquals(
        (9.5 + 50 * target) / (0.019 + target),
        after(IMK.and("loop", "peak", "lambda", List.of(0.0, 0.0, 0.2, 0.0)), 0.03, 0)
            .response
            .tangent,
        1e-6);
  }

  /**
   * The forces at the turns of an uneven path, in which all modes deteriorate. They come from
   * OpenSees 3.8 with 4000 steps a leg. Its IMKBilin has no strength limit, so that path stays
   * short of the cap.
   */
  @Test
  void imkAgreesWithOpenSees() {
    double[] path = UNEVEN;
    Sample peaked = IMK.and("loop", "peak", "lambda", List.of(2.0, 2.5, 3.0, 3.5));
    follows(
        "IMKBilin",
        IMK.and("lambda", List.of(2.0, 2.5, 3.5)),
        path,
        11.0,
        -9.904,
        10.409,
        -11.336,
        9.478,
        -10.241,
        11.392,
        -8.107,
        10.971);
    follows(
        "IMKPeakOriented",
        peaked,
        path,
        11.0,
        -9.885,
        7.284,
        -11.364,
        6.113,
        -5.462,
        11.464,
        -1.982,
        8.955,
        -5.745,
        10.434,
        -3.141,
        4.718,
        -9.625,
        3.315,
        -10.609,
        5.548,
        -4.784,
        6.345,
        -9.212,
        7.676);
    follows(
        "IMKPinching",
        peaked.and("pinch", List.of(0.4, 0.5)),
        path,
        11.0,
        -9.859,
        6.299,
        -11.374,
        2.460,
        -3.921,
        11.524,
        -0.803,
        9.136,
        -2.244,
        10.535,
        -1.273,
        5.074,
        -7.610,
        1.443,
        -10.749,
        2.320,
        -2.066,
        2.168,
        -9.470,
        8.1);
  }

  /**
   * Beyond the cap, IMKBilin flattens its falling line as the yield strength wanes, and regains
   * what it lost there, as our imkbilin loop does. The other forces are those of its source in
   * OpenSees 3.8, with 4000 steps a leg, once that line keeps its slope and limits the strength, as
   * in Ibarra's model.
   */
  @Test
  void bilinearImkBeyondItsCap() {
    double[] path =
        DoubleStream.concat(Arrays.stream(UNEVEN), DoubleStream.of(0.05, 0.08, -0.1, 0.12))
            .toArray();
    Sample bilinear = IMK.and("lambda", List.of(2.0, 2.5, 3.5));
    assertEquals(7.942, force(bilinear.and("loop", "imkbilin"), path), 0.02);
    follows(
        "IMKBilin with Ibarra's falling line",
        bilinear,
        path,
        Stream.of(
                "11 -9.904 10.409 -11.336 9.478 -10.241 11.392 -8.107 10.971 -9.295 10.268 -7.393",
                "10.268 -10.146 9.228 -10.333 9.408 -9.326 9.753 -8.651 7.035 -5.577 7.035",
                "-6.437 4.795")
            .flatMap(line -> Stream.of(line.split(" ")))
            .mapToDouble(Double::parseDouble)
            .toArray());
  }

  /** Takes 20 steps a leg, and requires each force within 0.2 % of the yield strength. */
  private static void follows(String material, Sample sample, double[] path, double... forces) {
    Spring spring = after(sample, 0);
    for (int leg = 0; leg < forces.length; leg++) {
      double from = spring.deformation();
      for (int i = 1; i <= 20; i++) {
        spring.respond(from + (path[leg] - from) * i / 20);
        spring.commit();
      }
      assertEquals(forces[leg], spring.response.force, 0.02, material + ", leg " + leg);
    }
    new Reference("The imk law on an uneven path", "OpenSees 3.8")
        .check("last force, " + material, forces[forces.length - 1], spring.response.force, 0.2);
  }

  /** The break point lies at (1 - kd) of the set 0.019, and at kf of the line to the peak. */
  @Test
  void imkPinches() {
    double knee = 0.5 * 0.019;
    assertEquals(
        0.4 * 11 * (knee + 0.019) / 0.049,
        force(IMK.and("loop", "peak", "pinch", List.of(0.4, 0.5)), 0.03, -0.03, knee),
        1e-9);
  }

  /** No path of any law may give back more than was put in. */
  @ParameterizedTest
  @MethodSource("org.hingeworks.verification.library.LibrarySamples#laws")
  void noLawMakesEnergy(Sample sample) {
    Random random = new Random(3);
    for (int path = 0; path < 20; path++) {
      Spring spring = after(sample, 0);
      double work = spring.response.stored;
      for (int leg = 0; leg < 30; leg++) {
        double step =
            ((leg + 5) * 8e-4 * random.nextGaussian() * random.nextDouble() - spring.deformation())
                / 200;
        for (int i = 0; i < 200; i++) {
          double before = spring.response.force;
          work += step * (before + spring.respond(spring.deformation() + step).force) / 2;
          spring.commit();
          assertTrue(work > -0.5, () -> sample + " has made energy");
        }
      }
    }
  }

  /** It leaves a set of 0.003 - 25 / 24,000, from which its tension counts. */
  @Test
  void concreteByPointsCracksFromItsSet() {
    Material concrete =
        LibrarySamples.materials()
            .toList()
            .get(3)
            .and("softening", 0.0)
            .create(Category.MATERIAL, Material.class);
    double[] state = new double[concrete.stateSize()];
    FibreResponse response = new FibreResponse();
    double set = 25e6 / 24e9 - 0.003;
    double[][] path = {
      {-0.003, -25e6},
      {set + 5e-5, 1.2e6},
      {set + 5.5e-4, 1.2e6},
      {set + 2.75e-4, 0.6e6},
      {set - 5e-4, -12e6},
      {-0.01, -10e6}
    };
    for (double[] point : path) {
      concrete.commit(point[0], 0, state, 0, response);
      assertEquals(point[1], response.stress, 1);
    }
  }
}
