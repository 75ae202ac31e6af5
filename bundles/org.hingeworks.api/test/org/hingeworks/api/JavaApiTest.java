package org.hingeworks.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.LoadCase;
import org.hingeworks.domain.Material;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Section;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.building.ModelBuilder;
import org.hingeworks.domain.building.PropertyEditor;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.scenes.api.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** A bar that stretches by P L / E A, built, run and read from Java. */
class JavaApiTest {
  private static final String BAR =
      """
      units m, kN
      param length = 1 m
      material S elastic { E 200 GPa }
      section P rectangle { depth 0.01  width 0.1  material S }
      node A at (0, 0, 0)
      node B at (length, 0, 0)
      member C from A to B section P as truss
      support A fixed
      support B y, z
      load L { force B x 100 }
      analysis Pull static { apply L }
      """;
  @TempDir static Path folder;

  private static Path scratch() {
    return folder.resolve(java.util.UUID.randomUUID().toString());
  }

  private final Frame frame = Frame.of(BAR, scratch());

  private static double stretch(Frame bar) {
    try (FrameRun run = bar.run(scratch())) {
      assertEquals("completed", run.status("Pull"));
      Results results = run.results("Pull");
      return results.values("displacements", "x", results.lastStep())[1];
    }
  }

  @Test
  void sweepsOnSeveralThreads() {
    assertArrayEquals(
        new double[] {5e-4, 1e-3, 1.5e-3, 2e-3},
        IntStream.rangeClosed(1, 4)
            .parallel()
            .mapToDouble(i -> stretch(frame.with("length", i + " m")))
            .toArray(),
        1e-8);
  }

  @Test
  void takesEmfObjects() {
    assertEquals(
        5e-4,
        stretch(
            Frame.of(ModelFiles.read(Path.of("a.frame"), BAR, new Problems()).model(), scratch())),
        1e-8);
  }

  @Test
  void refusesBadInputWithItsPlace() {
    assertEquals(List.of(), frame.check());
    assertEquals(
        10,
        assertThrows(
                ModelException.class,
                () -> Frame.of(BAR.replace("x 100", "x 100 m"), scratch()).run(scratch()))
            .problems()
            .get(0)
            .location()
            .line());
    assertTrue(
        assertThrows(ModelException.class, () -> frame.run(scratch(), "Pul"))
            .getMessage()
            .contains("Did you mean Pull"));
    assertThrows(ModelException.class, () -> Frame.open(Path.of("absent.frame")));
    assertThrows(UncheckedIOException.class, () -> FrameRun.open(scratch()));
  }

  @Test
  void whatARunLacksIsRefusedWithWhatItHas() {
    try (FrameRun run = frame.run(scratch())) {
      Results pull = run.results("Pull");
      Map<String, Executable> slips =
          Map.of(
              "Did you mean curve?", () -> pull.history("curves", 0, "load_factor"),
              "Did you mean x?", () -> pull.history("displacements", 0, "X"),
              "no row 2. They run from 0 to 1", () -> pull.history("displacements", 2, "x"),
              "no step 11. They run from 0 to 10", () -> pull.values("displacements", "x", 11));
      slips.forEach(
          (words, slip) -> {
            String message = assertThrows(NoSuchElementException.class, slip).getMessage();
            assertTrue(message.contains(words), message);
          });
    }
  }

  /**
   * A cantilever's tip moves by P L^3 / 3 E I, and an eighth as far when the section is twice as
   * deep.
   */
  @Test
  void buildsAsksChangesAndRunsADomainModel() {
    ModelBuilder builder = new ModelBuilder();
    Material steel = builder.material("Steel", "elastic");
    PropertyEditor.of(steel).numbers("E", 200e9);
    Section plate = builder.section("Plate", "rectangle");
    PropertyEditor.of(plate).numbers("depth", 0.1).numbers("width", 0.05).items("material", steel);
    Node root = builder.node("Root", 0, 0, 0);
    Node middle = builder.node("Middle", 1, 0, 0);
    Node tip = builder.node("Tip", 2, 0, 0);
    Member inner = builder.member("Inner", root, middle, plate);
    Member outer = builder.member("Outer", middle, tip, plate);
    List.of(inner, outer).forEach(member -> member.setKind("elastic"));
    builder.support(root, Dof.VALUES);
    LoadCase load = builder.loadCase("Point");
    builder.force(load, tip, Dof.Z, -100);
    PropertyEditor.of(builder.analysis("Sag", "static")).items("apply", load);
    assertEquals(Set.of(inner, outer), Set.copyOf(middle.getMembers()));

    Frame shallow = Frame.of(builder.model(), scratch());
    PropertyEditor.of(plate).numbers("depth", 0.2);
    double byHand = -100 * 8 / (3 * 200e9 * 0.05 * 1e-3 / 12);
    assertEquals(byHand, sag(shallow), 1e-3 * -byHand);
    assertEquals(byHand / 8, sag(Frame.of(builder.model(), scratch())), 1e-3 * -byHand / 8);
    assertEquals(
        byHand, sag(Frame.of(shallow.textFor(Path.of("a.frame")), scratch())), 1e-3 * -byHand);
  }

  private static double sag(Frame cantilever) {
    try (FrameRun run = cantilever.run(scratch())) {
      Results results = run.results("Sag");
      return results.values("displacements", "z", results.lastStep())[2];
    }
  }

  @Test
  void changesTheDomainModelOfAText() {
    StructuralModel bar = frame.with("length", "2 m").structure();
    Node end = new ModelBuilder(bar).find(Node.class, "B").orElseThrow();
    assertEquals(new Vector3(2, 0, 0), end.getPosition());
    assertEquals("model.frame:6", end.getOrigin().toString());
    end.setPosition(new Vector3(3, 0, 0));
    assertEquals(1.5e-3, stretch(Frame.of(bar, scratch())), 1e-8);
    assertEquals(5e-4, stretch(frame), 1e-8);
  }

  @Test
  void namesTheFaultsOfADomainModelThatHasNoText() {
    ModelBuilder builder = new ModelBuilder();
    PropertyEditor.of(builder.material("A", "steel")).numbers("fy", -1);
    PropertyEditor.of(builder.material("B", "steel")).numbers("fy", -2);
    List<Problem> problems = Frame.of(builder.model(), scratch()).check();
    assertEquals(
        List.of(ProblemCode.OUT_OF_RANGE, ProblemCode.OUT_OF_RANGE),
        problems.stream().map(Problem::code).toList());
    assertTrue(problems.get(1).message().startsWith("Material B: fy is"), problems.toString());
    assertThrows(ModelException.class, () -> frame.with("width", "1 m").structure());
  }
}
