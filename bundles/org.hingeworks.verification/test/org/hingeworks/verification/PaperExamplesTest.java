package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of Shugyo 2001, and the manual's other decks. */
class PaperExamplesTest {
  private static Run dome(int joints, int steel) {
    return Run.of(
        Run.EXAMPLES.resolve("fphm/dome.frame"),
        "--set",
        "joints=" + joints,
        "--set",
        "steel=" + steel);
  }

  private static double peak(Run run) {
    double[] load = run.curve("Snap", "load_factor");
    return load[Series.turns(load)[0]];
  }

  /** When it is flat, and when it is turned inside out. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void thePinnedDomeCarriesNothingTwice(int steel) {
    Run run = dome(2, steel);
    for (double depth : new double[] {44.45, 88.9}) {
      assertEquals(
          0,
          Series.at(-depth, run.curve("Snap", "displacement"), run.curve("Snap", "load_factor")),
          1e-4 * peak(run));
    }
    assertEquals(
        0,
        Series.peak(steel == 0 ? new double[1] : run.column("Snap", "hinges", "yielded_share")),
        "the paper says that it does not yield");
  }

  @Test
  void jointsOrderTheDomes() {
    double rigid = peak(dome(0, 0));
    new Reference("Case F, hexagonal dome with four elements", OpenSeesTest.OPENSEES)
        .check("limit load (N)", 253.3, rigid, 1);
    double semiRigid = peak(dome(1, 0));
    assertTrue(peak(dome(2, 0)) < semiRigid && semiRigid < rigid);
    assertTrue(Series.peak(dome(0, 1).column("Snap", "hinges", "yielded_share")) > 0.5);
  }

  /** Returns M / Mp and T / Tp of a thin tube that flows in twist at a ratio to its bending. */
  private static double[] flowing(double ratio) {
    double[] shares = new double[2];
    for (int i = 0; i < 200; i++) {
      double sine = Math.sin((i + 0.5) * Math.PI / 400);
      shares[0] += sine * sine / Math.hypot(sine, ratio) * Math.PI / 400;
      shares[1] += ratio / Math.hypot(sine, ratio) / 200;
    }
    return shares;
  }

  /** The pipe collapses by von Mises's flow rule, and the H twists by Vlasov's theory. */
  @Test
  void theCantilevers() {
    Run run =
        Run.of(
            Run.file(
                "cantilevers.frame",
                Decks.edited("fphm/cantilevers.frame", "299.9 MPa", "299.9 MPa  hardening 0")));
    double moment = 299.9 * 97.6 * 97.6 * 4.1;
    double torque = moment * Math.PI / (2 * Math.sqrt(3));
    double ratio = 1;
    for (double step = 0.5; step > 1e-6; step /= 2) {
      ratio +=
          step
              * Math.signum(
                  flowing(ratio)[0] * moment / 583
                      - flowing(ratio)[1] * torque / (730 * Math.cos(0.2)));
    }
    double collapse = flowing(ratio)[0] * moment / 583e3;
    assertEquals(collapse, Series.last(run.curve("Pipe", "load_factor")), 0.02 * collapse);
    double k =
        Math.sqrt(
            (2 * 101 * Math.pow(7.7, 3) + 84.6 * Math.pow(5.7, 3))
                / 3
                / (2.6 * 7.7 * Math.pow(101, 3) * 92.3 * 92.3 / 24));
    double twist =
        730e3
            * (514 - 2 * Math.tanh(257 * k) / k)
            / (205800 * k * k * 7.7 * Math.pow(101, 3) * 92.3 * 92.3 / 24);
    assertEquals(0.002 / twist, run.curve("H", "load_factor")[1], 0.005 * 0.002 / twist);
  }

  /** Its rotational symmetry makes the loads along Y move it half as far as those along X. */
  @Test
  void theSpaceFrame() {
    Run run = Decks.run("fphm/space-frame.txt", "57, 1E-8", "57, 10");
    assertEquals(0.5, run.printed("s7.txt", 3)[2] / run.printed("s7.txt", 1)[2], 0.002);
  }

  /** The tendon and the two lower bars yield against a block of concrete at fc. */
  @Test
  void thePrestressedBeam() {
    Run run = Decks.run("fphm/prestressed-beam.txt");
    // P e L^2 / 8 EI less 5 w L^4 / 384 EI, on the transformed section.
    double rigidity = 22887 * 1.6e9 + 177000 * 506.8 * 155 * 155 + 206000 * 506.7 * 67.5 * 70;
    double camber =
        (0.8 * 1004 * 506.7 * 67.5 / 8 - 5 * 2.875 * 2400 * 2400 / 384) * 2400 * 2400 / rigidity;
    assertEquals(camber, -run.printed("s7.txt", 1)[1], 0.01 * camber);
    double tendon = 506.7 * 1004;
    double moment = tendon * (270 - tendon / (2 * 24.7 * 300)) + 253.4 * 328 * 310;
    assertEquals(moment / 800, Series.peak(run.printed("s7.txt", 0)), 0.03 * moment / 800);
    assertFalse(run.err().contains("warning"), run.err());
  }
}
