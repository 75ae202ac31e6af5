package org.hingeworks.verification.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;

/** Parts that are placed many times, and buildings of plane frames. */
class PartsTest {
  private static final String SECTIONS =
      """
      units m, kN, s
      material S steel { fy 325 MPa }
      section Column H { depth 0.35  width 0.3  web 0.012  flange 0.016  material S }
      section Girder H { depth 0.45  width 0.2  web 0.009  flange 0.014  material S }
      record NS "RECORDS/elcentro-1940-ns.csv"
      """;
  private static final String ANALYSES =
      """
      mass from Dead  load Some { include 0.25 * Live }  mass from Some along x, y
      analysis Dead static { apply Dead, Live }
      analysis Modes modal after Dead
      analysis Quake history after Dead { ground x NS peak 0.9 g angle ANGLE
      damping rayleigh 3 %  duration 3  step 0.01 }
      """;
  private static final String TYPES =
      """
      part Floor {
        param live = 8 kN/m
        for i in 0..1, j in 0..1 { node N[i, j] at (6 * i, 4 * j, 0) }
        for i in 0..1 { member X[i] from N[0, i] to N[1, i] section Girder
        member Y[i] from N[i, 0] to N[i, 1] section Girder }
        rigid floor N[*, *]  mass N[1, 1] 15 t
        load Dead { self weight  line X[*] z -40  force N[0, 0] x 5 }
        load Live { line X[*], Y[*] z -live  reduce X[*] to 70 % }
      }
      part Interfloor {
        for i in 0..1, j in 0..1 {
          node Foot[i, j] at (6 * i, 4 * j, 0)  node Top[i, j] at (6 * i, 4 * j, 3.5)
          member C[i, j] from Foot[i, j] to Top[i, j] section Column
        }
        load Dead { self weight }
      }
      part Storey {
        param live = 8 kN/m
        place I as Interfloor at (0, 0, 0)
        place F as Floor at (0, 0, 3.5) { live live }
      }
      for k in 1..3 { place S[k] as Storey at (0, 0, 3.5 * k - 3.5) turned TURN {
      live k < 3 ? 8 : 2 } }
      support S.I.Foot[1, *, *] fixed
      """;
  private static final String FLAT =
      """
      for k in 0..3, i in 0..1, j in 0..1 { node N[i, j, k] at (6 * i, 4 * j, 3.5 * k) }
      for k in 1..3 {
        for i in 0..1 {
          member X[i, k] from N[0, i, k] to N[1, i, k] section Girder
          member Y[i, k] from N[i, 0, k] to N[i, 1, k] section Girder
          for j in 0..1 { member C[i, j, k] from N[i, j, k - 1] to N[i, j, k] section Column }
        }
        rigid floor N[*, *, k]
      }
      mass N[1, 1, 1..3] 15 t  support N[*, *, 0] fixed
      load Dead { self weight  line X[*, *] z -40  force N[0, 0, 1..3] x 5 }
      load Live { line X[*, 1..2], Y[*, 1..2] z -8  line X[*, 3], Y[*, 3] z -2
      reduce X[*, *] to 70 % }
      """;

  private static Run ofTypes(String turn) {
    return Run.of(SECTIONS + TYPES.replace("TURN", turn) + ANALYSES.replace("ANGLE", turn));
  }

  @Test
  void aBuildingOfTypesEqualsTheFlatOneHoweverItIsTurned() {
    Run flat = Run.of(SECTIONS + FLAT + ANALYSES.replace("ANGLE", "0"));
    double[] moments = flat.history("Quake", "member-forces", "My", "C[1, 1, 1]");
    assertTrue(flat.value("Quake", "hinges", "yielded_share", "C[1, 1, 1]") > 0);
    for (String turn : List.of("0", "35 deg")) {
      Run placed = ofTypes(turn);
      assertArrayEquals(
          flat.column("Modes", "modes", "period"), placed.column("Modes", "modes", "period"), 1e-6);
      assertArrayEquals(
          moments,
          placed.history("Quake", "member-forces", "My", "S.I.C[1, 1, 1]"),
          1e-3 * Series.peak(moments));
    }
  }

  /** A portal of inextensible members, with the lateral stiffness 5250 times a factor. */
  private static final String PORTAL =
      """
      units m, N, s
      material M elastic { E 2e4 }
      members as planar { geometry linear  bending 1e4 }
      part Portal {
        plane XZ
        param k = 5250
        section Column general { A 1e6  Iy k / 5250  Iz 1  J 1  material M }
        section Beam general { A 1e6  Iy 2 * k / 5250  Iz 1  J 1  material M }
        for i in 0..1 {
          node Foot[i] at (8 * i - 4, 0, 0)  node Top[i] at (8 * i - 4, 0, 4)
          member C[i] from Foot[i] to Top[i] section Column
        }
        member G from Top[0] to Top[1] section Beam
        support Foot[*] fixed
      }
      place F[0] as Portal at (0, -4, 0) { k 1000 }
      place F[1] as Portal at (0, 4, 0) { k 2000 }
      for i in 0..1 { place F[2 + i] as Portal at (10 * i - 5, 0, 0) turned 90 deg { k 1500 } }
      node Centre at (0, 0, 4)  support Centre z  mass Centre 10 kg along x, y
      mass Centre 136.667 along rz
      load P { force Centre x 100 }  analysis S static { apply P }
      rigid floor Centre, F.Top[*, *]
      """;

