package org.hingeworks.prepare.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Unit;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.FactoredCase;
import org.hingeworks.domain.LineLoad;
import org.hingeworks.domain.LiveLoadReduction;
import org.hingeworks.domain.LoadAxes;
import org.hingeworks.domain.LoadCase;
import org.hingeworks.domain.LoadSet;
import org.hingeworks.domain.MassFromLoad;
import org.hingeworks.domain.Material;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Section;
import org.hingeworks.domain.building.ModelBuilder;
import org.hingeworks.domain.building.PropertyEditor;
import org.hingeworks.domain.values.Station;
import org.hingeworks.model.importing.DomainFile;
import org.hingeworks.prepare.PreparedModel;
import org.junit.jupiter.api.Test;

/**
 * What a domain model becomes, against statics by hand. The beam is 4 m long, along Y, at a height
 * of 2 m.
 */
class PreparationTest {
  private static final DomainFactory FACTORY = DomainFactory.eINSTANCE;

  private final ModelBuilder builder = new ModelBuilder();
  private final Node start = builder.node("A", 0, 0, 2);
  private final Node end = builder.node("B", 0, 4, 2);
  private final LoadCase dead = builder.loadCase("Dead");
  private final Problems problems = new Problems();
  private final Member beam;

  PreparationTest() {
    Material steel = builder.material("Steel", "elastic");
    PropertyEditor.of(steel).numbers("E", 200e9).numbers("density", 8000);
    Section plate = builder.section("Plate", "rectangle");
    PropertyEditor.of(plate).numbers("depth", 0.2).numbers("width", 0.05).items("material", steel);
    beam = builder.member("Beam", start, end, plate);
    beam.setKind("elastic");
    builder.support(start, Dof.VALUES);
  }

  private PreparedModel prepare() {
    return Preparation.prepare(
        new DomainFile(builder.model(), Path.of("beam.xmi"), () -> ""), List.of(), problems);
  }

  private LineLoad line(Vector3 direction, double value) {
    LineLoad line = FACTORY.createLineLoad();
    line.getElements().add(beam);
    line.setDirection(direction);
    line.setValue(value);
    dead.getLoads().add(line);
    return line;
  }

  private static void assertVector(Vector3 expected, Vector3 found) {
    assertArrayEquals(expected.toArray(), found.toArray(), 1e-9);
  }

  @Test
  void aSwayImperfectionMovesEachNodeByItsHeight() {
    builder.model().setOutOfPlumb(new Vector3(0.005, 0, 0));
    assertVector(new Vector3(0.01, 4, 2), prepare().node("B").position());
  }

  @Test
  void aLoadInLocalAxesTurnsWithItsMemberAndItsDirectionHasNoSize() {
    LineLoad line = line(new Vector3(3, 0, 4), 100);
    line.setAxes(LoadAxes.LOCAL);
    line.setFrom(Station.at(1));
    line.setTo(Station.share(0.75));
    assertVector(
        new Vector3(0, 120, 160), prepare().load("Dead").spans().get(0).load().resultant());
  }

  @Test
  void aCombinationOfWeightAndATriangleGivesMassByTheLeverRule() {
    dead.getLoads().add(FACTORY.createSelfWeight());
    line(Vector3.Z, 0).setEndValue(-30 * Unit.GRAVITY);
    FactoredCase term = FACTORY.createFactoredCase();
    term.setLoadCase(dead);
    term.setFactor(0.5);
    LoadCase half = builder.loadCase("Half");
    half.getCombination().add(term);
    MassFromLoad mass = builder.add(FACTORY.createMassFromLoad());
    mass.setLoadCase(half);
    mass.getDofs().add(Dof.X);
    assertArrayEquals(
        new double[] {(160 + 20) / 2.0, (160 + 40) / 2.0},
        prepare().masses().stream().mapToDouble(PreparedModel.LumpedMass::value).toArray(),
        1e-9);
    assertEquals(List.of(), problems.list());
  }

  @Test
  void aReductionRelievesOnlyTheLoadsOfItsOwnSet() {
    line(Vector3.Z, -1000);
    LiveLoadReduction reduction = FACTORY.createLiveLoadReduction();
    reduction.getElements().add(beam);
    reduction.setShare(0.75);
    LoadSet set = FACTORY.createLoadSet();
    set.getLoads().addAll(List.of(reduction, line(Vector3.Z, -100)));
    dead.getLoads().add(set);
    assertEquals(
        0.25 * 400,
        prepare().load("Dead").nodal().stream().mapToDouble(PreparedModel.NodalForce::value).sum(),
        1e-9);
  }

  @Test
  void aFaultIsReportedOnceAndWhatNeedsTheItemStaysQuiet() {
    line(Vector3.Z, -1000);
    PropertyEditor.of(builder.model().getMaterials().get(0)).numbers("E", -1);
    assertEquals(List.of(), prepare().members());
    assertEquals(
        List.of(ProblemCode.OUT_OF_RANGE), problems.list().stream().map(Problem::code).toList());
  }

  @Test
  void aLoadBeyondItsMemberIsRefused() {
    line(Vector3.Z, -1000).setTo(Station.at(5));
    prepare();
    assertEquals(
        List.of(ProblemCode.BAD_LOAD), problems.list().stream().map(Problem::code).toList());
  }
}
