package org.hingeworks.verification.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.contract.LawContract;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Sections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every kind of law, in every place that takes a law, goes through one cycle. The expected forces
 * are worked by hand from each law's definition, in units of its first yield.
 */
class EveryLawTest {
  /** The turning points of the cycle. */
  private static final double[] PATH = {3, 2, -2, 0};

  /**
   * Definitions that end with X, and the force at each turning point. In them, # is the statement;
   * k, f and d are the units of slope, force and deformation; and capitals are names that differ by
   * place.
   */
  record Row(String kind, String text, double... forces) {
    @Override
    public String toString() {
      return kind;
    }
  }

  private static final String PLASTIC =
      "# A bilinear { SLOPE 1 k  strength 1 f  hardening 0.1 k } ";

  private static Row row(String kind, String settings, double... forces) {
    return row("", kind, settings, forces);
  }

  private static Row row(String parts, String kind, String settings, double... forces) {
    return new Row(kind, parts + "# X " + kind + " { " + settings + " }", forces);
  }

  private static final List<Row> LAWS =
      List.of(
          row("linear", "SLOPE 1 k", 3, 2, -2, 0),
          row("elastic", "SLOPE 1 k", 3, 2, -2, 0),
          row("bilinear", "SLOPE 1 k  strength 1 f  hardening 0.1 k", 1.2, 0.2, -1.1, 0.9),
          row("elastoplastic", "SLOPE 1 k  strength 1 f, 0.5 f  ratio 0.1", 1.2, 0.2, -0.65, 0.9),
          row(
              "flag",
              "SLOPE 1 k  strength 1 f  recentring 0.5 f  hardening 0.1 k",
              1.2,
              0.65,
              -1.1,
              0),
          // By Masing's rule a reversal follows the curve at twice its size.
          row("multilinear", "DEFORMATIONS 1 d, 2 d  FORCES 1 f, 1.5 f", 1.5, 0.5, -1.5, 0.5),
          // The last point is the corner of its branch, where the curve has 2^(-1 / R) of its rise.
          row(
              "menegotto",
              "SLOPE 1 k  YIELD 1 f  hardening 0.1  cR1 0",
              1.2,
              0.2,
              -1.1,
              -0.9 + 1.8 / Math.pow(2, 0.05)),
          row("gap", "SLOPE 1 k, 0.1 k  strength 1 f  clearance 0.5 d", 1.15, 0.15, 0, 0),
          row("multilinearconcrete", "DEFORMATIONS 1 d, 4 d  FORCES 1 f, 1.3 f", 0, 0, -1.1, 0),
          // Half of the yielding part reloads in full, and half slides at half its strength.
          row("pinching", "SLOPE 1 k, 0.1 k  strength 1 f  pinch 0.5", 1.2, 0.2, -1.1, 0.675),
          // Within the crushed gap only the friction acts.
          row(
              "bond",
              "SLOPE 1 k, 0.1 k, 0.02 k  strength 1 f  friction 0.1 f",
              1.2,
              0.2,
              -1.1,
              0.1),
          // Both reload from zero force at -0.9 towards the peak (3, 1.2).
          row("takeda", "SLOPE 1 k  strength 1 f  ratio 0.1", 1.2, 0.2, -1.1, 1.2 * 0.9 / 3.9),
          row(
              "imk",
              "SLOPE 1 k  strength 1 f  peak 1.4  plastic 4 d  postcap 20 d  loop peak",
              1.2,
              0.2,
              -1.1,
              1.2 * 0.9 / 3.9),
          row(
              "# A bilinear { SLOPE 1 k  strength 1 f }  # B linear { SLOPE 0.1 k } ",
              "parallel",
              "of A, B",
              1.3,
              0.2,
              -1.2,
              1),
          row(
              "# A bilinear { SLOPE 2 k  strength 1 f }  # B linear { SLOPE 2 k } ",
              "series",
              "of A, B",
              1,
              0,
              -1,
              1),
          // At 3 it is 1 / 20 torn, and stays so.
          row(PLASTIC, "limited", "of A  positive 2 d  tearing 10", 1.14, 0.19, -1.045, 0.855),
          // A half cycle of range r adds r^2 / 32: 34 / 32 by -2, and 38 / 32 by 0.
          row(
              PLASTIC,
              "fatigue",
              "of A  range 4 d  tearing 10",
              1.2,
              0.2,
              -1.1 * (1 - 2 / 320.0),
              0.9 * (1 - 6 / 320.0)),
          row(PLASTIC, "initial", "of A  DEFORMATION 0.5 d", 1.25, 0.25, -1.05, 0.95));

