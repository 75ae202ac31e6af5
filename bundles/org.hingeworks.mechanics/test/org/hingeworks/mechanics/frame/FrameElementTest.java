package org.hingeworks.mechanics.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.problems.Location;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.connection.EndHinges;
import org.hingeworks.mechanics.contract.FormulationContract;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.BasicLaw;
import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.element.BeamKind;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.ForwardingElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.element.WrappedDesign;
import org.hingeworks.mechanics.formulation.ElementSite;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.frame.element.MemberLine;
import org.hingeworks.mechanics.frame.ends.EndConditions;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.mechanics.frame.transformation.ZeroTrial;
import org.hingeworks.mechanics.hinges.LawHinge;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.hysteresis.Strands;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.PlainMaterial;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One frame element, moved by hand, against the closed forms of the beam-column (Timoshenko and
 * Gere 1961, chapter 1). Each runs for the elastic beam and for a basic system that equals it.
 */
class FrameElementTest {
  private static final double LENGTH = 4;
  private static final double EI = 2e7;
  private static final double EA = 2e9;
  private static final double GJ = 8e4;
  private static final double WARPING = 2e5;
  private static final Section SECTION =
      new Section(
          new SectionConstants(
              0.01, 1e-4, 1e-4, 1e-6, 1e-6, 0, 0, 0, PlanePoint.ORIGIN, PlanePoint.ORIGIN),
          new PlainMaterial(new Elasticity(2e11, 8e10, 0, 0), Laws.linear(2e11)));
  private static final MemberSite SITE =
      new MemberSite(Vector3.ZERO, Vector3.X.times(LENGTH), Vector3.ZERO);
  private static final List<SpanLoad> UNIFORM =
      List.of(new SpanLoad(0, Vector3.Z, 0, LENGTH, -1e3, -1e3));
  private static final int Z = 2;
  private static final int RX = 3;
  private static final int RY = 4;

  /** A kind with a given formulation. */
  private static final class Given extends FrameKind {
    private final Formulation formulation;

    Given(Formulation formulation) {
      super(List.of());
      this.formulation = formulation;
    }

    @Override
    public String name() {
      return "given";
    }

    @Override
    public String help() {
      return "";
    }

    @Override
    protected Formulation formulation(Arguments arguments) {
      return formulation;
    }
  }

  /** Returns a beam as springs: for the elongation, the twist, and two modes in each plane. */
  private static Strands springs(double length, double strength) {
    Strands system = new Strands();
    double bending = EI / length;
    system.addLinear(EA / length, new int[] {BasicSystem.U}, 1);
    system.addLinear(GJ / length, new int[] {BasicSystem.T}, 1);
    for (int first = BasicSystem.YI; first < BasicSystem.SIZE; first += 2) {
      system.addLaw(Laws.bilinear(bending, strength, 0), 1, new int[] {first, first + 1}, 1, -1);
      system.addLinear(3 * bending, new int[] {first, first + 1}, 1, 1);
    }
    return system;
  }

  private static Formulation custom() {
    return Formulation.of(site -> springs(site.length(), Double.POSITIVE_INFINITY));
  }

  static List<Formulation> bodies() {
    return List.of(Formulation.elastic(), custom());
  }

  private static Arguments arguments(String geometry) {
    return new Arguments(Location.of("test"))
        .with(MemberSite.PARAMETER, SITE)
        .with(Section.PARAMETER, SECTION)
        .with(EndConditions.WARPING, "ignored")
        .with(Geometry.PARAMETER, geometry);
  }

  private static FiniteElement element(
      Formulation body, Arguments arguments, List<SpanLoad> loads) {
    FiniteElement element = new Given(body).create(arguments).elements(loads).elements().get(0);
    element.capability(Capability.SpanLoads.class).orElseThrow().scaleLoads(new double[] {1});
    return element;
  }

  /** Returns the forces when one freedom has a small motion. */
  private static double[] forces(FiniteElement element, int freedom, double motion) {
    double[] u = new double[element.freedoms().size()];
    double[] forces = u.clone();
    u[freedom] = motion;
    assertTrue(element.update(new ZeroTrial(u), forces));
    return forces;
  }

