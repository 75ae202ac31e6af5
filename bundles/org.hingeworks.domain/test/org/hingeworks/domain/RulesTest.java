package org.hingeworks.domain;

import static org.hingeworks.domain.Portal.FACTORY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.building.PropertyEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rule finds its fault, and no other, through EMF's own validation. */
class RulesTest {
  record Fault(ProblemCode code, String words, Consumer<Portal> spoil) {
    @Override
    public String toString() {
      return words;
    }
  }

  static Stream<Fault> faults() {
    return Stream.of(
        new Fault(ProblemCode.MISSING_PART, "has no start", p -> p.beam.setStart(null)),
        new Fault(ProblemCode.MISSING_PART, "not in the model", p -> p.model.getSections().clear()),
        new Fault(
            ProblemCode.OUT_OF_RANGE,
            "not a finite",
            p -> p.leftHead.setPosition(new Vector3(0, Double.NaN, 0))),
        new Fault(ProblemCode.BAD_NAME, "Rename it", p -> p.push.setName("../Push")),
        new Fault(
            ProblemCode.BAD_NAME,
            "has a quote",
            p -> p.builder.add(FACTORY.createTimeSeries(), "R").setFile("a\"b")),
        new Fault(
            ProblemCode.DUPLICATE_NAME,
            "Member C[0] is defined twice",
            p -> p.beam.setName("C[0]")),
        new Fault(ProblemCode.UNKNOWN_KIND, "Did you mean steel?", p -> p.steel.setKind("steal")),
        new Fault(ProblemCode.WRONG_ELEMENT, "has corners", p -> p.beam.setKind("solid")),
        new Fault(ProblemCode.WRONG_ELEMENT, "is a link", p -> p.beam.setKind("spring")),
        new Fault(ProblemCode.WRONG_ELEMENT, "three corners", p -> p.panel(p.leftFoot, p.leftHead)),
        new Fault(ProblemCode.WRONG_ELEMENT, "cannot be a slab", p -> p.beam.setRole(Role.SLAB)),
        new Fault(
            ProblemCode.WRONG_ELEMENT,
            "has a joint already",
            p ->
                Stream.of("J", "K")
                    .forEach(
                        name ->
                            p.builder
                                .add(FACTORY.createJoint(), name, "panelzone")
                                .setNode(p.leftHead))),
        new Fault(
            ProblemCode.UNKNOWN_PARAMETER,
            "Did you mean hardening?",
            p -> PropertyEditor.of(p.steel).numbers("hardenning", 0.01)),
        new Fault(
            ProblemCode.MISSING_PARAMETER, "add fy", p -> PropertyEditor.of(p.steel).remove("fy")),
        new Fault(ProblemCode.MISSING_PARAMETER, "add section", p -> p.beam.setSection(null)),
        new Fault(
            ProblemCode.WRONG_FORM,
            "takes a NumberProperty",
            p -> PropertyEditor.of(p.steel).words("fy", "high")),
        new Fault(
            ProblemCode.WRONG_FORM,
            "takes one value",
            p -> PropertyEditor.of(p.steel).numbers("fy", 3e8, 4e8)),
        new Fault(
            ProblemCode.WRONG_FORM,
            "Name a material",
            p -> PropertyEditor.of(p.box).items("material", p.wind)),
        new Fault(
            ProblemCode.WRONG_FORM,
            "cannot be curly",
            p -> PropertyEditor.of(p.beam).words("geometry", "curly")),
        new Fault(
            ProblemCode.WRONG_UNIT,
            "is a stress, not a length",
            p -> PropertyEditor.of(p.steel).quantities("fy", Dimension.LENGTH, 3e8)),
        new Fault(
            ProblemCode.WRONG_UNIT,
            "a length or an angle",
            p -> PropertyEditor.of(p.push).numbers("to", 0.1)),
        new Fault(
            ProblemCode.OUT_OF_RANGE,
            "must be above 0",
            p -> PropertyEditor.of(p.box).numbers("depth", -0.3)),
        new Fault(
            ProblemCode.OUT_OF_RANGE,
            "whole number",
            p -> PropertyEditor.of(p.beam).numbers("divisions", 2.5)),
        new Fault(
            ProblemCode.SUSPECT_UNIT,
            "Material Steel: fy is",
            p -> PropertyEditor.of(p.steel).numbers("fy", 355)),
        new Fault(
            ProblemCode.OUT_OF_RANGE, "1 / 50", p -> p.model.setOutOfPlumb(new Vector3(0.1, 0, 0))),
        new Fault(
            ProblemCode.DUPLICATE_STOREY,
            "at the height of A",
            p ->
                Stream.of("A", "B")
                    .forEach(name -> p.builder.add(FACTORY.createStorey(), name).setLevel(3))),
        new Fault(
            ProblemCode.BAD_RESTRAINT, "parallel or zero", p -> p.support.setXAxis(Vector3.X)),
        new Fault(ProblemCode.BAD_RESTRAINT, "fixes nothing", p -> p.support.getDofs().clear()),
        new Fault(
            ProblemCode.BAD_RESTRAINT,
            "two nodes",
            p -> p.restraint(FACTORY.createTie(), List.of(), p.leftHead)),
        new Fault(
            ProblemCode.BAD_RESTRAINT,
            "x, y and rz alone",
            p -> p.restraint(FACTORY.createRigidFloor(), List.of(Dof.Z), p.leftHead, p.rightHead)),
        new Fault(
            ProblemCode.BAD_MASS,
            "negative",
            p -> p.builder.add(FACTORY.createNodalMass()).setValue(-1)),
        new Fault(
            ProblemCode.BAD_MASS,
            "a line each",
            p -> p.builder.add(FACTORY.createNodalMass()).getDofs().addAll(List.of(Dof.X, Dof.RX))),
        new Fault(ProblemCode.BAD_LOAD, "Load Wind: warp", p -> p.force.setDof(Dof.WARP)),
        new Fault(
            ProblemCode.BAD_LOAD,
            "direction is zero",
            p -> p.load(FACTORY.createLineLoad()).setDirection(Vector3.ZERO)),
        new Fault(
            ProblemCode.BAD_LOAD,
            "three or four corners",
            p -> p.load(FACTORY.createPanelPressure()).getValues().add(1e3)),
        new Fault(
            ProblemCode.OUT_OF_RANGE,
            "0 to 100 %",
            p -> p.load(FACTORY.createLiveLoadReduction()).setShare(1.5)),
        new Fault(
            ProblemCode.OUT_OF_RANGE,
            "normal is zero",
            p -> {
              SectionCut cut = p.builder.add(FACTORY.createSectionCut(), "Base");
              cut.setPoint(Vector3.Z);
              cut.setNormal(Vector3.ZERO);
            }),
        new Fault(
            ProblemCode.OUT_OF_RANGE,
            "weight is zero",
            p -> {
              MeasureTerm term = FACTORY.createMeasureTerm();
              term.setNode(p.leftHead);
              term.setWeight(0);
              p.builder.add(FACTORY.createMeasure(), "Sway").getTerms().add(term);
            }),
        new Fault(ProblemCode.OUT_OF_RANGE, "no analysis", p -> p.push.setAfterStep(3)),
        new Fault(ProblemCode.CIRCULAR_REFERENCE, "in a circle", p -> p.push.setAfter(p.push)),
        new Fault(
            ProblemCode.CIRCULAR_REFERENCE,
            "in turn",
            p -> {
              FactoredCase term = FACTORY.createFactoredCase();
              term.setLoadCase(p.wind);
              p.wind.getCombination().add(term);
            }),
        new Fault(
            ProblemCode.CIRCULAR_REFERENCE,
            "refers back",
            p -> {
              Law law = p.builder.add(FACTORY.createLaw(), "Twin", "parallel");
              PropertyEditor.of(law).items("of", law, law);
            }),
        new Fault(
            ProblemCode.LOOSE_NODE, "Node Lost is loose", p -> p.builder.node("Lost", 9, 0, 0)),
        new Fault(ProblemCode.OFF_PLANE, "not in the plane", p -> p.model.setPlane(Plane.YZ)),
        new Fault(
            ProblemCode.OFF_PLANE,
            "not at the height",
            p -> p.restraint(FACTORY.createRigidFloor(), List.of(), p.leftHead, p.rightFoot)),
        new Fault(ProblemCode.UNUSED, "acts on nothing", p -> p.force.getNodes().clear()),
        new Fault(ProblemCode.BAD_NAME, "has no dot", p -> p.push.setName("summary.json")),
        new Fault(ProblemCode.UNUSED, "Load Snow does not act", p -> p.builder.loadCase("Snow")));
  }

