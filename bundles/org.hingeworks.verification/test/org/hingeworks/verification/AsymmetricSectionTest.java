package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sections without double symmetry: their constants, and members made of them. */
class AsymmetricSectionTest {
  private static final String CANTILEVER =
      """
      node A at (0, 0, 0)
      node B at (3000, 0, 0)
      support A fixed
      analysis Load static { apply Tip  steps 1 }
      """;

  private static Section section(String definition) {
    return Sections.made(Sections.only() + "section X " + definition, Section.class).get("X");
  }

  @Test
  void torsionOfSolidsAndTubes() {
    Reference exact = new Reference("Torsion by finite elements", "closed forms");
    SectionConstants triangle =
        section("polygon { region (0, 0), (200, 0), (100, 100 * sqrt(3)) of S }").constants();
    exact.check(
        "triangle J (mm4)", Math.sqrt(3) / 80 * Math.pow(200, 4), triangle.torsion() * 1e12, 0.1);
    exact.check(
        "triangle Cw (mm6)",
        Math.sqrt(3) / 40320 * Math.pow(200, 6),
        triangle.warping() * 1e18,
        0.5);
    SectionConstants tube =
        section("polygon { region (0, 0) circle 300 of S  hole (0, 0) circle 280 }").constants();
    exact.check(
        "tube J (mm4)",
        Math.PI / 32 * (Math.pow(300, 4) - Math.pow(280, 4)),
        tube.torsion() * 1e12,
        0.1);
    SectionConstants square = section("rc { depth 400  width 400  concrete C }").constants();
    exact.check("square J (mm4)", 0.140577 * Math.pow(400, 4), square.torsion() * 1e12, 0.1);
    exact.check("square shear area (mm2)", 400 * 400 / 1.2, square.shearAreaZ() * 1e6, 0.1);
    // A narrow slit, along neither axis, must still open the tube.
    SectionConstants slit =
        section(
                "polygon { region (0, 0) circle 300 of S  hole (0, 0) circle 290  hole (0, 0),"
                    + " (200, 150), (200, 150.5) }")
            .constants();
    exact.check("slit tube J (mm4)", Math.PI * 295 * 125 / 3, slit.torsion() * 1e12, 1);
    exact.check("slit tube shear centre (mm)", 295, slit.shearCentre().length() * 1e3, 1);
  }

  @Test
  void aThinChannel() {
    Section channel = section("channel { depth 302  width 101  web 2  flange 2  material S }");
    Reference thin = new Reference("Thin channel", "Vlasov's closed forms");
    thin.check(
        "shear centre from the web (mm)",
        3 * 100 * 100 / 900.0,
        -49.5 - 1e3 * channel.axes().toDrawn(channel.constants().shearCentre()).y(),
        0.5);
    thin.check(
        "Cw (mm6)",
        2 * 1e6 * 300 * 300 / 12 * 900 / 900.0,
        channel.constants().warping() * 1e18,
        0.5);
    double fibres =
        channel.fibres().stream().mapToDouble(f -> f.area() * f.warping() * f.warping()).sum();
    assertEquals(1, fibres / channel.constants().warping(), 0.02);
  }

  @ParameterizedTest
  @CsvSource({
    "W14x48, 9097, 201.5e6, 21.39e6, 603.5e3",
    "HSS6x6x3/8, 4890, 16.44e6, 16.44e6, 26.89e6",
    "upe200, 2900, 19.09e6, 1.873e6, 88.9e3",
    "L120x80x12, 2270, 3.707e6, 0.6646e6, 0"
  })
  void catalogueShapes(String name, double area, double strong, double weak, double torsion) {
    SectionConstants ours = section("catalogue { shape " + name + "  material S }").constants();
    Reference table = new Reference("Catalogue shapes", "the AISC and European tables");
    table.check(name + " A (mm2)", area, ours.area() * 1e6, 1);
    table.check(name + " Iy (mm4)", strong, ours.inertiaY() * 1e12, 1);
    table.check(name + " Iz (mm4)", weak, ours.inertiaZ() * 1e12, 1);
    if (torsion > 0) {
      table.check(name + " J (mm4)", torsion, ours.torsion() * 1e12, 2);
    }
  }

  @Test
  void aShapeByItsSizes() {
    assertEquals(
        2.2965e-4,
        section("catalogue { shape H-400x200x8x13  material S }").constants().inertiaY(),
        1e-8);
    assertEquals(
        Math.PI * 4.5 * 109.8,
        section("catalogue { shape PIPE-114.3x4.5 material S }").constants().area() * 1e6,
        1e-6);
  }

