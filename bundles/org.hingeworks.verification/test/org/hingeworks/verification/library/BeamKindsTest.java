package org.hingeworks.verification.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.mechanics.contract.FormulationContract;
import org.hingeworks.mechanics.frame.FrameKind;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every kind of beam has every end condition, span load and geometry. The expected values are those
 * of the elastic beam-column (Timoshenko and Gere 1961, chapter 1), and of statics. Units are m and
 * kN.
 */
class BeamKindsTest {
  private static final List<String> KINDS =
      List.of(
          "fibre",
          "elastic",
          "planar",
          "parallel",
          "lumped",
          "distributed",
          "fibrehinge",
          "segmented",
          "plastichinge",
          "elastofiber",
          "twoflange",
          "curved",
          "bondslip");
  private static final double LENGTH = 6;
  private static final double EI = 200e6 * 0.3 * 0.001 / 12;
  private static final double EULER = Math.PI * Math.PI * EI / (LENGTH * LENGTH);
  private static final double SPRING = 2000;

  /** The bars are too thin to count, and stay bonded. */
  private static final String HEAD =
      """
      units m, kN  plane XZ
      material Steel steel { E 200 GPa  fy 300 MPa  hardening 0.1 % }
      material Warm hot { E 200 GPa  fy 300 MPa  temperatures 99  moduli 1  strengths 1
        expansion 12e-6 /degC }
      material Stone elastic { E 200 GPa  expansion 12e-6 /degC }
      section Plate rectangle { depth 0.1  width 0.3  material Steel }
      section Hot rectangle { depth 0.1  width 0.3  material Warm }
      section Cast rc { depth 0.1  width 0.3  concrete Stone
      cage 2, 2 inset 0.02 size 1 mm of Steel }
      connection Spring linear { stiffness 2000 }
      connection Hinge yielding { stiffness 2000  strength 1000 }
      """;

  /** An end condition, with the flexibility of each end in bending. */
  private record Ends(String text, double start, double end, double zone, double offset) {}

  private static final double PIN = 1e9;
  private static final List<Ends> ENDS =
      List.of(
          new Ends("", 0, 0, 0, 0),
          new Ends("release end", 0, PIN, 0, 0),
          new Ends("release start, end", PIN, PIN, 0, 0),
          new Ends("start Spring  end Spring", 1 / SPRING, 1 / SPRING, 0, 0),
          new Ends("start Hinge  release end", 1 / SPRING, PIN, 0, 0),
          new Ends("start Spring  end Hinge  rigid 0.5", 1 / SPRING, 1 / SPRING, 0.5, 0),
          new Ends("offset (0, 0, 0.02)", 0, 0, 0, 0.02));

  /** A load downwards on the flexible part: linear between two places, or a force at one. */
  private record Load(double from, double to, double atFrom, double atTo) {
    String text(String member, double zone) {
      return from == to
          ? "point %s z %s at %s m".formatted(member, -atFrom, zone + from)
          : "line %s z %s to %s between %s m, %s m"
              .formatted(member, -atFrom, -atTo, zone + from, zone + to);
    }

    /** Returns the integral of the load times a function, by the midpoint rule. */
    double times(DoubleUnaryOperator line) {
      if (from == to) {
        return atFrom * line.applyAsDouble(from);
      }
      return IntStream.range(0, 2000)
              .mapToDouble(i -> (i + 0.5) / 2000)
              .map(s -> (atFrom + s * (atTo - atFrom)) * line.applyAsDouble(from + s * (to - from)))
              .sum()
          * (to - from)
          / 2000;
    }
  }

  private static final List<Load> LOADS =
      List.of(
          new Load(0, 6, 1, 1), new Load(0, 6, 0, 2), new Load(1, 3, 2, 2), new Load(2, 2, 4, 4));

  private static String section(String kind) {
    return (kind.equals("curved") ? "Hot" : kind.equals("bondslip") ? "Cast" : "Plate")
        + " as "
        + kind;
  }

  /** Twelve layers have 143 / 144 of a rectangle's inertia. */
  private static double rigidity(String kind) {
    return kind.equals("curved") ? EI * 143 / 144 : EI;
  }

