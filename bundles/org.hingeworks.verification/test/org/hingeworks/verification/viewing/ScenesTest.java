package org.hingeworks.verification.viewing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Units;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.charts.Plot;
import org.hingeworks.scenes.draw.Box;
import org.hingeworks.scenes.draw.Notice;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.Sheet;
import org.hingeworks.scenes.draw.Surface;
import org.hingeworks.scenes.draw.Svg;
import org.hingeworks.scenes.frames.DeformedScene;
import org.hingeworks.scenes.frames.ModelScene;
import org.hingeworks.scenes.frames.Skeleton;
import org.hingeworks.scenes.frames.Slice;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.runs.SavedRun;
import org.hingeworks.scenes.sections.FibreHistory;
import org.hingeworks.scenes.space.Scene;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the pictures say, against hand calculations. */
class ScenesTest {
  private static final String CANTILEVER =
      """
    units m, kN
    material S steel { E 200 GPa  fy 200 MPa  hardening 2 % }
    node A at (0, 0, 0)
    node B at (2, 0, 0)
    support A fixed
    watch member C
    """;

  private static FibreHistory root(SavedRun run, String analysis) {
    RunResults results = run.analysis(analysis);
    return new FibreHistory(
        run.inspect(FrameImporter::parameter, new Problems()).model(),
        results,
        FibreHistory.places(results, "C").get(0));
  }

  /**
   * The outer fibre is that of beam theory while the section is elastic. After yielding and a
   * release, which a second analysis makes, stresses remain that add up to nothing.
   */
  @Test
  void fibresFollowBeamTheoryAndKeepResidualStresses() {
    Path folder =
        Run.of(
                CANTILEVER
                    + """
    section P rectangle { depth 0.2  width 0.1  material S }
    member C from A to B section P { geometry linear }
    load Down { force B z -95 }
    load Up { force B z 95 }
    analysis On static { apply Down  steps 10 }
    analysis Off static after On { apply Up  steps 10 }
                    analysis Early static after On at step 1 { apply Down  steps 10 }
    """)
            .folder();
    try (SavedRun run = new SavedRun(folder)) {
      Section section =
          run.inspect(FrameImporter::parameter, new Problems())
              .model()
              .members()
              .get(0)
              .design()
              .crossSection()
              .orElseThrow();
      double inertia =
          section.fibres().stream()
              .mapToDouble(fibre -> fibre.area() * fibre.z() * fibre.z())
              .sum();
      int top =
          IntStream.range(0, section.fibres().size())
              .boxed()
              .max(Comparator.comparingDouble(f -> section.fibres().get(f).z()))
              .orElseThrow();
      double perMoment = section.fibres().get(top).z() / inertia;
      assertEquals(19e3 * perMoment, root(run, "On").stresses(1)[top], 1e3);
      double loaded = root(run, "On").stresses(10)[top];
      assertTrue(loaded > 200e6 && loaded < 190e3 * perMoment);
      assertEquals(loaded - 190e3 * perMoment, root(run, "Off").stresses(10)[top], 2e4);
      assertEquals(0, root(run, "Off").mismatch(10), 1e-4);
      assertEquals(38e3 * perMoment, root(run, "Early").stresses(1)[top], 1e3);
    }
  }

  /** The fibres of a segment are those of its own section. */
  @Test
  void aSegmentShowsItsOwnFibres() {
    Path folder =
        Run.of(
                CANTILEVER
                    + """
    section P rectangle { depth 0.1  width 0.1  material S }
    section Q rectangle { depth 0.2  width 0.1  material S }
    member C from A to B section P as segmented { segments 0.7, 0.3  sections Q, P
    geometry linear }
    load Down { force B z -10 }  analysis On static { apply Down  steps 1 }
    """)
            .folder();
    try (SavedRun run = new SavedRun(folder)) {
      // M / W at 0.7 m. The outermost of twelve layers has 12 / 13 of that.
      assertEquals(13e3 * 6 / 4e-3 * 12 / 13, Series.peak(root(run, "On").stresses(1)), 1e3);
    }
  }

