package org.hingeworks.library.research;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Location;
import org.hingeworks.library.research.bond.BondSlipKind;
import org.hingeworks.library.research.fire.CurvedKind;
import org.hingeworks.library.research.fire.HotSteelKind;
import org.hingeworks.library.research.flanges.TwoFlangeKind;
import org.hingeworks.library.research.wings.WingKind;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.frame.FrameKind;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.PlainMaterial;
import org.hingeworks.mechanics.section.Bar;
import org.hingeworks.mechanics.section.FibreGrid;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionBuilder;
import org.hingeworks.mechanics.section.Torsion;
import org.hingeworks.numerics.dense.Rotations;
import org.junit.jupiter.api.Test;

/** The beams and the floor of the papers, by themselves, against their closed forms. In SI. */
class ResearchKindsTest {
  private static final double E = 200e9;
  private static final double LENGTH = 2;
  private static final double AREA = 0.1 * 0.2;
  private static final double INERTIA = 0.1 * 0.008 / 12;
  private static final MemberSite SITE =
      new MemberSite(Vector3.ZERO, Vector3.X.times(LENGTH), Vector3.Y);
  private static final Material STEEL =
      new PlainMaterial(new Elasticity(E, E / 2.6, 0, 0), Laws.bilinear(E, 300e6, 0.01));

  /** Returns the arguments of a kind, from pairs of a parameter's name and its value. */
  private static Arguments arguments(Kind<?> kind, Object... pairs) {
    Arguments arguments = new Arguments(Location.of("test")).with(MemberSite.PARAMETER, SITE);
    for (int i = 0; i < pairs.length; i += 2) {
      Object name = pairs[i];
      Parameter<?> parameter =
          kind.parameters().stream()
              .filter(own -> own.name().equals(name))
              .findFirst()
              .orElseThrow();
      arguments.put(parameter, pairs[i + 1], arguments.source());
    }
    return arguments;
  }

  /** Returns a rectangle 0.1 wide and 0.2 deep, in twelve layers. */
  private static SectionBuilder rectangle(Material material) {
    Polygon outline = Polygon.rectangle(0.1, 0.2);
    return new SectionBuilder()
        .add(new Region(outline, material), new FibreGrid(1).block(outline.extent(), 2, 12))
        .torsion(Torsion.plane(4.6e-5, AREA / 1.2, AREA / 1.2, point -> 0));
  }

  private static Material hot() {
    HotSteelKind kind = new HotSteelKind();
    return kind.create(arguments(kind, "E", E, "fy", 300e6, "hardening", 0.01));
  }

  /** Returns the element of a member of one element, to first order. */
  private static FiniteElement element(FrameKind kind, Section section) {
    return kind.create(arguments(kind, "section", section, "divisions", 1, "geometry", "linear"))
        .elements(List.of())
        .elements()
        .get(0);
  }

  private record Moved(double[] displacements, double tolerance) implements Trial {
    @Override
    public double[] rotation(int node) {
      return Rotations.identity();
    }
  }

  /** Returns the force on one freedom of the end, when that alone has moved. */
  private static double force(FiniteElement element, String direction, double motion) {
    int index = element.freedoms().indexOf(new Freedom(1, direction, Vector3.ZERO));
    double[] u = new double[element.freedoms().size()];
    double[] forces = u.clone();
    u[index] = motion;
    assertTrue(element.update(new Moved(u, 1e-10), forces));
    return forces[index];
  }

  /** Beyond yield the steel has the slope 0.05 E, up to its knee at 1.15 fy. */
  @Test
  void twoFlangesBendAsTheBeamAndStretchAsTheirSteel() {
    FiniteElement element = element(new TwoFlangeKind(), rectangle(STEEL).build());
    assertEquals(4 * E * INERTIA / LENGTH, force(element, "ry", 1e-4) / 1e-4, 1e-2);
    assertEquals(300e6 + 0.05 * E * 0.0015, force(element, "x", 0.003 * LENGTH) / AREA, 10);
  }

  /** One section at the middle has E I / L in uniform bending, and G As L / 4 from its shear. */
  @Test
  void aShearedSectionHasTheStiffnessOfOnePoint() {
    double expected = E * INERTIA * 143 / 144 / LENGTH + E / 2.6 * AREA / 1.2 * LENGTH / 4;
    FiniteElement element = element(new CurvedKind(), rectangle(hot()).build());
    assertEquals(expected, force(element, "ry", 1e-5) / 1e-5, 1e-8 * expected);
  }

  /** EN 1993-1-2, Table 3.1, from memory: at 500 degrees the modulus is 0.6 of the cold one. */
  @Test
  void aHotSectionLosesItsStiffness() {
    FiniteElement element = element(new CurvedKind(), rectangle(hot()).build());
    element.capability(Capability.Heating.class).orElseThrow().heat(new Heat(480, 0, 0));
    double free = LENGTH * (1.2e-5 * 500 + 0.4e-8 * 500 * 500 - 2.416e-4);
    assertEquals(0.6 * E * 1e-4, force(element, "x", free + 1e-4 * LENGTH) / AREA, 1e3);
  }

  @Test
  void aWingOnlyShears() {
    WingKind kind = new WingKind();
    FiniteElement wing = AnalyticalMember.of(kind.create(arguments(kind, "GA", 1e8))).element();
    assertEquals(1e8 / LENGTH * 1e-3, force(wing, "y", 1e-3), 1e-6);
  }

  /** Bars that are anchored at both nodes of one element cannot slip, and so add their E A. */
  @Test
  void anchoredBarsStretchWithTheirConcrete() {
    double bar = Math.PI * 0.02 * 0.02 / 4;
    Section section =
        rectangle(new PlainMaterial(new Elasticity(30e9, 12e9, 0, 0), Laws.linear(30e9)))
            .add(new Bar(new PlanePoint(0, 0.06), bar, STEEL, 0))
            .add(new Bar(new PlanePoint(0, -0.06), bar, STEEL, 0))
            .build();
    assertEquals(
        30e9 * AREA + 2 * E * bar,
        force(element(new BondSlipKind(), section), "x", 1e-4 * LENGTH) / 1e-4,
        1);
  }
}
