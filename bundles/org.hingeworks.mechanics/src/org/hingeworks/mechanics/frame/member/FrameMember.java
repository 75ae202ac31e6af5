package org.hingeworks.mechanics.frame.member;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.ElementMesh;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.fibres.FibreTable;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.formulation.PrismaticPart;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.basic.Rigidities;
import org.hingeworks.mechanics.frame.element.FrameElement;
import org.hingeworks.mechanics.frame.element.FrameProperties;
import org.hingeworks.mechanics.frame.element.HingeLayout;
import org.hingeworks.mechanics.frame.element.MemberLine;
import org.hingeworks.mechanics.frame.ends.EndConditions;
import org.hingeworks.mechanics.frame.sections.FibreLayout;
import org.hingeworks.mechanics.frame.sections.Fracture;
import org.hingeworks.mechanics.frame.state.InitialForces;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.mechanics.material.HeatedMaterial;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;

/** A member of frame elements. It reads the parameters that all beams share, and makes elements. */
public final class FrameMember {
  private final Formulation formulation;
  private final MemberLine line;
  private final SectionProfile profile;
  private final Subdivision subdivision;
  private final Optional<InitialForces> initial;

  /** The properties of the member's first prismatic part. */
  private final FrameProperties first;

  /**
   * Returns the member that a kind's arguments and its formulation describe.
   *
   * @param warping the word for the warping, with the kind's own default
   * @param shears whether the member deforms in shear
   */
  public static AnalyticalMember of(
      Arguments arguments, Formulation formulation, String warping, boolean shears) {
    FrameMember member = new FrameMember(arguments, formulation, warping, shears);
    member.requireTraits(arguments);
    member.requireFit(arguments);
    return Role.of(arguments, member.describe(arguments));
  }

  private FrameMember(
      Arguments arguments, Formulation formulation, String warping, boolean shears) {
    this.formulation = formulation;
    initial =
        arguments.has(InitialForces.PARAMETER)
            ? Optional.of(new InitialForces(arguments.get(InitialForces.PARAMETER)))
            : Optional.empty();
    line = new MemberLine(arguments);
    EndConditions ends = new EndConditions(arguments, line.axes, warping);
    List<PrismaticPart> parts =
        formulation.parts(arguments.get(Section.PARAMETER), line.to - line.from);
    double fracture = Fracture.limit(arguments, parts.stream().flatMap(PrismaticPart::yielding));
    profile =
        new SectionProfile(
            line, parts, part -> properties(arguments, part, ends, fracture, shears));
    first = profile.first();
    subdivision = new Subdivision(arguments, line, profile.borders, formulation);
  }

  private FrameProperties properties(
      Arguments arguments,
      PrismaticPart part,
      EndConditions ends,
      double fracture,
      boolean shears) {
    Section own = part.section();
    if (shears && own.constants().shearAreaY() * own.constants().shearAreaZ() == 0) {
      throw arguments.refuse(
          FrameParameters.SHEAR, "its section has no shear areas. Give it Ay and Az.");
    }
    Rigidities rigidities =
        Rigidities.of(own, !ends.ignoresWarping(), shears)
            .shared(arguments.get(FrameParameters.COMMON));
    FibreLayout fibres =
        FibreLayout.of(arguments, part, line.straining(rigidities.warping() > 0), fracture);
    if (rigidities.warping() > 0
        && !part.hinges().isEmpty()
        && fibres.tables().stream().anyMatch(t -> t.fourth() == FibreTable.Fourth.TWIST)) {
      throw arguments.refuse(
          EndConditions.WARPING,
          "it warps, and a hinge has a closed section. Add 'warping ignored'.");
    }
    boolean symmetric = formulation.has(Formulation.Trait.SYMMETRIC);
    return new FrameProperties(
        own,
        symmetric ? PlanePoint.ORIGIN : own.constants().shearCentre(),
        rigidities,
        EndConditions.factors(arguments),
        fibres,
        geometry(arguments),
        ends,
        line.axes.x(),
        arguments.get(MemberSite.PARAMETER).planeNormal());
  }

  /** Without stiffness in torsion, finite rotations would let a plane frame's member tip over. */
  private static Geometry geometry(Arguments arguments) {
    if (!arguments.has(EndConditions.PLANE) || Geometry.of(arguments) != Geometry.COROTATIONAL) {
      return Geometry.of(arguments);
    }
    if (arguments.has(Geometry.PARAMETER)) {
      throw arguments.refuse(
          Geometry.PARAMETER,
          "a plane frame in space cannot be corotational. Choose another geometry.");
    }
    return Geometry.PDELTA;
  }

  private static Vector3 frameNormal(Arguments arguments) {
    return arguments.has(EndConditions.PLANE)
        ? arguments.get(EndConditions.PLANE).unit()
        : Vector3.ZERO;
  }