  /** An end moment about y bends an angle about z too, by Iyz / Iz as much. */
  @Test
  void anAngleBendsAboutBothAxes() {
    Run run =
        Run.of(
            Sections.only("Angle")
                + CANTILEVER
                + "member M from A to B section Angle\nload Tip { moment B y 1e5 }");
    // Two rectangles, from the heel: 10 x 200, and 90 x 10.
    double yc = (2000 * 5 + 900 * 55) / 2900.0;
    double zc = (2000 * 100 + 900 * 5) / 2900.0;
    double iy = 10 * 8e6 / 3 + 90 * 1e3 / 3 - 2900 * zc * zc;
    double iz = 190 * 1e3 / 3 + 10 * 1e6 / 3 - 2900 * yc * yc;
    double iyz = 2000 * 5 * 100 + 900 * 55 * 5 - 2900 * yc * zc;
    double deflection = 1e5 * 3000 * 3000 / (2 * 200000 * (iy * iz - iyz * iyz));
    Reference exact = new Reference("Unsymmetric bending of an angle", "closed form");
    exact.check("deflection along z (mm)", -deflection * iz, run.moved("Load", "B", "z"), 0.1);
    exact.check("deflection along y (mm)", deflection * iyz, run.moved("Load", "B", "y"), 0.1);
    assertEquals(1e5, run.value("Load", "member-forces", "My", "M"), 10);
    assertEquals(0, run.value("Load", "member-forces", "Mz", "M"), 10);
  }

  /** A load at the centroid of a channel twists it by P e (L - tanh(k L) / k) / GJ. */
  @Test
  void aChannelTwistsUnlessLoadedAtItsShearCentre() {
    SectionConstants c = Sections.named("Channel").constants();
    double offset = -1e3 * c.shearCentre().y();
    String model =
        Sections.only("Channel")
            + CANTILEVER
            + "member M from A to B section Channel { geometry linear }\n";
    double k = Math.sqrt(c.torsion() / (2.6 * c.warping())) / 1e3;
    Run twisted = Run.of(model + "load Tip { force B z 100 }");
    assertEquals(
        1,
        twisted.moved("Load", "B", "rx")
            / (100
                * offset
                * (3000 - Math.tanh(3000 * k) / k)
                / (200000 / 2.6 * c.torsion() * 1e12)),
        1e-4);
    assertEquals(100 * offset, twisted.value("Load", "member-forces", "T", "M"), 0.1);
    assertEquals(
        0,
        Run.of(model + "load Tip { force B z 100  moment B x " + -100 * offset + " }")
            .moved("Load", "B", "rx"),
        1e-9);
  }

  /** Mcr = Pz (b / 2 + sqrt(b^2 / 4 + Cw / Iz + GJ / Pz)), with Wagner's b from thin walls. */
  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aMonosymmetricGirderBucklesLaterWithItsLargeFlangeCompressed(int sagging) {
    Run run =
        Run.attempt(
                Sections.only("Girder")
                    + """
                    node A at (0, 0, 0)
                    node B at (12000, 0, 0)
                    member M from A to B section Girder as elastic { divisions 12 }
                    support A x, y, z, rx
                    support B y, z, rx
                    load Ends { moment A y %d  moment B y %d }
                    analysis Bend static { apply Ends  factor 1e9 }
                    """
                        .formatted(sagging, -sagging))
            .expect(3);
    double top = 20 * 27e6 / 12;
    double bottom = top / 8;
    double zc = (6000 - 3000) * 290 / 14600.0;
    double iy = 9000 * 290 * 290 + 10 * Math.pow(560, 3) / 12 - 14600 * zc * zc;
    double skew =
        (290 - zc) * (top + 6000 * Math.pow(290 - zc, 2))
            - (290 + zc) * (bottom + 3000 * Math.pow(290 + zc, 2))
            + 2.5 * (Math.pow(280 - zc, 4) - Math.pow(280 + zc, 4));
    double wagner = sagging * (2 * (290 * 7 / 9.0 - zc) - skew / iy);
    double euler = Math.PI * Math.PI * 200000 * (top + bottom) / 144e6;
    double torsion = Sections.named("Girder").constants().torsion() * 1e12 * 200000 / 2.6;
    double critical =
        euler
            * (wagner / 2
                + Math.sqrt(wagner * wagner / 4 + 580 * 580 * 8 / 81.0 + torsion / euler));
    // Bending before it buckles raises the moment by about 1 / sqrt(1 - Iz / Iy).
    critical /= Math.sqrt(1 - (top + bottom) / iy);
    new Reference("Lateral buckling of a monosymmetric girder", "closed form")
        .check(
            (sagging > 0 ? "sagging" : "hogging") + " moment (kN m)",
            critical / 1e6,
            Series.last(run.curve("Bend", "load_factor")) / 1e6,
            3);
  }