  /** Kxx = Kyy = 3000, K for turning is 123,000, and the two are coupled by -4000. */
  @Test
  void planeFramesOnARigidFloor() {
    Run run = Run.of(PORTAL + "analysis Modes modal");
    Push.assertNear(0.0348442, run.moved("S", "Centre", "x"));
    Push.assertNear(0.00113314, run.moved("S", "Centre", "rz"));
    double[] shears = {39.377, 60.623, -8.499, 8.499};
    for (int f = 0; f < shears.length; f++) {
      assertEquals(
          -shears[f] / 2,
          run.value("S", "reactions", f < 2 ? "x" : "y", "F.Foot[" + f + ", 0]"),
          1e-3);
    }
    assertArrayEquals(
        new double[] {0.37477, 0.36276, 0.20727}, run.column("Modes", "modes", "period"), 1e-5);
    Push.assertNear(100 / 3000.0, Run.of(PORTAL + "along x, y").moved("S", "Centre", "x"));
  }

  /** Masses of 1 and 3, 4 apart, have their centre at 3, and an inertia of 12 about it. */
  @Test
  void aFloorHasTheInertiaOfItsMasses() {
    Run run =
        Run.of(
            "units m, N, s\n"
                + """
        node G at (3, 0, 0)  node C at (3, 0, 0)  node A at (0, 0, 0)  node B at (4, 0, 0)
        support G fixed
        law K linear { stiffness 4 }  connection T yielding { stiffness 3  strength 1 }
        member S from G to C as spring { x K  y K  rz T }  rigid floor A, B, C
        mass A 1 kg along x, y  mass B 3 kg along x, y  analysis Modes modal""");
    assertArrayEquals(
        new double[] {4 * Math.PI, 2 * Math.PI, 2 * Math.PI},
        run.column("Modes", "modes", "period"),
        1e-5);
  }

  /** Each frame has half of the column, whose whole load of 575 halves its strength in both. */
  @Test
  void aCommonColumnPoolsItsAxialForce() {
    String model =
        """
        material M elastic { E 2e4 }  section S general { A 100  Iy 1  Iz 1  J 1  material M }
        node A at (0, 0, 0)  node B at (0, 0, 4)  support A fixed
        part Post {
          plane XZ  node Foot at (0, 0, 0)  node Top at (0, 0, 4)
          member C from Foot to Top section S as planar { bending 100 { squash 1000 }  common 2
          geometry linear }
        }
        for i in 0..1 { place P[i] as Post at (0, 0, 0) turned 90 deg * i }
        """;
    for (String direction : List.of("x", "y")) {
      Push push = Push.after(model, "force B z -575", direction, "0.1");
      Push.assertNear(937.5, push.slope(0, 0, 0.01));
      Push.assertNear(12.5, push.at(0, 0.1));
      Push.assertNear(-575 * 4 / 2e6, push.run().moved("Push", "B", "z"));
    }
    Run.attempt("units m, N\n" + model.replace("common 2", "common 3"))
        .expect(2, "is common to 3 frames");
  }

  /**
   * Placed apart, the two members of a column shorten by their own loads, of 475 and 100. Both
   * yield under the sum.
   */
  @Test
  void framesApartStillPoolTheirColumns() {
    String model =
        """
        material M elastic { E 2e4 }  section S general { A 100  Iy 1  Iz 1  J 1  material M }
        node B at (0, 0, 4)  support B z, rz
        part Post {
          plane XZ  node Foot at (0, 0, 0)  node Top at (0, 0, 4)  support Foot fixed
          member C from Foot to Top section S as planar { bending 100 { squash 1000 }  common 2
          geometry linear }
        }
        for i in 0..1 { place P[i] as Post at (0, 0, 0) turned 90 deg * i apart }
        rigid floor B, P.Top[*]
        """;
    for (String direction : List.of("x", "y")) {
      Push push =
          Push.after(model, "force P.Top[0] z -475  force P.Top[1] z -100", direction, "0.1");
      Push.assertNear(12.5, push.at(0, 0.1));
      Push.assertNear(-475 * 4 / 1e6, push.run().moved("Push", "P.Top[0]", "z"));
      Push.assertNear(-100 * 4 / 1e6, push.run().moved("Push", "P.Top[1]", "z"));
    }
  }