  /** The recorded forces come from the beam's own equilibrium, not from these stresses. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "H { depth 0.3  width 0.15  web 0.008  flange 0.012",
        "box { depth 0.2  width 0.1  thickness 0.008",
        "angle { depth 0.2  width 0.1  thickness 0.012"
      })
  void rebuiltStressesAddUpToTheForces(String shape) {
    Path folder =
        Run.of(
                CANTILEVER
                    + "section P "
                    + shape
                    + "  material S }\n"
                    + """
    member C from A to B section P
    load L { force B z -1, y 0.1, x 1 }
    analysis Push pushover { apply L  control B z  to -0.05, 0.02  steps 40 }
    """)
            .folder();
    try (SavedRun run = new SavedRun(folder)) {
      FibreHistory fibres = root(run, "Push");
      assertTrue(Arrays.stream(fibres.strains(40)).anyMatch(strain -> Math.abs(strain) > 1e-3));
      for (int step = 0; step <= run.analysis("Push").lastStep(); step++) {
        assertEquals(0, fibres.mismatch(step), 2e-3, "step " + step);
      }
    }
  }

  /** A tip load P gives w = P x^2 (3 L - x) / 6 EI, and the moment P L stretches the top. */
  @Test
  void aCantileverIsDrawnAsItsCubicWithItsMomentOnTop() {
    Path folder =
        Run.of(
                CANTILEVER
                    + """
    section P rectangle { depth 0.2  width 0.1  material S }
    member C from A to B section P as elastic { geometry linear }
    load L { force B z -10 }
    analysis On static { apply L  steps 1 }
    """)
            .folder();
    try (SavedRun run = new SavedRun(folder)) {
      DeformedScene drawing = new DeformedScene(new Skeleton(run), run.analysis("On"), Slice.WHOLE);
      double[] line = points(drawing.atStep(1, 100, Optional.empty(), Set.of()), 22);
      double perMetre = (line[20] - line[0]) / 2;
      for (int i = 0; i <= 10; i++) {
        double x = 0.2 * i;
        assertEquals(
            100 * 10e3 * x * x * (6 - x) / (6 * 200e9 * 0.1 * 0.008 / 12),
            (line[2 * i + 1] - line[1]) / perMetre,
            1e-4);
      }
      Scene diagram = drawing.atStep(1, 0, Optional.of("My"), Set.of());
      assertTrue(Svg.of(diagram.shot(Set.of()), 2000, 1000).contains("My up to 20 kN*m"));
      double[] piece = points(diagram, 8);
      assertTrue(piece[3] < piece[1]);
    }
  }

  @Test
  void aModelShowsItsLocalAxesWhenAsked() {
    Path folder =
        Run.of(
                CANTILEVER
                    + """
      section P rectangle { depth 0.2  width 0.1  material S }
      member C from A to B section P
      load L { force B z -10 }
      analysis On static { apply L  steps 1 }
      """)
            .folder();
    try (SavedRun run = new SavedRun(folder)) {
      var model = run.inspect(FrameImporter::parameter, new Problems()).model();
      for (boolean asked : new boolean[] {false, true}) {
        Set<ModelScene.Layer> layers = asked ? Set.of(ModelScene.Layer.LOCAL_AXES) : Set.of();
        String svg =
            Svg.of(
                ModelScene.of(model, Slice.WHOLE, layers, Optional.empty(), "").shot(Set.of()),
                900,
                600);
        assertEquals(asked, Stream.of("local x", "local y", "local z").allMatch(svg::contains));
      }
    }
  }

