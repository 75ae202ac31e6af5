package org.hingeworks.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.fibres.FibreTable;
import org.hingeworks.mechanics.hinges.HingePlan;
import org.hingeworks.mechanics.material.HeatedMaterial;
import org.hingeworks.mechanics.section.Section;

/** A member made of beam elements. It declares and reads the parameters that all beams share. */
public final class FrameMember implements MemberDesign {
  static final Parameter<String> SHEAR =
      Parameter.choice("shear", "Whether the member deforms in shear", "rigid", "flexible")
          .orElse("rigid");

  public static final Parameter<Double> HINGE =
      Parameter.quantity(
              "hinge",
              Dimension.LENGTH,
              "The length that each end section stands for; half the depth if the section softens")
          .positive()
          .optional();

  public static final Parameter<List<Double>> FACTORS = EndConditions.FACTORS;
  public static final Parameter<List<String>> RELEASE = EndConditions.RELEASE;
  public static final Parameter<Arguments> INITIAL = InitialForces.PARAMETER;
  public static final Parameter<Integer> COMMON =
      Parameter.count(
              "common",
              "How many plane frames have this column. Each member then has its share of the"
                  + " area, and yields under the whole axial force, also if the frames are placed"
                  + " apart")
          .between(1, 8)
          .orElse(1);

  public static final List<Parameter<?>> PARAMETERS =
      List.of(
          Section.PARAMETER,
          Geometry.PARAMETER,
          MemberLine.ORIENTATION,
          MemberLine.ROLL,
          Subdivision.DIVISIONS,
          Subdivision.CUTS,
          MemberLine.CAMBER,
          MemberLine.SWEEP,
          MemberLine.OFFSET,
          MemberLine.RIGID,
          EndConditions.RELEASE,
          EndConditions.START,
          EndConditions.END,
          EndConditions.WARPING,
          EndConditions.PLANE,
          SHEAR,
          Role.PARAMETER);

  /** Those that a member of one element may have. */
  public static final List<Parameter<?>> UNDIVIDED =
      PARAMETERS.stream()
          .filter(
              p ->
                  !List.of(
                          Subdivision.DIVISIONS,
                          Subdivision.CUTS,
                          MemberLine.CAMBER,
                          MemberLine.SWEEP)
                      .contains(p))
          .toList();

  final MemberLine line;
  private final Section section;
  private final SectionProfile profile;

  /** Those of its first section. */
  final FrameProperties properties;

  private final Subdivision division;
  final List<Double> cuts;

  private final HingePlan plan;
  private final Optional<InitialForces> initial;
  private final int sharers;
  private final Vector3 frameNormal;

  /** Makes one whose elements have fibre sections by a rule. */
  public FrameMember(Arguments arguments, IntegrationRule rule) {
    this(arguments, whole(arguments, rule), site -> {});
  }

  /** Makes one with hinges of no length. */
  public FrameMember(Arguments arguments, HingePlan plan) {
    this(arguments, whole(arguments, IntegrationRule.NONE), plan);
  }

  /** Makes one with an element for each of the portions that a flexible length is given. */
  public static FrameMember of(Arguments arguments, DoubleFunction<List<PrismaticPart>> portions) {
    return new FrameMember(arguments, portions, site -> {});
  }

  private static DoubleFunction<List<PrismaticPart>> whole(
      Arguments arguments, IntegrationRule rule) {
    return length ->
        List.of(new PrismaticPart(1, arguments.get(Section.PARAMETER), rule, List.of()));
  }

  private FrameMember(
      Arguments arguments, DoubleFunction<List<PrismaticPart>> portions, HingePlan plan) {
    this.plan = plan;
    section = arguments.get(Section.PARAMETER);
    initial =
        arguments.has(INITIAL)
            ? Optional.of(new InitialForces(arguments.get(INITIAL)))
            : Optional.empty();
    sharers = arguments.get(COMMON);
    frameNormal =
        arguments.has(EndConditions.PLANE)
            ? arguments.get(EndConditions.PLANE).unit()
            : Vector3.ZERO;
    line = new MemberLine(arguments);
    EndConditions ends = new EndConditions(arguments, line.axes);
    List<PrismaticPart> all = portions.apply(line.to - line.from);
    double fracture = Fracture.limit(arguments, all.stream().flatMap(PrismaticPart::yielding));
    profile =
        new SectionProfile(line, all, own -> properties(arguments, own, ends, line, fracture));
    properties = profile.first();
    division = new Subdivision(arguments, line, profile.borders);
    cuts = division.cuts;
    requireFit(arguments);
    for (int i = 1; i < cuts.size(); i++) {
      if (arguments.getOr(HINGE, 0.0)
          > FibreLayout.LONGEST_HINGE * (cuts.get(i) - cuts.get(i - 1))) {
        throw arguments.refuse(
            HINGE, "the hinge is over 45 % of an element. Shorten it, or use fewer divisions.");
      }
    }
  }