  /** Short elements, or a cubic deflection without further terms, only approach the beam-column. */
  private static double tolerance(String kind) {
    return List.of("curved", "bondslip", "twoflange").contains(kind) ? 0.01 : 0.003;
  }

  static List<String> kinds() {
    return KINDS;
  }

  static Stream<Object[]> kindsAndGeometries() {
    return KINDS.stream()
        .flatMap(
            kind ->
                Stream.of("corotational", "pdelta", "chord", "frozen", "linear")
                    .map(geometry -> new Object[] {kind, geometry}));
  }

  @Test
  void theTableHasEveryKind() {
    assertEquals(
        Set.copyOf(KINDS),
        Kinds.installed().of(Category.MEMBER).values().stream()
            .filter(FrameKind.class::isInstance)
            .map(kind -> kind.name())
            .collect(Collectors.toSet()));
  }

  /**
   * One model has a beam for each end condition and load. A fifth of the Euler load acts on its
   * bending in two geometries, and not in two others. The chord's would depend on the divisions.
   */
  @ParameterizedTest
  @MethodSource("kindsAndGeometries")
  void endConditionsAndSpanLoads(String kind, String geometry) {
    double thrust = geometry.equals("chord") ? 0 : 0.2 * EULER;
    StringBuilder model = new StringBuilder(HEAD);
    StringBuilder loads = new StringBuilder();
    for (int i = 0; i < ENDS.size() * LOADS.size(); i++) {
      Ends ends = ENDS.get(i / LOADS.size());
      model.append(
          """
          node A%1$d at (0, 0, %1$d)  node B%1$d at (%2$s, 0, %1$d)
          support A%1$d fixed  support B%1$d z, ry
          member G%1$d from A%1$d to B%1$d section %3$s { geometry %4$s  %5$s }
          """
              .formatted(i, LENGTH + 2 * ends.zone(), section(kind), geometry, ends.text()));
      loads
          .append(LOADS.get(i % LOADS.size()).text("G" + i, ends.zone()))
          .append("  force B%d x %s\n".formatted(i, -thrust));
    }
    Run run = Run.of(model + "load P { " + loads + "}  analysis A static { apply P  steps 1 }");
    boolean bows = geometry.equals("corotational") || geometry.equals("pdelta");
    for (int i = 0; i < ENDS.size() * LOADS.size(); i++) {
      check(run, i, kind, thrust, Math.sqrt((bows ? thrust : 1e-3) / rigidity(kind)));
    }
  }

  /**
   * Holds one member to the closed form of a beam-column with k = root(P / E I). Sagging moments
   * are positive here.
   */
  private static void check(Run run, int i, String kind, double thrust, double k) {
    Ends ends = ENDS.get(i / LOADS.size());
    Load load = LOADS.get(i % LOADS.size());
    double u = k * LENGTH;
    double p = k * k * rigidity(kind);
    double own = (1 - u / Math.tan(u)) / (p * LENGTH);
    double other = (u / Math.sin(u) - 1) / (p * LENGTH);
    double turnA = load.times(x -> Math.sin(u - k * x) / Math.sin(u) - 1 + x / LENGTH) / p;
    double turnB = load.times(x -> Math.sin(k * x) / Math.sin(u) - x / LENGTH) / p;
    double determinant = (own + ends.start()) * (own + ends.end()) - other * other;
    double atA = (other * turnB - (own + ends.end()) * turnA) / determinant;
    double atB = (other * turnA - (own + ends.start()) * turnB) / determinant;
    double shear = load.times(x -> 1 - x / LENGTH) + (atB - atA) / LENGTH;
    DoubleUnaryOperator moment =
        at ->
            (atA * Math.sin(u - k * at)
                    + atB * Math.sin(k * at)
                    + load.times(
                        x -> Math.sin(k * Math.min(x, at)) * Math.sin(u - k * Math.max(x, at)) / k))
                / Math.sin(u);
    double peak =
        IntStream.range(1, 120)
            .mapToDouble(j -> moment.applyAsDouble(j * LENGTH / 120))
            .max()
            .orElseThrow();

    String what = ends.text() + " " + load;
    double allowed = tolerance(kind) * Math.max(peak, Math.max(-atA, -atB));
    double[] hogging = run.column("A", "member-forces", "My", "G" + i);
    assertEquals(-atA, hogging[0], allowed, what);
    assertEquals(-atB, Series.last(hogging), allowed, what);
    double[] peaks = run.column("A", "span-peaks", "My", "G" + i);
    assertEquals(
        -peak,
        DoubleStream.concat(Arrays.stream(hogging), Arrays.stream(peaks)).min().orElseThrow(),
        allowed,
        what);
    assertEquals(shear, run.value("A", "reactions", "z", "A" + i), allowed / LENGTH * 2, what);
    assertEquals(
        atA - shear * ends.zone() + thrust * ends.offset(),
        run.value("A", "reactions", "ry", "A" + i),
        allowed,
        what);
  }

