package org.hingeworks.verification.library;

import org.hingeworks.verification.Reference;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The library against OpenSees 3.8.0, where the two share a theory. Its models were written apart
 * from ours, and took the same steps unless a test says otherwise.
 */
class OpenSeesLibraryTest {
  private static final String RECORDS =
      """
      units m, N, s
      record NS "RECORDS/elcentro-1940-ns.csv"  record EW "RECORDS/elcentro-1940-ew.csv"
      record UP "RECORDS/elcentro-1940-up.csv"
      """;

  private static final String LINK = "member S from A to B as link { law K  geometry linear }\n";

  /** Two storeys of elastic members. It takes the girders' settings, and further statements. */
  private static final String FRAME =
      """
      units mm, N, s  plane XZ
      material S steel { E 200 GPa  fy 300 MPa }
      section C H { depth 400  width 300  web 12  flange 20  material S }
      section G H { depth 500  width 200  web 10  flange 16  material S }
      members as elastic { geometry linear }
      for i in 0..1, k in 0..2 { node N[i, k] at (6000 * i, 0, 3500 * k) }
      for k in 1..2 {
        for i in 0..1 { member C[i, k] from N[i, k - 1] to N[i, k] section C }
        member G[k] from N[0, k] to N[1, k] section G { %s }
      }
      support N[*, 0] fixed
      load P { force N[0, 1] x 1  force N[0, 2] x 2 }
      analysis Push pushover { apply P  control N[0, 2] x  to 150, -150, 50  step 2 }
      %s""";

  private static Reference opensees(String benchmark, String model) {
    return new Reference(benchmark, "OpenSees 3.8.0, " + model);
  }

  /** Shakes a tonne on some members, which OpenSees has as zeroLength elements. */
  private static void oscillates(
      Reference reference, String members, double scale, double peak, double last, double percent) {
    double[] sway =
        Run.of(
                RECORDS
                    + Push.span(1)
                    + members
                    + """
                    hold y, z, rx, ry, rz  mass B 1000 kg along x
                    analysis Quake history {
                      ground x NS scale %s  damping a0 0.3  step 0.004  duration 12
                      tolerance 1e-8  collapse { displacement 10 }
                    }"""
                        .formatted(scale))
            .history("Quake", "displacements", "x", "B");
    reference.check("peak (m)", peak, Series.peak(sway), percent);
    reference.check("at 12 s (m)", last, Series.last(sway), percent);
  }

  @Test
  void aNonlinearDamper() {
    oscillates(
        opensees("A damper with the exponent 0.3 under El Centro", "ViscousDamper"),
        """
        law K linear { stiffness 8e4 }
        member D from A to B as damper { force 1500  velocity 0.2  exponent 0.3  stiffness 2e5 }
        """
            + LINK,
        1.5,
        0.0725264,
        -0.014364,
        0.05);
  }

  @Test
  void aCableAndABumper() {
    oscillates(
        opensees("A cable and a bumper under El Centro", "ElasticPPGap with damage"),
        """
        law K linear { stiffness 4e4 }
        law T gap { stiffness 4e5, 2e4  strength 2500  clearance 0.01 }
        law C gap { stiffness 6e5, 1.2e4  strength 3000  clearance 0.02  acts compression }
        member T from A to B as link { law T }  member C from A to B as link { law C }
        """
            + LINK,
        1.5,
        0.164034,
        -0.069137,
        0.05);
  }

  @Test
  void takedaWithoutLossOfStiffness() {
    oscillates(
        opensees("The takeda law under El Centro", "Hysteretic without pinching or damage"),
        "law K takeda { stiffness 1.5e5  strength 2000, 1600  ratio 0.05 }\n" + LINK,
        1.5,
        0.087898,
        -0.053278,
        0.05);
  }