  /** The materials that are stated by their certificates. The concretes peak at -2. */
  private static final List<Row> MATERIALS =
      List.of(
          row("steel", "E 1 k  fy 1 f  hardening 0.1", 1.2, 0.2, -1.1, 0.9),
          row("concrete", "E 1 k  fc 1 f  fct 0  strain 2 d", 0, 0, -1, 0),
          row("kentpark", "fc 1 f  strain 2 d", 0, 0, -1, 0),
          row("mander", "E 1 k  fc 1 f  strain 2 d", 0, 0, -1, 0),
          row("sheet", "E 1 k  strength 4 f", 3, 2, 0, 0));

  /** A statement, with its names and with units that all come to 100 kN at 1 mm in the model. */
  enum Statement {
    MATERIAL("E", "fy", "strain", "stresses", "100 GPa", "100 MPa", "0.001"),
    LAW("stiffness", "strength", "deformation", "forces", "100 kN/mm", "100 kN", "1 mm"),
    CONNECTION("stiffness", "strength", "rotation", "moments", "100000 kN*m", "100 kN*m", "1 mrad");

    private final List<String> words;

    Statement(String... words) {
      this.words = List.of(words);
    }

    String write(String text) {
      return text.replace("#", "\n" + name().toLowerCase(Locale.ROOT))
          .replaceAll("(?<=\\d) k\\b", " * (" + words.get(4) + ")")
          .replaceAll("(?<=\\d) f\\b", " * (" + words.get(5) + ")")
          .replaceAll("(?<=\\d) d\\b", " * (" + words.get(6) + ")")
          .replace("SLOPE", words.get(0))
          .replace("YIELD", words.get(1))
          .replace("DEFORMATIONS", words.get(2) + "s")
          .replace("DEFORMATION", words.get(2))
          .replace("FORCES", words.get(3));
    }
  }

  /**
   * A way to use X in a member from A to B, a metre along x.
   *
   * @param free the freedom of B that deforms the law
   * @param sense the sign of the law's deformation for a positive motion
   */
  record Place(String name, Statement statement, String free, int sense, String text) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final String BAR = "section Bar rectangle { depth 40  width 25  material X } ";
  private static final String MEMBER = "member M from A to B ";
  private static final String ARM = MEMBER + "section Stiff as elastic { geometry linear  start ";
  private static final String OF_BAR = "{ material X  area 1000  length 1000";

  private static final List<Place> PLACES =
      List.of(
          new Place(
              "fibres",
              Statement.MATERIAL,
              "x",
              1,
              BAR + MEMBER + "section Bar { geometry linear }"),
          new Place(
              "truss",
              Statement.MATERIAL,
              "x",
              1,
              BAR + MEMBER + "section Bar as truss { geometry linear }"),
          new Place(
              "material as a link",
              Statement.MATERIAL,
              "x",
              1,
              "law Y scaled " + OF_BAR + " } " + MEMBER + "as link { law Y }"),
          new Place(
              "material as a hinge",
              Statement.MATERIAL,
              "z",
              -1,
              "connection Y scaled " + OF_BAR + "  arm 1000 } " + ARM + "Y }"),
          new Place("spring", Statement.LAW, "x", 1, MEMBER + "as spring { x X }"),
          new Place("link", Statement.LAW, "x", 1, MEMBER + "as link { law X }"),
          new Place(
              "shear hinge", Statement.LAW, "z", 1, "connection Y shear { law X } " + ARM + "Y }"),
          new Place(
              "law as a hinge",
              Statement.LAW,
              "z",
              -1,
              "connection Y scaled { law X  arm 1000 } " + ARM + "Y }"),
          new Place("connection", Statement.CONNECTION, "z", -1, ARM + "X }"),
          new Place(
              "rotational spring",
              Statement.CONNECTION,
              "z",
              -1,
              "node C at (0, 0, 0)  support C x, z  member Turn from A to C as spring { ry X }"
                  + " member M from C to B section Stiff as elastic { geometry linear }"));