  /** A column on a soft spring sways by H / (k / L^2 - P / L), and a little more as it bends. */
  @ParameterizedTest
  @MethodSource("kindsAndGeometries")
  void theAxialForceActsOnTheSway(String kind, String geometry) {
    Run run =
        Run.of(
            HEAD
                + """
                connection Soft linear { stiffness 2 }
                node A at (0, 0, 0)  node B at (0, 0, 2)  support A fixed
                member C from A to B section %s { geometry %s  start Soft }
                load Weight { force B z -0.5 }  load Side { force B x 0.0005 }
                analysis Dead static { apply Weight }
                analysis A static after Dead { apply Side  tolerance 1e-8 }
                """
                    .formatted(section(kind), geometry));
    double sway = 0.0005 / (1 / (2 + 8 / (3 * EI)) - (geometry.equals("linear") ? 0 : 0.25));
    assertEquals(sway, run.moved("A", "B", "x"), 2e-4 * sway);
  }

  /** A gradient g bends a held beam by E I alpha g, and given fixed-end forces come back. */
  @ParameterizedTest
  @MethodSource("kinds")
  void imposedStrainsAndFixedEndForces(String kind) {
    Run run =
        Run.of(
            HEAD
                + """
                node A at (0, 0, 0)  node B at (6, 0, 0)  support A, B fixed
                member G from A to B section %s { geometry linear }
                load Sun { temperature G 10 degC gradient z 100 degC/m }
                load Given { clamping G { Vz -3, 5  My 2, 7 } }
                analysis Sun static { apply Sun }  analysis Given static { apply Given }
                """
                    .formatted(section(kind)));
    double bent = rigidity(kind) * 12e-6 * 100;
    assertEquals(-bent, run.value("Sun", "member-forces", "My"), tolerance(kind) * bent);
    assertEquals(-720, run.value("Sun", "member-forces", "N"), 1);
    double[] moments = run.column("Given", "member-forces", "My");
    assertEquals(2, moments[0], 7 * tolerance(kind));
    assertEquals(7, Series.last(moments), 7 * tolerance(kind));
  }

  /** A connection without hardening caps the moment at a cantilever's foot, in both senses. */
  @ParameterizedTest
  @MethodSource("kinds")
  void aConnectionYields(String kind) {
    for (String family : List.of("bilinear", "yielding")) {
      Run run =
          Run.of(
              HEAD
                  + """
                  connection Weak %s { strength 40 }
                  node A at (0, 0, 0)  node B at (2, 0, 0)  support A fixed
                  member G from A to B section %s { geometry linear  start Weak }
                  load P { force B z 1 }
                  analysis A pushover { apply P  control B z  to 0.05, -0.05  steps 10 }
                  """
                      .formatted(family, section(kind)));
      assertEquals(20, Series.peak(run.curve("A", "load")), 0.01);
      assertEquals(-20, Series.last(run.curve("A", "load")), 0.01);
    }
  }

