package org.hingeworks.verification.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.verification.Run;

/** The sections that the tests of this package share, with their constants in m and kN. */
final class Models {
  static final double G = 9.80665;

  /** The rigidities of the section Plain. */
  static final double EA = 2e6;

  static final double EI = 2e4;

  /** The rigidity of the section Box. */
  static final double BOX_EI = 200e6 * (Math.pow(0.3, 4) - Math.pow(0.28, 4)) / 12;

  /** The plastic moment of the section Girder. */
  static final double GIRDER_MP = 300e3 * (0.2 * 0.013 * 0.387 + 0.008 * 0.374 * 0.374 / 4);

  /** The plateau of {@link #EUROCODE}: 2.5 ag S, from 0.2 to 0.6 s (EN 1998-1, Table 3.2). */
  static final double PLATEAU = 2.5 * 0.24 * 1.15 * G;

  static final String EUROCODE = "eurocode8 { ag 0.24 g  soil C }";

  /** A spectrum of 1 m/s2 at every period. */
  static final String FLAT = "table { periods 0, 10  accelerations 1, 1 }";

  static final String SECTIONS =
      """
      units m, kN, s, t
      plane XZ
      material Linear elastic { E 200 GPa }
      material Steel steel { E 200 GPa  fy 300 MPa }
      material Bars steel { E 200 GPa  fy 420 MPa }
      material Concrete mander { fc 20 MPa }
      section Plain general { A 0.01  Iy 1e-4  Iz 1e-4  J 1e-5  material Linear }
      section Box box { depth 0.3  width 0.3  thickness 0.01  material Steel }
      section Girder H { depth 0.4  width 0.2  web 0.008  flange 0.013  material Steel }
      section Pier rc {
        depth 0.35  width 0.35  concrete Concrete  cage 3, 3 inset 40 mm size 16 mm of Bars
        ties 10 mm spacing 100 mm of Bars
      }
      section Lintel rc {
        depth 0.5  width 0.25  concrete Concrete  cage 3, 2 inset 40 mm size 16 mm of Bars
        ties 10 mm spacing 100 mm of Bars
      }
      """;

  static final Rigidity PLAIN = new Rigidity(EA, EI);
  static final Rigidity PIER = Rigidity.uncracked(20, 0.35, 0.35, 0.04, 0.016, 3, 2, 3);
  static final Rigidity LINTEL = Rigidity.uncracked(20, 0.5, 0.25, 0.04, 0.016, 3, 3);

  /** A section's EA and EI. */
  record Rigidity(double axial, double bending) {
    /**
     * Returns those of a transformed rectangle, with Ec = 5000 sqrt(fc) in MPa and Es = 200 GPa.
     *
     * @param rows the number of bars in each of the evenly spaced rows
     */
    static Rigidity uncracked(
        double fc, double depth, double width, double inset, double bar, int... rows) {
      double concrete = 5e6 * Math.sqrt(fc);
      double axial = concrete * width * depth;
      double bending = axial * depth * depth / 12;
      for (int i = 0; i < rows.length; i++) {
        double added = (200e6 - concrete) * rows[i] * Math.PI * bar * bar / 4;
        axial += added;
        bending += added * Math.pow((depth - 2 * inset) * (i / (rows.length - 1.0) - 0.5), 2);
      }
      return new Rigidity(axial, bending);
    }
  }

  private Models() {}

  /** Returns the upright member C from the fixed node A to B, given the words after "section". */
  static String cantilever(double height, String member) {
    return SECTIONS
        + """
        node A at (0, 0, 0)
        node B at (0, 0, %s)
        member C from A to B section %s
        support A fixed
        """
            .formatted(height, member);
  }

  /** Returns the simply supported member G of 6 m, from A to B. */
  static String beam(String member) {
    return SECTIONS
        + """
        node A at (0, 0, 0)
        node B at (6, 0, 0)
        member G from A to B section %s
        support A pinned
        support B z
        """
            .formatted(member);
  }

  static void assertClose(double expected, double ours, double percent) {
    assertEquals(expected, ours, Math.abs(expected) * percent / 100);
  }

  /** Returns a model as the solver reads it. */
  static PreparedModel prepared(String text) {
    Problems problems = new Problems();
    Path file = Run.file("model.frame", text);
    return Preparation.prepare(
        ModelFiles.open(file, Location.of(""), problems), List.of(), problems);
  }

  /** Gives the members of a model other designs. */
  static PreparedModel withDesigns(
      PreparedModel sound, Function<PreparedModel.Member, MemberDesign> designs) {
    return new PreparedModel(
        sound.name(),
        sound.units(),
        sound.planeNormal(),
        sound.held(),
        sound.nodes(),
        sound.members().stream().map(m -> m.with(designs.apply(m))).toList(),
        sound.restraints(),
        sound.masses(),
        sound.spanMasses(),
        sound.loads(),
        sound.floors(),
        sound.groups(),
        sound.analyses(),
        sound.limits(),
        sound.campaigns(),
        sound.watched(),
        sound.files());
  }
}