  private static void near(double expected, double found) {
    assertEquals(expected, found, 1e-8 * Math.abs(expected) + 1e-9);
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void fixedEndForces(Formulation body) {
    double[] forces = forces(element(body, arguments("linear"), UNIFORM), 0, 0);
    near(2e3, forces[Z]);
    near(-16e3 / 12, forces[RY]);
    near(16e3 / 12, forces[6 + RY]);
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void aReleaseMakesAProppedCantilever(Formulation body) {
    Arguments pinned = arguments("linear").with(EndConditions.RELEASE, List.of("end"));
    double[] loaded = forces(element(body, pinned, UNIFORM), 0, 0);
    near(5 * 4e3 / 8, loaded[Z]);
    near(-16e3 / 8, loaded[RY]);
    near(0, loaded[6 + RY]);
    near(3 * EI / LENGTH * 1e-3, forces(element(body, pinned, List.of()), RY, 1e-3)[RY]);
  }

  /** A spring of 4 E I / L halves the stiffness of an end, as a law in series or as a hinge. */
  @ParameterizedTest
  @MethodSource("bodies")
  void aConnectionIsInSeries(Formulation body) {
    double k = 4 * EI / LENGTH;
    for (Connection connection :
        List.of(
            new Connection(
                c -> Laws.linear(1 / (1 / k + c)),
                true,
                false,
                Connection.Compliances.RIGID,
                EndHinges.NONE,
                Optional.empty()),
            new Connection(
                end -> List.of(new LawHinge(end.at(), Action.MY, Laws.linear(k), false)),
                Optional.empty()))) {
      Arguments joined = arguments("linear").with(EndConditions.START, List.of(connection));
      near(k / 2 * 1e-3, forces(element(body, joined, List.of()), RY, 1e-3)[RY]);
    }
  }

  /** With an arm a, a turn of the node takes (4 + 12 a / l + 12 a^2 / l^2) E I / l. */
  @ParameterizedTest
  @MethodSource("bodies")
  void aRigidZoneLeversTheBeam(Formulation body) {
    Arguments zoned = arguments("linear").with(MemberLine.RIGID, List.of(1.0, 0.0));
    near((4 + 4 + 12 / 9.0) * EI / 3 * 1e-3, forces(element(body, zoned, List.of()), RY, 1e-3)[RY]);
  }

  /** Vlasov: between ends that cannot warp, T = G J phi / (L - 2 tanh(k L / 2) / k). */
  @ParameterizedTest
  @MethodSource("bodies")
  void warpingStiffensTheTwist(Formulation body) {
    Arguments held = arguments("linear").with(EndConditions.WARPING, "restrained");
    double k = Math.sqrt(GJ / WARPING);
    near(
        GJ * 1e-3 / (LENGTH - 2 * Math.tanh(k * LENGTH / 2) / k),
        forces(element(body, held, List.of()), RX, 1e-3)[RX]);
  }

  /** The chord's stiffness against sway is 12 E I / L^3 + N / L. */
  @ParameterizedTest
  @MethodSource("bodies")
  void theAxialForceTiltsWithTheChord(Formulation body) {
    FiniteElement element = element(body, arguments("chord"), List.of());
    double axial = forces(element, 6, -1e-3)[6];
    double[] tangent = new double[144];
    element.tangent(tangent);
    near(-EA / LENGTH * 1e-3, axial);
    near(12 * EI / 64 + axial / LENGTH, tangent[13 * Z]);
  }

  /** At 0.3 of the Euler load, the fixed-end moment has the factor 3 (tan u - u) / (u^2 tan u). */
  @Test
  void compressionRaisesTheFixedEndMoment() {
    double[] forces =
        forces(
            element(Formulation.elastic(), arguments("pdelta"), UNIFORM),
            6,
            -0.3 * Math.PI * Math.PI * EI / (EA * LENGTH));
    double u = LENGTH / 2 * Math.sqrt(-forces[6] / EI);
    assertEquals(3 * (Math.tan(u) - u) / (u * u * Math.tan(u)), -forces[RY] / (16e3 / 12), 0.005);
  }

  /**
   * With a pin at the far end, the moment of the uniform mode is half of the near end's. After a
   * long flow without hardening the end still finds its way back, on the elastic slope.
   */
  @Test
  void aReleaseIsFoundAcrossAPlasticPlateau() {
    Arguments pinned = arguments("linear").with(EndConditions.RELEASE, List.of("end"));
    FiniteElement element =
        element(Formulation.of(site -> springs(site.length(), 1e4)), pinned, List.of());
    near(2e4, forces(element, RY, 0.2)[RY]);
    element.commit();
    assertEquals(2e4 - 3 * EI / LENGTH * 1e-3, forces(element, RY, 0.199)[RY], 1e-3);
    assertEquals(-2e4, forces(element, RY, -0.2)[RY], 1e-3);
  }

  /** The contract differences the tangent, in which such a freedom passes by each end condition. */
  @Test
  void aFreedomOfItsOwnKeepsTheContract() {
    Function<ElementSite, BasicSystem> slipping =
        site -> {
          Strands system = springs(site.length(), 2e5);
          int slip = system.addFreedom(new Freedom(1, "slip", Vector3.ZERO));
          system.addLinear(EI, new int[] {BasicSystem.YI, BasicSystem.YJ, slip}, 0.3, 0.5, 2);
          system.addLinear(EI, new int[] {slip}, 1);
          return system;
        };
    FormulationContract.check(new Given(Formulation.of(slipping)), arguments("linear"), 0.04);
  }

  /** A linear system that claims more than it does. */
  private record Careless(Strands inner, double slope, boolean takesSpanForces, double energy)
      implements BasicSystem {
    @Override
    public boolean respond(double[] v, double[] q) {
      return inner.respond(v, q);
    }

    @Override
    public void tangent(double[] k) {
      inner.tangent(k);
      Arrays.setAll(k, i -> slope * k[i]);
    }

    @Override
    public double storedEnergy() {
      return energy * inner.storedEnergy();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.1, false, 1, The tangent",
    "1, true, 1, no fixed-end moment",
    "1, false, 2, The stored energy"
  })
  void theContractFindsAFault(double slope, boolean takesSpanForces, double energy, String fault) {
    var kind =
        new Given(
            Formulation.of(
                site ->
                    new Careless(
                        springs(site.length(), Double.POSITIVE_INFINITY),
                        slope,
                        takesSpanForces,
                        energy)));
    AssertionError error =
        assertThrows(
            AssertionError.class, () -> FormulationContract.check(kind, arguments("linear"), 0.04));
    assertTrue(String.valueOf(error.getMessage()).contains(fault), error.getMessage());
  }

  @Test
  void aBowDividesTheMember() {
    AnalyticalMember member =
        new Given(custom()).create(arguments("corotational").with(MemberLine.CAMBER, 0.004));
    List<Mesh.InnerNode> nodes = member.elements(List.of()).innerNodes();
    assertEquals(7, nodes.size());
    near(0.004, nodes.get(3).position().z());
  }

  /** The frozen geometry is a decorator, which names none of the capabilities that it passes on. */
  @Test
  void aDecoratorKeepsEveryCapability() {
    FiniteElement plain = element(custom(), arguments("linear"), UNIFORM);
    FiniteElement frozen = element(custom(), arguments("frozen"), UNIFORM);
    for (Class<?> type : Capability.class.getClasses()) {
      boolean expected =
          plain.capability(type).isPresent() || type == Capability.AnalysisStart.class;
      assertEquals(expected, frozen.capability(type).isPresent(), type.getName());
    }
    assertTrue(frozen.capability(Capability.OneWay.class).isEmpty());
    near(-16e3 / 12, forces(frozen, 0, 0)[RY]);
  }

  /** A beam of release 0.1.0, wrapped as that release's joints did, is still the propped beam. */
  @Test
  @SuppressWarnings("deprecation")
  void theContractsOfTheFirstReleaseStillWork() {
    BeamKind kind =
        new BeamKind(1, Set.of()) {
          @Override
          public String name() {
            return "old";
          }

          @Override
          public String help() {
            return "";
          }

          @Override
          protected Function<BasicLaw.Span, BasicLaw> laws(Arguments arguments) {
            return span -> springs(span.length(), Double.POSITIVE_INFINITY);
          }
        };
    MemberDesign old =
        new WrappedDesign(
            kind.create(arguments("frozen").with(EndConditions.RELEASE, List.of("end"))),
            Passing::new);
    FiniteElement element = AnalyticalMember.of(old).elements(UNIFORM).elements().get(0);
    element.capability(Capability.SpanLoads.class).orElseThrow().scaleLoads(new double[] {1});
    near(-16e3 / 8, forces(element, 0, 0)[RY]);
    double[] values = new double[3 * Capability.Stations.VALUES];
    element.capability(Capability.Stations.class).orElseThrow().stationForces(values, 0);
    near(16e3 / 8, values[RY]);
  }

  @SuppressWarnings("deprecation")
  private static final class Passing extends ForwardingElement {
    Passing(Element inner) {
      super(inner);
    }

    @Override
    public boolean update(Trial trial, double[] forces) {
      return inner.update(trial, forces);
    }

    @Override
    public void tangent(double[] stiffness) {
      inner.tangent(stiffness);
    }
  }
}
