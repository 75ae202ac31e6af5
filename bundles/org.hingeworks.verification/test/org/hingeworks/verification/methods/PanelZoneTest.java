package org.hingeworks.verification.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.numerics.dense.Rotations;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.verification.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One panel zone, and the faces on which members end (Krishnan and Hall 2006). Units are SI. */
class PanelZoneTest {
  private static final double H = 0.6;
  private static final double D = 0.4;
  private static final double W = 0.3;
  private static final Material STEEL =
      Sample.of("steel", "G", 80e9, "fy", 200e6 * Math.sqrt(3))
          .create(Category.MATERIAL, Material.class);

  /** The column's x, y and z: up, against Y and along X. */
  private static final Axes JOINT = Axes.of(Vector3.Z, Vector3.X);

  private static MemberDesign member(Vector3 end, double depth, double zone) {
    Section section =
        Sample.of("H", "depth", depth, "width", W, "web", 0.02, "flange", 0.02, "material", STEEL)
            .create(Category.SECTION, Section.class);
    return Sample.of("elastic", "site", new MemberSite(Vector3.ZERO, end, Vector3.ZERO))
        .and("section", section, "warping", "ignored", "rigid", List.of(zone, 0.0))
        .create(Category.MEMBER, MemberDesign.class);
  }

  private static NodeKind.Design joint(Object... options) {
    List<NodeKind.Arrival> arrivals =
        List.of(
            new NodeKind.Arrival("C", member(Vector3.Z, D, 0), 0),
            new NodeKind.Arrival("G", member(Vector3.X, H, 0), 0));
    return Sample.of("panelzone", "arrivals", arrivals)
        .and(options)
        .create(Category.MEMBER, NodeKind.Design.class);
  }

  /** Commits each strain of the web panel in turn, and returns its moments. */
  private static double[] moments(NodeKind.Design joint, double... strains) {
    Element panels = joint.undivided();
    double[] forces = new double[2];
    return Arrays.stream(strains)
        .map(
            strain -> {
              assertTrue(panels.update(new Posed(new double[] {strain, 0}), forces));
              panels.commit();
              assertEquals(0, forces[1], "The other panel stays unstrained");
              return forces[0];
            })
        .toArray();
  }

  /**
   * G t H D = 384 MN m, up to 0.8 of yield. The ultimate is 2.35 of yield, at 100 yield strains.
   */
  @Test
  void theControlPointsOfTheBackbone() {
    assertArrayEquals(
        new double[] {384e3, 768e3, 2256e3, 2256e3}, moments(joint(), 0.001, 0.002, 0.25, 0.4), 1);
  }

  /**
   * From 1.1725 at four yield strains, the way back is the backbone doubled: 0.8, 1.0205, 1.1725.
   */
  @Test
  void masingsLoops() {
    double[] found = moments(joint(), 0.01, 0.006, 0, -0.01, 0.025);
    Vectors.scale(1 / 960e3, found);
    assertArrayEquals(
        new double[] {1.1725, 1.1725 - 1.6, 1.1725 - 2 * 1.0205, -1.1725, 1.4378}, found, 2e-3);
  }

  /** The panel of Kokusho, Wada and Sakata: 5880 * 0.0005, then 4704 * 0.0025, then 1176 a unit. */
  @Test
  void theCornersOfAConcretePanel() {
    double[] found =
        moments(
            joint("moduli", List.of(5880e6, 4704e6, 1176e6), "strains", List.of(0.0005, 0.003)),
            0.0005,
            0.003,
            0.013);
    Vectors.scale(1e-6 / (0.02 * H * D), found);
    assertArrayEquals(new double[] {2.94, 14.70, 26.46}, found, 1e-9);
  }

  private static Vector3 global(double x, double y, double z) {
    return JOINT.x().times(x).plus(JOINT.y().times(y)).plus(JOINT.z().times(z));
  }

  private static double[] matrix(Vector3 turn) {
    double[] rotation = new double[9];
    Rotations.turn(turn.x(), turn.y(), turn.z(), Rotations.identity(), rotation);
    return rotation;
  }

  private static Vector3 turned(Vector3 vector, Vector3 turn) {
    return turn.length() == 0 ? vector : vector.turned(turn.unit(), turn.length());
  }

  /**
   * Gives the joint a turn and two strains, and the far end of a member the rigid motion that goes
   * with a shift and a turn of its face. Returns the largest force that is left in the member.
   */
  private static double misfit(
      Vector3 face, Vector3 spin, double[] strains, Vector3 shift, Vector3 turn) {
    Vector3 end = face.unit().times(3);
    Element element =
        joint()
            .attach(new NodeKind.Arrival("M", member(end, H, face.length()), 0), true)
            .undivided();
    Vector3 far = shift.plus(turned(end.minus(face), turn)).minus(end.minus(face));
    double[] motion = new double[14];
    Vectors.copy(strains, motion, 0);
    Vectors.copy(spin.toArray(), motion, 5);
    Vectors.copy(far.toArray(), motion, 8);
    Vectors.copy(turn.toArray(), motion, 11);
    double[] forces = new double[14];
    assertTrue(element.update(new Posed(motion, matrix(spin), matrix(turn)), forces));
    return Math.abs(forces[Vectors.largest(forces)]);
  }

  /**
   * The matrix T2 of Eqs. 36 and 37, for all six faces. B turns with the beams' edges, and C with
   * the columns'. A misfit of the size of these motions would leave about 10 N.
   */
  @ParameterizedTest
  @CsvSource({"0, 1", "0, -1", "1, 1", "1, -1", "2, 1", "2, -1"})
  void eachFaceFollowsTheFiveRotations(int axis, int sense) {
    double x = 1e-7;
    double yB = 2e-7;
    double yC = -3e-7;
    double zB = 5e-7;
    double zC = 1.5e-7;
    List<Vector3> faces = List.of(global(H / 2, 0, 0), global(0, W / 2, 0), global(0, 0, D / 2));
    List<Vector3> shifts =
        List.of(
            global(0, zB, -yB).times(H / 2),
            global(-zC, 0, x).times(W / 2),
            global(yC, -x, 0).times(D / 2));
    List<Vector3> turns =
        List.of(global(x, yC, zC), global(x, (yB + yC) / 2, zB), global(x, yB, (zB + zC) / 2));
    double[] strains = {yC - yB, zC - zB};
    Vector3 face = faces.get(axis).times(sense);
    Vector3 shift = shifts.get(axis).times(sense);
    assertEquals(0, misfit(face, global(x, yB, zB), strains, shift, turns.get(axis)), 1e-3);
    assertTrue(misfit(face, global(x, yB, zB), strains, Vector3.ZERO, turns.get(axis)) > 0.1);
  }

  /**
   * A panel that leans by 0.3 has its face at D / 2 (sin, 0, cos), so a twist moves it by D cos /
   * 2.
   */
  @Test
  void aDistortedPanelCarriesItsFaceRound() {
    Vector3 face = global(0, 0, D / 2);
    Vector3 twist = global(0.5, 0, 0);
    Vector3 moved = turned(global(Math.sin(0.3), 0, Math.cos(0.3)).times(D / 2), twist);
    assertEquals(0, misfit(face, twist, new double[] {0.3, 0}, moved.minus(face), twist), 1e-3);
  }
}