  /** EMF's general checks may add diagnostics of their own. */
  private static List<Diagnostic> ours(Portal portal) {
    return Diagnostician.INSTANCE.validate(portal.model).getChildren().stream()
        .filter(each -> each.getSource().equals(DomainPackage.eNS_URI))
        .toList();
  }

  @Test
  void aSoundModelPasses() {
    Portal portal = new Portal();
    portal.panel(portal.leftFoot, portal.rightFoot, portal.rightHead);
    assertEquals(List.of(), Diagnostician.INSTANCE.validate(portal.model).getChildren());
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aRuleFindsItsFault(Fault fault) {
    Portal portal = new Portal();
    fault.spoil().accept(portal);
    List<Diagnostic> found = ours(portal);
    assertEquals(
        List.of(fault.code()),
        found.stream().map(each -> ((Problem) each.getData().get(1)).code()).distinct().toList(),
        found.toString());
    assertTrue(found.get(0).getMessage().contains(fault.words()), found.get(0).getMessage());
  }

  @Test
  void aDiagnosticHoldsTheItemAtFaultAndTheDataForItsFix() {
    Portal portal = new Portal();
    portal.box.setKind("boks");
    portal.steel.setKind("steal");
    List<?> data = ours(portal).get(0).getData();
    assertEquals(portal.steel, data.get(0));
    assertEquals(Map.of(Problem.SUGGESTION, "steel"), ((Problem) data.get(1)).data());
  }
}