  /** Each goes well beyond its cap, with unequal sides. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          IMKBilin        | regaining  lambda 2, 2.5, 3                 | 0.101531 | -0.083458
          IMKPeakOriented | peak  lambda 2, 2.5, 2.2, 3                 | 0.159557 | -0.13801
          IMKPinching     | peak  lambda 2, 2.5, 2.2, 3  pinch 0.3, 0.6 | 0.139133 | 0.029309
          """)
  void deterioration(String material, String loop, double peak, double last) {
    oscillates(
        opensees("The imk law as " + material + " under El Centro", material),
        """
        law K imk {
          stiffness 1.5e5  strength 2000, 1600  peak 1.15, 1.1  plastic 0.06, 0.04
          postcap 0.25, 0.2  residual 0.3, 0.2  exponent 1.3  pace 1, 0.7  loop %s
        }
        """
                .formatted(loop)
            + LINK,
        1.6,
        peak,
        last,
        0.3);
  }

  /** Shakes 100 t on a bearing, in both level directions and perhaps upright. */
  private static void bears(
      Reference reference, String bearing, String more, double x, double y, double percent) {
    Run run =
        Run.of(
            RECORDS
                + Push.JOINT
                + """
                hold rx, ry, rz  mass B 100 t
                member D from A to B as %s  axial 2e9 }
                load W { force B z -980665 }  analysis Dead static { apply W }
                analysis Quake history after Dead {
                  ground x NS scale 1.5  ground y EW scale 1.5  %s
                  step 0.005  duration 12  tolerance 1e-8  collapse { displacement 10 }
                }"""
                    .formatted(bearing, more));
    reference.check(
        "peak x (m)", x, Series.peak(run.history("Quake", "displacements", "x", "B")), percent);
    reference.check(
        "peak y (m)", y, Series.peak(run.history("Quake", "displacements", "y", "B")), percent);
  }

  /** OpenSees integrates the smooth law in steps, and took a quarter of ours for it. */
  @Test
  void leadRubber() {
    String rubber = "isolator { strength 6e4  hardening 6e5";
    bears(
        opensees("A sharp lead-rubber bearing in two directions", "elastomericBearingPlasticity"),
        rubber + "  loop sharp",
        "damping a0 0",
        0.176881,
        0.179725,
        0.05);
    bears(
        opensees("A smooth lead-rubber bearing in two directions", "elastomericBearingBoucWen"),
        rubber,
        "damping a0 0",
        0.178558,
        0.179429,
        0.2);
  }

  /** OpenSees takes a pendulum's friction on the tilted normal, which counts with u / R = 0.1. */
  @Test
  void frictionUnderThreeComponents() {
    String upright = "ground z UP scale 1.5  damping a0 0.5";
    bears(
        opensees("A flat slider in three directions", "flatSliderBearing"),
        "slider { friction 0.08  stiffness 4e7",
        upright,
        0.116564,
        0.185347,
        0.05);
    bears(
        opensees("A friction pendulum in three directions", "singleFPBearing with VelDependent"),
        "slider { friction 0.03, 0.07  velocity 0.05  radius 2.2  stiffness 4e7",
        upright,
        0.104213,
        0.151576,
        2);
  }

  /** Requires the loads at the two turns of a pushover, and at its end. */
  private static void cycles(Reference reference, String model, double percent, double... loads) {
    Run run = Run.of(model);
    int[] turns = Series.turns(run.curve("Push", "displacement"));
    double[] found = run.curve("Push", "load");
    reference.check("load at the first turn (N)", loads[0], found[turns[0]], percent);
    reference.check("load at the second turn (N)", loads[1], found[turns[1]], percent);
    reference.check("last load (N)", loads[2], Series.last(found), percent);
  }

  @Test
  void panelZones() {
    cycles(
        opensees("A frame with bilinear panel zones", "Joint2D"),
        FRAME.formatted("", "joint J as panelzone { moduli 77000 MPa, 3000 MPa  strains 0.002 }"),
        0.05,
        1_046_574,
        -1_046_574,
        580_663);
  }

  /** OpenSees took an eighth of our step. */
  @Test
  void deterioratingConnections() {
    cycles(
        opensees("A frame with imk connections", "IMKPeakOriented in zeroLength"),
        FRAME.formatted(
            "start K  end K",
            """
            connection K imk {
              stiffness 4e11  strength 6e8  plastic 0.01 rad  postcap 0.15 rad
              lambda 0.8 rad  loop peak
            }"""),
        0.05,
        953_983,
        -940_533,
        441_905);
  }