  @Test
  void aRemovedMemberIsNotDrawnAsIfItWereThere() {
    Path folder =
        Run.of(
                CANTILEVER
                    + """
    node D at (0, 0, 1)
    support D fixed
    section P rectangle { depth 0.2  width 0.1  material S }
    member C from A to B section P
    member Stay from D to B section P as truss
    load L { force B z -10 }
    analysis On static { apply L  steps 1 }
    analysis Cut static after On { remove Stay }
    """)
            .folder();
    try (SavedRun run = new SavedRun(folder)) {
      Predicate<RunResults> showsAbsence =
          results ->
              Svg.of(
                      new DeformedScene(new Skeleton(run), results, Slice.WHOLE)
                          .atStep(results.lastStep(), 1, Optional.empty(), Set.of())
                          .shot(Set.of()),
                      900,
                      600)
                  .contains("member absent");
      assertEquals(List.of(false, true), run.analyses().stream().map(showsAbsence::test).toList());
    }
  }

  /** Returns the first shape with so many coordinates. */
  private static double[] points(Scene scene, int count) {
    List<double[]> shapes = new ArrayList<>();
    Surface recorder =
        new Surface() {
          @Override
          public void line(double[] points, int colour, double width) {
            shapes.add(points);
          }

          @Override
          public void fill(double[] points, int colour) {
            shapes.add(points);
          }

          @Override
          public void text(String text, double x, double y, double anchor, int colour) {}

          @Override
          public void upright(String text, double x, double y, int colour) {}

          @Override
          public double widthOf(String text) {
            return text.length();
          }
        };
    scene.shot(Set.of()).paint(recorder, new Box(0, 0, 2000, 1000));
    return shapes.stream().filter(all -> all.length == count).findFirst().orElseThrow();
  }

  /** By SVG's rules, each pair of a path's "m" counts from the one before. */
  @Test
  void shapesOfOneStyleShareAPathAndTurnOneWay() {
    Picture shapes =
        (surface, box) -> {
          surface.line(new double[] {1, 2, 11.04, 1.5}, 0xff, 1);
          surface.line(new double[] {0, 0, 0, 0.26}, 0xff, 1);
          surface.fill(new double[] {0, 0, 4, 0, 0, 3}, 0xff);
          surface.fill(new double[] {0, 3, 4, 0, 0, 0}, 0xff);
        };
    String svg = Svg.of(shapes, 20, 20);
    assertTrue(svg.contains("stroke-width=\"1\" d=\"m1 2 10-.5m-11-1.5 0 .3\""), svg);
    assertTrue(svg.contains("\"#0000ff\" d=\"m0 0 4 0-4 3m0-3 4 0-4 3\""), svg);
  }

  @Test
  void aChartGivesTheValueUnderTheCursorInItsUnits() {
    Plot plot =
        new Plot(
            new Chart(
                "",
                new Chart.Axis("u", Units.of("mm")),
                new Chart.Axis("F", Units.of("kN")),
                List.of(new Chart.Series("s", new double[] {0, 0.1}, new double[] {0, 5e4}, 0))));
    assertEquals(
        "s, step 1\nu: 100 mm\nF: 50 kN",
        plot.spot(new Box(0, 0, 400, 300), 385, 10).orElseThrow().text());
  }

  @Test
  void usersTextStaysText() throws Exception {
    String hostile = "=1+1 </text><script>&\"";
    String svg = Svg.of(new Notice(hostile), 900, 100);
    var read =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    assertEquals(hostile, read.getElementsByTagName("text").item(0).getTextContent());
    Sheet sheet =
        new Sheet(List.of("name", "x"), List.of(new Sheet.Row(List.of("=A1,"), new double[] {-1})));
    assertEquals("name,x\n\"'=A1,\",-1\n", sheet.separated(','));
  }

  @Test
  void namesSortByTheirNumbers() {
    Sheet sheet =
        new Sheet(
            List.of("node"),
            Stream.of("N[10]", "N[2]", "A")
                .map(name -> new Sheet.Row(List.of(name), new double[0]))
                .toList());
    assertEquals("node\nA\nN[2]\nN[10]\n", sheet.sorted(0, false).separated('\t'));
  }
}