  /** Vlasov's cantilever twists by T / G J (L - tanh(k L) / k), with k^2 = G J / E Cw. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "fibre",
        "elastic",
        "planar",
        "parallel",
        "lumped",
        "distributed",
        "fibrehinge",
        "segmented",
        "plastichinge",
        "elastofiber",
        "curved"
      })
  void anOpenSectionWarps(String kind) {
    String model =
        """
        units m, kN
        material S %s { E 200 GPa  fy 300 MPa }
        section I H { depth 0.4  width 0.2  web 0.008  flange 0.013  material S }
        node A at (0, 0, 0)  node B at (2, 0, 0)  support A fixed
        member G from A to B section I as %s { geometry linear  warping %s }
        load P { moment B x 0.1 }  analysis A static { apply P }
        """;
    String steel = kind.equals("curved") ? "hot" : "steel";
    double free = Run.of(model.formatted(steel, kind, "ignored")).moved("A", "B", "rx");
    double held = Run.of(model.formatted(steel, kind, "shared")).moved("A", "B", "rx");
    // The flanges give Cw = t b^3 h^2 / 24, and the free twist gives G J.
    double k = Math.sqrt(0.1 * 2 / free / (200e6 * 0.013 * 0.008 * 0.387 * 0.387 / 24));
    assertEquals(1 - Math.tanh(2 * k) / (2 * k), held / free, 0.01 * held / free);
  }

  /** Returns the load of a pinned strut with a bow of L / 1000 as it is shortened. */
  private static Run strut(String kind, String steel, String divisions, double shortening) {
    return Run.of(
        HEAD.replace("fy 300 MPa", steel)
            + """
            node A at (0, 0, 0)  node B at (%s, 0, 0)  support A fixed  support B z, ry
            member G from A to B section %s { release start, end  camber %s  %s }
            load P { force B x -1 }  analysis A pushover { apply P  control B x  to %s  steps 40 }
            """
                .formatted(LENGTH / 2, section(kind), LENGTH / 2000, divisions, -shortening));
  }

  /**
   * Under P a bow a grows to a / (1 - P / Pe). At 0.95 Pe the strut has shortened by P L / E A, and
   * by pi^2 (20^2 - 1) a^2 / 4 L.
   */
  @ParameterizedTest
  @MethodSource("kinds")
  void aBowedMemberBucklesElasticallyWithoutDivisions(String kind) {
    double load = 0.95 * 4 * EULER * rigidity(kind) / EI;
    double shortening = load * 3 / 6e6 + Math.PI * Math.PI * 399 * 9e-6 / 12;
    double alone = -Series.last(strut(kind, "fy 1000 MPa", "", shortening).curve("A", "load"));
    double twin =
        -Series.last(strut(kind, "fy 1000 MPa", "divisions 16", shortening).curve("A", "load"));
    assertEquals(twin, alone, 0.02 * twin);
    assertEquals(load, alone, 0.02 * load);
  }

  /**
   * The peak lies between first yield (Perry and Robertson) and the load at which the amplified bow
   * makes the middle fully plastic, where M / Mp = 1 - (P / Py)^2 in a rectangle.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "fibre",
        "planar",
        "parallel",
        "lumped",
        "distributed",
        "fibrehinge",
        "segmented",
        "plastichinge",
        "elastofiber",
        "twoflange",
        "curved"
      })
  void aBowedMemberYieldsAndBucklesWithoutDivisions(String kind) {
    double[] loads = strut(kind, "fy 200 MPa", "", 0.004).curve("A", "load");
    double twin = Series.peak(strut(kind, "fy 200 MPa", "divisions 16", 0.004).curve("A", "load"));
    double peak = Series.peak(loads);
    assertEquals(twin, peak, 0.02 * twin);
    assertTrue(Math.abs(Series.last(loads)) < 0.95 * peak, "It has passed its peak");
    double moment = peak * 0.003 / (1 - peak / (4 * EULER));
    assertTrue(peak / 6000 + moment / 100 > 0.98, "Its edge has yielded");
    assertTrue(Math.pow(peak / 6000, 2) + moment / 150 < 1.02, "It is within its strength");
  }

  /** Each kind is cycled far beyond yield, with each sort of end condition and each geometry. */
  @ParameterizedTest
  @MethodSource("kinds")
  void keepsTheContractOfAFormulation(String kind) {
    String head =
        HEAD.replace("hardening 0.1 %", "hardening 1 %")
            .replace("size 1 mm", "size 12 mm")
            .replace("strengths 1", "strengths 1  hardening 1 %");
    Problems problems = new Problems();
    Path file =
        Run.file(
            "model.frame",
            head
                + "node A at (0, 0, 0)  node B at (2, 0, 1)  support A fixed\n"
                + "member G from A to B section "
                + section(kind)
                + (kind.matches("curved|bondslip") ? " { divisions 2 }" : ""));
    PreparedModel model =
        Preparation.prepare(ModelFiles.open(file, Location.of(""), problems), List.of(), problems);
    FormulationContract.check(
        (FrameKind) Kinds.installed().of(Category.MEMBER).get(kind),
        model.members().get(0).arguments(),
        0.04);
  }