  private static FrameProperties properties(
      Arguments arguments,
      PrismaticPart portion,
      EndConditions ends,
      MemberLine line,
      double fracture) {
    Section own = portion.section();
    boolean shears = arguments.get(SHEAR).equals("flexible");
    if (shears && own.constants().shearAreaY() * own.constants().shearAreaZ() == 0) {
      throw arguments.refuse(SHEAR, "its section has no shear areas. Give it Ay and Az.");
    }
    Rigidities rigidities =
        Rigidities.of(own, !ends.ignoresWarping(), shears).shared(arguments.get(COMMON));
    FibreLayout yielding =
        FibreLayout.of(arguments, portion, line.straining(rigidities.warping() > 0), fracture);
    if (rigidities.warping() > 0
        && !portion.hinges().isEmpty()
        && yielding.tables().stream().anyMatch(t -> t.fourth() == FibreTable.Fourth.TWIST)) {
      throw arguments.refuse(
          EndConditions.WARPING,
          "it warps, and a hinge has a closed section. Add 'warping ignored'.");
    }
    return new FrameProperties(
        own,
        rigidities,
        EndConditions.factors(arguments),
        yielding,
        geometry(arguments),
        ends,
        line.axes.x(),
        arguments.get(MemberSite.PARAMETER).planeNormal());
  }

  /** Makes the elements once, so that what does not fit them is refused with the member. */
  private void requireFit(Arguments arguments) {
    if (!properties.factors().isEmpty() && cuts.size() > 2) {
      throw arguments.refuse(
          FACTORS,
          "stiffness factors hold for one element. Remove them, or the "
              + (profile.isStepped() ? "other sections." : "divisions."));
    }
    if (initial.isPresent() && properties.ends().hasConnections()) {
      throw arguments.refuse(
          INITIAL,
          "initial forces cannot pass through connections. Use springs between two nodes.");
    }
    if (initial.isPresent() || properties.ends().hasConnections()) {
      mesh(List.of());
    }
  }

  @Override
  public double length() {
    return line.length;
  }

  @Override
  public Axes axes() {
    return line.axes;
  }

  @Override
  public Optional<Section> crossSection() {
    return Optional.of(section);
  }

  @Override
  public List<Stretch> stretches() {
    return profile.stretches();
  }

  @Override
  public boolean takesStrain() {
    return true;
  }

  @Override
  public boolean followsHeat() {
    return properties.yielding().rule().isSpread() && HeatedMaterial.fills(properties.section());
  }

  @Override
  public double massPerLength() {
    return profile.massPerLength() / sharers;
  }

  @Override
  public Vector3 frameNormal() {
    return frameNormal;
  }

  @Override
  public Vector3 arm(int end) {
    ElementPosition whole = line.segment(List.of(line.from, line.to), 0);
    return end == 0 ? whole.startArm() : whole.endArm();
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

  @Override
  public int sharers() {
    return sharers;
  }

  @Override
  public List<Double> hingePlaces() {
    ElementPosition whole = line.segment(List.of(line.from, line.to), 0);
    DoubleStream hinges =
        layout(whole, properties, plan).hinges.stream()
            .mapToDouble(hinge -> whole.distance(hinge.at));
    return DoubleStream.concat(hinges, profile.placedSections())
        .distinct()
        .mapToObj(distance -> distance / line.length)
        .toList();
  }

  private HingeLayout layout(ElementPosition segment, FrameProperties own, HingePlan ownPlan) {
    return new HingeLayout(segment, own, ownPlan, line.from, line.to);
  }

  private Element beam(
      ElementPosition segment, FrameProperties own, HingePlan ownPlan, List<SpanLoad> loads) {
    HingeLayout layout = layout(segment, own, ownPlan);
    if (initial.isPresent() && own == properties) {
      return new PreloadedBeam(segment, own, loads, layout, initial.get());
    }
    return layout.hinges.isEmpty()
        ? new FrameElement(segment, own, loads)
        : new HingedBeam(segment, own, loads, layout);
  }

  /** Also cuts at each point load, where the moment peaks: a hinge or a report may belong there. */
  @Override
  public Mesh mesh(List<SpanLoad> loads) {
    IntegrationRule rule = properties.yielding().rule();
    boolean uniform = properties.factors().isEmpty() && !profile.isStepped();
    List<Double> distances =
        uniform && (rule.isSpread() || rule.count() == 0) ? division.under(loads) : cuts;
    List<Mesh.InnerNode> nodes = new ArrayList<>();
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i + 1 < distances.size(); i++) {
      ElementPosition segment = line.segment(distances, i);
      Element beam = beam(segment, profile.of(segment), plan, loads);
      elements.add(properties.geometry().complete(beam, segment.span()));
      if (i > 0) {
        nodes.add(new Mesh.InnerNode(line.point(distances.get(i)), distances.get(i)));
      }
    }
    return new Mesh(nodes, elements);
  }

  @Override
  public Element undivided() {
    return beam(
        line.segment(List.of(line.from, line.to), 0), profile.undivided(), site -> {}, List.of());
  }
}