  static Stream<Object[]> cases() {
    return PLACES.stream()
        .flatMap(
            place ->
                Stream.concat(
                        LAWS.stream(),
                        place.statement() == Statement.MATERIAL ? MATERIALS.stream() : Stream.of())
                    .map(row -> new Object[] {row, place}));
  }

  static Stream<Object[]> definitions() {
    return Stream.of(Statement.values())
        .flatMap(statement -> LAWS.stream().map(row -> new Object[] {row, statement}));
  }

  @Test
  void everyKindOfLawHasARowAndIsAKindOfEachStatement() {
    Set<String> kinds = LAWS.stream().map(Row::kind).collect(Collectors.toCollection(TreeSet::new));
    assertTrue(Kinds.installed().of(Category.MATERIAL).keySet().containsAll(kinds));
    kinds.add("scaled");
    assertEquals(kinds, Kinds.installed().of(Category.LAW).keySet());
    assertTrue(Kinds.installed().of(Category.CONNECTION).keySet().containsAll(kinds));
  }

  @ParameterizedTest(name = "{0} as {1}")
  @MethodSource("definitions")
  void keepsTheContract(Row row, Statement statement) {
    Object made =
        Sections.made("units mm, kN " + statement.write(row.text()), Object.class).get("X");
    LawContract.check(
        made instanceof Material material
            ? material.law()
            : made instanceof Connection connection
                ? connection.spring().orElseThrow()
                : (Law) made,
        0.01);
  }

  /** A spring of 100 kN/mm beside the member holds B while the law is slack. */
  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource("cases")
  void followsItsCycle(Row row, Place place) {
    String turns =
        Arrays.stream(PATH)
            .mapToObj(d -> String.valueOf(place.sense() * d))
            .collect(Collectors.joining(", "));
    Run run =
        Run.of(
            """
            units mm, kN
            plane XZ
            material Rigid elastic { E 200 GPa }
            section Stiff general { A 1000 m2  Iy 10 m4  Iz 10 m4  J 10 m4  material Rigid }
            law Beside linear { stiffness 100 }
            node A at (0, 0, 0)
            node B at (1000, 0, 0)
            node Ground at (1000, 0, 0)
            %1$s
            %2$s
            member Holds from Ground to B as spring { %3$s Beside }
            support A, Ground fixed
            %4$s
            load P { force B %3$s 100 }
            analysis Cycle pushover { apply P  control B %3$s  to %5$s  step 0.1  tolerance 1e-7 }
            """
                .formatted(
                    place.statement().write(row.text()),
                    place.text(),
                    place.free(),
                    place.free().equals("x") ? "support B z, ry" : "",
                    turns));
    double[] moved = run.history("Cycle", "displacements", place.free(), "B");
    double[] factor = run.curve("Cycle", "load_factor");
    int step = 0;
    for (int turn = 0; turn < PATH.length; turn++) {
      while (Math.abs(place.sense() * moved[step] - PATH[turn]) > 1e-4) {
        step++;
      }
      assertEquals(
          row.forces()[turn], place.sense() * factor[step] - PATH[turn], 2e-4, "At " + PATH[turn]);
    }
    run.discard();
  }
}