  /** Greenhill's q L^3 / E I = 7.837, within 1 % from the usual elements of each kind. */
  @ParameterizedTest
  @MethodSource("kinds")
  void aColumnBucklesUnderItsOwnWeight(String kind) {
    Run run =
        Run.of(
            HEAD
                + """
                node A at (0, 0, 0)  node B at (0, 0, 6)  support A fixed
                member C from A to B section %s
                load P { line C z -1 }  analysis A buckling { apply P  modes 1 }
                """
                    .formatted(section(kind)));
    double load = 7.837 * rigidity(kind) / 216;
    assertEquals(load, run.value("A", "buckling", "load_factor"), 0.01 * load);
  }

  /** A propped cantilever collapses under 6 Mp / L at its middle, where the member is cut. */
  @ParameterizedTest
  @ValueSource(strings = {"fibre", "planar", "parallel", "lumped", "plastichinge"})
  void aPointLoadMakesAMechanism(String kind) {
    Run run =
        Run.of(
            HEAD.replace("hardening 0.1 %", "hardening 0.001 %")
                + """
                node A at (0, 0, 0)  node B at (6, 0, 0)  support A fixed  support B z
                member G from A to B section %s { geometry linear  %s }
                load P { point G z -1 at 3 m }
                analysis A pushover { apply P  control B ry  to -0.3 rad }
                """
                    .formatted(section(kind), kind.equals("plastichinge") ? "hardening 0" : ""));
    assertEquals(6 * 225 / LENGTH, Series.peak(run.curve("A", "load_factor")), 0.005 * 225);
    assertFalse((run.out() + run.err()).contains("warning"), run.out());
  }

  /** Under 60 kN/m the moment is 1.2 Mp at the middle, where these members cannot yield. */
  @ParameterizedTest
  @CsvSource({
    "plastichinge, ''",
    "twoflange, ''",
    "elastofiber, ''",
    "elastofiber, divisions 2",
    "fibrehinge, divisions 2"
  })
  void aSpanThatCannotYieldDrawsAWarning(String kind, String divisions) {
    String model =
        HEAD
            + """
            node A at (0, 0, 0)  node B at (6, 0, 0)  support A pinned  support B z
            member G from A to B section %s { geometry linear  %s }
            load P { line G z -60 }  analysis A static { apply P }
            """
                .formatted(section(kind), divisions);
    Run run = Run.of(model);
    assertTrue((run.out() + run.err()).contains("where it cannot yield"), run.out());
    Run lighter = Run.of(model.replace("-60", "-45"));
    assertFalse((lighter.out() + lighter.err()).contains("where it cannot yield"), lighter.out());
  }

  /** Whether a member is damped has no bearing on its fixed-end forces. */
  @Test
  void anUndampedBeamHasItsFixedEndForces() {
    Run run =
        Run.of(
            HEAD
                + """
                node A at (0, 0, 0)  node B at (7, 0, 0)  support A, B fixed
                member G from A to B section Plate { rigid 0.5  role undamped  geometry linear }
                load P { clamping G { Vz -30, 30  My 30, 30 } }  analysis A static { apply P }
                """);
    assertEquals(30, run.value("A", "member-forces", "My"), 1e-4);
    assertEquals(-45, run.value("A", "reactions", "ry", "A"), 1e-4);
  }