  private static final String FROZEN =
      """
      units m, N, s  plane XZ  material M elastic { E 2e4 }  members as elastic { geometry frozen }
      section Column general { A 1e6  Iy 1  Iz 1  J 1  material M }
      section Beam general { A 1e6  Iy 2  Iz 1  J 1  material M }
      for i in 0..1 {
        node Foot[i] at (8 * i, 0, 0)  node Top[i] at (8 * i, 0, 4)
        member C[i] from Foot[i] to Top[i] section Column
      }
      member G from Top[0] to Top[1] section Beam  support Foot[*] fixed  mass Top[0] 50 kg along x
      load Dead { force Top[*] z -500  force Top[0] x 52.5 }  load More { force Top[*] z -900 }
      load Side { force Top[0] x 50 }  record On { times 0, 1, 9  values 0, 1, 1  unit none }
      analysis Dead static { apply Dead }  analysis Modes modal after Dead { modes 1 }
      analysis H[0] history after Dead { vary More { record On }  damping a0 20  duration 3
      step 0.01 }
      analysis H[1] history after H[0] { vary Side { record On }  damping a0 20  duration 3
      step 0.01 }
      """;

  /**
   * DRAIN-TABS leaves the portal its 5250 in the static case, and takes off 1000 / 4 after that.
   * Neither the change nor a load that comes during the shaking moves it sideways.
   */
  @Test
  void geometricStiffnessIsFrozenFromTheStaticForce() {
    Run run = Run.of(FROZEN + "analysis Buckle buckling { apply Dead  modes 1 }");
    Push.assertNear(52.5 / 5250, run.moved("Dead", "Top[0]", "x"));
    Push.assertNear(2 * Math.PI / Math.sqrt(5000 / 50.0), run.value("Modes", "modes", "period"));
    Push.assertNear(0.01, run.moved("H[0]", "Top[0]", "x"));
    Push.assertNear(0.01 + 50 / 5000.0, run.moved("H[1]", "Top[0]", "x"));
    assertEquals(0, run.value("H[1]", "member-energy", "dissipated", "C[0]"), 1e-6);
    assertEquals(5250 * 4 / 1000.0, run.value("Buckle", "buckling", "load_factor"), 0.05);
  }

  /** A leaning bar with 2000 takes off a further 2000 / 4. */
  @Test
  void aBarIsFrozenToo() {
    Run run =
        Run.of(
            FROZEN
                + """
        node Pin at (12, 0, 0)  node Lean at (12, 0, 4)  support Pin fixed  tie Top[1], Lean along x
        member Post from Pin to Lean section Beam as truss { geometry frozen }
        load Leaning { force Lean z -2000 }  analysis Leaning static after Dead { apply Leaning }
        analysis Side static after Leaning { apply Side }""");
    Push.assertNear(0.01 + 50 / 4500.0, run.moved("Side", "Top[0]", "x"));
  }

  /**
   * DRAIN-BUILDING's masses: a member of 2 kg/m and 4 m gives its tip 4 kg of dead mass, and a live
   * load of 3 kg/m gives 6 kg, of which half counts sideways and none upright.
   */
  @Test
  void deadAndLiveMassComeFromMembers() {
    Run run =
        Run.of(
            """
        units m, N, s  plane XZ  material M elastic { E 1e6  density 2 kg/m3 }
        section S general { A 1  Iy 1  Iz 1  J 1  material M }
        node A at (0, 0, 0)  node B at (0, 0, 4)  support A fixed
        member C from A to B section S as elastic
        load Dead { self weight }  load Live { line C z -3 kg * 1 g / (1 m) }
        load Some { include 0.5 * Live }  mass from Dead  mass from Some along x
        analysis Modes modal""");
    assertArrayEquals(
        new double[] {2 * Math.PI * Math.sqrt(7 * 64 / 3e6), 2 * Math.PI * Math.sqrt(4 * 4 / 1e6)},
        run.column("Modes", "modes", "period"),
        1e-7);
  }

  /** A part may come from a library, and use what either file defines. It also survives export. */
  @Test
  void aPartOfALibrary() throws IOException {
    Path model =
        Run.file(
            "model.frame",
            """
        units m, N  import Kit
        node G at (0, 0, 0)  support G fixed
        place P as Kit.Post at (0, 0, 0) turned 90 deg { height 2 }
        load Side { force P.Top y 1000 }  analysis S static { apply Side }""");
    Files.writeString(
        model.resolveSibling("Kit.frame"),
        """
        units mm, kN
        material M elastic { E 200 GPa }  section S general { A 1e4  Iy 1e7  Iz 1e6  J 1e6
        material M }
        part Post { param height = 1 m  node Foot at (0, 0, 0)  node Top at (0, 0, height)
          member C from Foot to Top section S as elastic { geometry linear } }""");
    Path xmi = model.resolveSibling("model.xmi");
    Run.command("export", model, "--to", "xmi", "-o", xmi).expect(0);
    Path again = model.resolveSibling("again.frame");
    Run.command("import", xmi, "-o", again).expect(0);
    Push.assertNear(1000 * 8 / 6e6, Run.of(again).moved("S", "P.Top", "y"));
  }
}