  /**
   * A column under a quarter of its squash load. In OpenSees each section of 96 layers has our
   * place and weight, beside an elastic one of the opposite weight, and two Gauss points add the
   * elastic beam.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          segmented  | segments 0.05, 0.1, 0.15, 0.7 | 102266 | -105344 | 97285
          fibrehinge | at 0  length 0.3              | 98948  | -100749 | 94835
          """)
  void placedSections(String kind, String places, double first, double second, double last) {
    cycles(
        opensees("A " + kind + " column in cycles", "forceBeamColumn with UserDefined points"),
        """
        units m, N, s  plane XZ
        material S steel { E 200 GPa  fy 300 MPa  hardening 0.02 }
        section C rectangle { depth 0.2  width 0.1  material S }
        node A at (0, 0, 0)  node B at (0, 0, 3)  support A fixed
        member M from A to B section C as %s { %s  geometry linear }
        load W { force B z -1.5e6 }  load P { force B x 1 }
        analysis Dead static { apply W }
        analysis Push pushover after Dead { apply P  control B x  to 0.12, -0.12, 0.06  step 0.002 }
        """
            .formatted(kind, places),
        1,
        first,
        second,
        last);
  }

  /** UVCmultiaxial stands for linear kinematic hardening, with a gamma of 0.01. */
  @ParameterizedTest
  @CsvSource({
    "stress, isotropic, J2Plasticity, 0.0625109, 0.0349030",
    "strain, isotropic, J2Plasticity, 0.0142070, -0.0107121",
    "stress, kinematic, UVCmultiaxial, 0.0625714, -0.0624103",
    "strain, kinematic, UVCmultiaxial, 0.0142142, -0.0141363"
  })
  void aTaperedWall(String state, String rule, String material, double there, double back) {
    sways(
        opensees("A tapered wall in plane " + state + ", " + rule, "quad with " + material),
        "(0.9, 0, 2), (0.2, 0, 1.8)  modes none  state " + state + "  rule " + rule,
        there,
        back);
  }

  /** In a rectangle the inner modes of Q4I4 are the enhanced strains of Simo and Rifai. */
  @ParameterizedTest
  @CsvSource({"stress, 0.0453897, 0.0212054", "strain, 0.0169542, -0.00492305"})
  void aWallWithInnerModes(String state, double there, double back) {
    sways(
        opensees("A wall of Q4I4 in plane " + state, "enhancedQuad with J2Plasticity"),
        "(1.2, 0, 2), (0, 0, 2)  rule isotropic  state " + state,
        there,
        back);
  }

  /** Pushes a wall both ways. Its settings start with its upper corners. */
  private static void sways(Reference reference, String settings, double there, double back) {
    Run run =
        Run.of(
            """
            units m, N, s  plane XZ
            material S steel { E 200 GPa  fy 250 MPa  hardening 0.03 }
            mesh W as solid {
              corners (0, 0, 0), (1.2, 0, 0), %s  divisions 4, 6  material S  thickness 0.02
            }
            support W.N[*, 0] pinned
            load P { force W.N[*, 6] x 2.8e5 }
            analysis There static { apply P  steps 20  tolerance 1e-9 }
            analysis Back static after There { apply P  factor -2  steps 40  tolerance 1e-9 }
            """
                .formatted(settings));
    reference.check("sway (m)", there, run.moved("There", "W.N[0, 6]", "x"), 0.02);
    reference.check("reversed (m)", back, run.moved("Back", "W.N[0, 6]", "x"), 0.02);
  }

  /** It lengthens against a spring, buckles, and hangs. OpenSees has 32 elements, and 500 steps. */
  @Test
  void aRestrainedBeamInFire() {
    Run run =
        Run.of(
            """
            units mm, N, s  plane XZ
            material S hot { E 210 GPa  fy 275 MPa }
            section H H { depth 300  width 150  web 7  flange 11  material S  fineness 2 }
            node A at (0, 0, 0)  node M at (3000, 0, 0)  node B at (6000, 0, 0)
            node G at (6000, 0, 0)  support A pinned  support B z  support G fixed
            law K linear { stiffness 20000 }  member K from G to B as spring { x K }
            member L from A to M section H { divisions 8 }
            member R from M to B section H { divisions 8 }
            load W { force M z -40000 }  load Fire { temperature L, R 600 degC }
            analysis Dead static { apply W }
            analysis Burn static after Dead { apply Fire  steps 100 }
            """);
    Reference reference =
        opensees("A restrained beam in fire", "dispBeamColumnThermal with Steel01Thermal");
    double[] sag = run.history("Burn", "displacements", "z", "M");
    reference.check("sag at 320 degC (mm)", -17.374, sag[50], 0.5);
    reference.check("sag at 440 degC (mm)", -87.97, sag[70], 0.5);
    reference.check("sag at 620 degC (mm)", -333.66, sag[100], 2);
  }
}