  /** Refuses a section or a place that the formulation cannot follow. */
  private void requireTraits(Arguments arguments) {
    Vector3 normal =
        first.planeNormal().length() > 0 ? first.planeNormal() : frameNormal(arguments);
    SectionConstants constants = first.section().constants();
    boolean twists =
        normal.length() == 0
            && constants.shearCentre().length() > 1e-3 * Math.sqrt(constants.area());
    if (formulation.has(Formulation.Trait.SYMMETRIC)
        && (twists || Math.abs(first.section().axes().angle()) > 1e-6)) {
      throw arguments.refuse(
          Section.PARAMETER, "this kind needs a symmetric section. Use a fibre beam.");
    }
    Vector3 bendsAbout = line.axes.rolled(first.section().axes().angle()).y();
    if (formulation.has(Formulation.Trait.PLANE) && Math.abs(bendsAbout.dot(normal)) < 1 - 1e-9) {
      throw arguments.refuse(
          MemberLine.ORIENTATION,
          "this kind bends about its y alone. Give the model a plane, with the depth in it.");
    }
  }

  /** Refuses, with the member, what would not fit its elements. */
  private void requireFit(Arguments arguments) {
    List<Double> cuts = subdivision.cuts;
    if (!first.factors().isEmpty() && cuts.size() > 2) {
      throw arguments.refuse(
          EndConditions.FACTORS,
          "stiffness factors hold for one element. Remove them, or the "
              + (profile.isStepped() ? "other sections." : "divisions."));
    }
    if (initial.isPresent() && first.ends().hasConnections()) {
      throw arguments.refuse(
          InitialForces.PARAMETER,
          "initial forces cannot pass through connections. Use springs between two nodes.");
    }
    if (initial.isPresent() || first.ends().hasConnections()) {
      mesh(List.of());
    }
    for (int i = 1; i < cuts.size(); i++) {
      if (arguments.getOr(FibreLayout.HINGE, 0.0)
          > FibreLayout.LONGEST_HINGE * (cuts.get(i) - cuts.get(i - 1))) {
        throw arguments.refuse(
            FibreLayout.HINGE,
            "the hinge is over 45 % of an element. Shorten it, or use fewer divisions.");
      }
    }
  }

  private AnalyticalMember describe(Arguments arguments) {
    int commonColumn = arguments.get(FrameParameters.COMMON);
    boolean followsHeat =
        formulation.has(Formulation.Trait.HEATED)
            || first.fibreLayout().rule().isSpread() && HeatedMaterial.fills(first.section());
    ElementPosition whole = whole();
    return new AnalyticalMember(line.length, line.axes, this::undivided)
        .withSpanLoads(this::mesh)
        .withSection(
            arguments.get(Section.PARAMETER),
            profile.stretches(),
            profile.massPerLength() / commonColumn)
        .withStrains(followsHeat)
        .withArms(whole.startArm(), whole.endArm())
        .withPlaneFrame(frameNormal(arguments), commonColumn)
        .withHingePlaces(this::hingePlaces);
  }

  private ElementPosition whole() {
    return line.position(List.of(line.from, line.to), 0);
  }

  private List<Double> hingePlaces() {
    ElementPosition whole = whole();
    DoubleStream hinges =
        new HingeLayout(whole, first, formulation.hinges(), line)
            .hinges.stream().mapToDouble(hinge -> whole.distance(hinge.at));
    return DoubleStream.concat(hinges, profile.placedSections())
        .distinct()
        .mapToObj(distance -> distance / line.length)
        .toList();
  }

  /** Returns the elements, with a further cut at each point load, where the moment peaks. */
  private ElementMesh mesh(List<SpanLoad> loads) {
    IntegrationRule rule = first.fibreLayout().rule();
    boolean uniform = first.factors().isEmpty() && !profile.isStepped();
    boolean cutsUnderLoads =
        uniform
            && (rule.isSpread() || rule.count() == 0)
            && !formulation.has(Formulation.Trait.UNCUT);
    List<Double> distances = cutsUnderLoads ? subdivision.under(loads) : subdivision.cuts;
    List<Mesh.InnerNode> nodes = new ArrayList<>();
    List<FiniteElement> elements = new ArrayList<>();
    for (int i = 0; i + 1 < distances.size(); i++) {
      elements.add(element(line.position(distances, i), loads));
      if (i > 0) {
        nodes.add(new Mesh.InnerNode(line.point(distances.get(i)), distances.get(i)));
      }
    }
    return new ElementMesh(nodes, elements);
  }

  private FiniteElement element(ElementPosition position, List<SpanLoad> loads) {
    FrameProperties properties = profile.of(position);
    HingeLayout layout = new HingeLayout(position, properties, formulation.hinges(), line);

    FrameElement element = new FrameElement(properties, layout, formulation, loads);
    initial.ifPresent(forces -> element.preload(forces, layout));
    return properties.geometry().complete(element, position.span());
  }

  /** Returns the whole member as one elastic element, with its end conditions. */
  private FiniteElement undivided() {
    FrameProperties elastic = profile.undivided();
    return new FrameElement(
        elastic,
        new HingeLayout(whole(), elastic, site -> {}, line),
        Formulation.elastic(),
        List.of());
  }
}