  /** A channel bends about its axis of symmetry and twists: (P - Py) (P - Pt) r^2 = P^2 ys^2. */
  @Test
  void aChannelBucklesByBendingAndTwisting() {
    String wide = "section X channel { depth 100  width 150  web 4  flange 4  material S }";
    SectionConstants c = section(wide.substring(10)).constants();
    Run run =
        Run.attempt(
                Sections.only()
                    + wide
                    + """

                    node A at (0, 0, 0)
                    node B at (4000, 0, 0)
                    member M from A to B section X as elastic { divisions 12 }
                    support A x, y, z, rx
                    support B y, z, rx
                    load Press { force B x -1 }
                    analysis Push static { apply Press  factor 1e6 }\
                    """)
            .expect(3);
    double offset = Math.pow(c.shearCentre().y(), 2);
    double polar = (c.inertiaY() + c.inertiaZ()) / c.area() + offset;
    double bending = Math.PI * Math.PI * 200e9 * c.inertiaY() / 16;
    double twisting = 200e9 * (c.torsion() / 2.6 + Math.PI * Math.PI * c.warping() / 16) / polar;
    double h = 1 - offset / polar;
    double sum = bending + twisting;
    new Reference("Flexural-torsional buckling of a channel", "closed form")
        .check(
            "load (kN)",
            (sum - Math.sqrt(sum * sum - 4 * h * bending * twisting)) / (2e3 * h),
            Series.last(run.curve("Push", "load_factor")) / 1e3,
            1);
  }

  /**
   * With 30 % at the tips, a stub column yields from 0.7 fy on, and still reaches its squash load.
   */
  @Test
  void residualStress() {
    Run run =
        Run.of(
            Sections.only("Stressed")
                + """
                node A at (0, 0, 0)
                node B at (1000, 0, 0)
                member M from A to B section Stressed
                support A fixed
                support B y, z, rx, ry, rz
                load Press { force B x -1 }
                analysis Push pushover { apply Press  control B x  to -3  steps 20 }\
                """);
    double[] load = run.curve("Push", "load_factor");
    assertEquals(0.7, load[7] / (8192 * 300), 1e-5);
    // At the yield strain half of the area has yielded, and has lost 0.15 fy on average.
    assertEquals(0.925, load[10] / (8192 * 300), 0.002);
    assertEquals(1, load[20] / (8192 * 300), 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          catalogue { shape W14x49 material S } | W14x48 or W14x43?
          catalogue { shape Pipe6STD fillet 3 material S } | takes no fillet
          H { depth 99 width 50 web 5 flange 5 fillet 30 material S } | does not fit
          polygon { region (0, 0), (9, 9), (9, 0), (0, 8) of S } | crosses itself
          polygon { region (0, 0) circle 9 of S hole (90, 0) circle 9 } | in no region
          rc { depth 400 concrete C } | a depth and a width
          rc { diameter 400 concrete C bars (0, 290) size 9 of S } | outside the section
          rc { diameter 400 concrete C bars (0, 90) of S } | size or the area
          rc { diameter 400 concrete C bars (0, 9, 1) size 9 of S } | as in (y, z)
          rc { diameter 400 concrete C cage 4, 4 inset 50 size 9 of S } | one number
          rc { diameter 400 concrete Soft ties 9 spacing 90 of S } | need bars
          rc {diameter 99 concrete S cage 4 inset 30 size 9 of S ties 6 spacing 50 of S} | nothing
          rc { diameter 99 concrete C tendons (0, 0) size 9 prestress 900 of S } | above
          cft { tube H concrete C } | one hollow
          cft { tube X concrete C } | not defined yet
          src { core H depth 300 width 300 concrete C } | sticks out
          """)
  void aFaultySectionIsRefused(String definition, String message) {
    Run.command("check", Run.file("faulty.frame", Sections.only("H") + "section X " + definition))
        .expect(2, "faulty.frame:9:", message);
  }
}