  /**
   * Damping of a1 K gives a mode the ratio a1 w / 2, and so the decrement of free vibration. In
   * this squat column, shear is an eighth of the flexibility.
   */
  @ParameterizedTest
  @ValueSource(strings = {"elastic { shear flexible", "plastichinge {"})
  void dampingFollowsTheStiffnessWithShear(String member) {
    double flexibility = Math.pow(0.25, 3) / (3 * EI) + 0.25 / (200e6 / 2.6 * 0.025);
    double mass = 1 / (flexibility * Math.pow(2 * Math.PI * 10, 2));
    Run run =
        Run.of(
            HEAD
                + """
                node A at (0, 0, 0)  node B at (0, 0, 0.25)  support A fixed  mass B %s t along x
                member C from A to B section Plate as %s  geometry linear }
                record Step { times 0, 0.001, 1  values 0, 1, 1 }
                load P { force B x 10 }
                analysis A history { vary P { record Step }
                duration 0.25 s  step 0.0005 s  damping a1 %s s }
                """
                    .formatted(mass, member, 0.05 / (Math.PI * 10)));
    double[] sway = run.history("A", "displacements", "x", "B");
    int[] turns = Series.turns(sway);
    double decrement =
        Math.log((sway[turns[0]] - sway[turns[1]]) / (sway[turns[2]] - sway[turns[3]]));
    assertEquals(2 * Math.PI * 0.05 / Math.sqrt(1 - 0.0025), decrement, 0.003);
  }

  /** A slender column of concrete cracks, and so buckles well below its elastic load. */
  @ParameterizedTest
  @ValueSource(strings = {"fibre", "segmented", "bondslip"})
  void aBowedMemberOfConcreteBucklesWithoutDivisions(String kind) {
    String model =
        """
        units m, kN  plane XZ
        material Bars steel { fy 500 MPa }  material Mix concrete { fc 30 MPa  fct 0 }
        section R rc { depth 0.2  width 0.3  concrete Mix  cage 2, 2 inset 0.04 size 16 mm of Bars }
        node A at (0, 0, 0)  node B at (8, 0, 0)  support A fixed  support B z, ry
        member G from A to B section R as %s { release start, end  camber 0.008  %s }
        load P { force B x -1 }  analysis A pushover { apply P  control B x  to -0.008  steps 80 }
        """;
    double twin = Series.peak(Run.of(model.formatted(kind, "divisions 16")).curve("A", "load"));
    double[] loads = Run.of(model.formatted(kind, "")).curve("A", "load");
    assertEquals(twin, Series.peak(loads), 0.02 * twin);
    assertTrue(-Series.last(loads) < 0.95 * twin, "It has passed its peak");
  }

  /** A cut adds a node to the short elements that a kind needs, and does not replace them. */
  @Test
  void aCutKeepsTheDivisionsOfItsKind() {
    Run run =
        Run.of(
            HEAD
                + """
                node A at (0, 0, 0)  node B at (6, 0, 0)  support A fixed
                member G from A to B section Hot as curved { cuts 0.1 }
                load P { force B z 0.1 }  analysis A static { apply P }
                """);
    assertEquals(2 * 17, run.column("A", "member-forces", "My", "G").length);
  }

  /** So a plug-in's formulation can do all that a built-in one does. */
  @Test
  void theKindsUseNothingFromInsideTheFrameElement() throws IOException {
    Path kinds =
        Run.ROOT.resolve("bundles/org.hingeworks.library/src/org/hingeworks/library/frames");
    Pattern inside = Pattern.compile("mechanics\\.(frame\\.[a-z]|fibres|hinges)");
    try (Stream<Path> files = Files.walk(kinds)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertFalse(inside.matcher(Files.readString(file)).find(), file.toString());
      }
    }
  }

  /** These kinds read a strength alone, and so could not tear where the material says. */
  @ParameterizedTest
  @ValueSource(
      strings = {"planar", "parallel", "lumped", "distributed", "plastichinge", "twoflange"})
  void aWrapperThatWouldNotActIsRefused(String kind) {
    Run.attempt(
            HEAD
                + """
                material Worn fatigue { of Steel  range 0.191  exponent 0.458 }
                section Tired rectangle { depth 0.1  width 0.3  material Worn }
                node A at (0, 0, 0)  node B at (6, 0, 0)  support A fixed
                member G from A to B section Tired as %s
                """
                    .formatted(kind))
        .expect(2, "fibre beam");
  }
}
