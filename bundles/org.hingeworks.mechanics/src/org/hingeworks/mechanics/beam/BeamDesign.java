package org.hingeworks.mechanics.beam;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.hingeworks.mechanics.hinges.HingePlan;
import org.hingeworks.mechanics.material.HeatedMaterial;
import org.hingeworks.mechanics.section.Section;

/** A member made of beam elements. It declares and reads the parameters that all beams share. */
public final class BeamDesign implements MemberDesign {
  private static final int BOWED_DIVISIONS = 8;

  /** The shortest element that a cut makes, as a share of the member. */
  private static final double SHORTEST = 0.005;

  static final Parameter<Integer> DIVISIONS =
      Parameter.count("divisions", "Equal elements; 1, or 8 with a camber or sweep")
          .between(1, 200)
          .optional();
  static final Parameter<List<Double>> CUTS =
      Parameter.quantity("cuts", Dimension.NONE, "Where to divide, as shares of the length")
          .between(SHORTEST, 1 - SHORTEST)
          .optional()
          .list();
  private static final Parameter<String> SHEAR =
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
          DIVISIONS,
          CUTS,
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
          .filter(p -> !List.of(DIVISIONS, CUTS, MemberLine.CAMBER, MemberLine.SWEEP).contains(p))
          .toList();

  final MemberLine line;
  final BeamProperties properties;
  final List<Double> cuts = new ArrayList<>();

  private final HingePlan plan;
  private final Optional<InitialForces> initial;
  private final int sharers;
  private final Vector3 frameNormal;

  public BeamDesign(Arguments arguments, HingeRule rule) {
    this(arguments, length -> rule, site -> {});
  }

  /** Takes the fibre sections for a flexible length, and the hinges of no length. */
  public BeamDesign(Arguments arguments, DoubleFunction<HingeRule> sections, HingePlan plan) {
    this.plan = plan;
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
    HingeRule rule = sections.apply(line.to - line.from);
    Section section = arguments.get(Section.PARAMETER);
    EndConditions ends = new EndConditions(arguments, line.axes);
    boolean shears = arguments.get(SHEAR).equals("flexible");
    if (shears && section.constants().shearAreaY() * section.constants().shearAreaZ() == 0) {
      throw arguments.refuse(SHEAR, "its section has no shear areas. Give it Ay and Az.");
    }
    Rigidities rigidities = Rigidities.of(section, !ends.ignoresWarping(), shears).shared(sharers);
    properties =
        new BeamProperties(
            section,
            rigidities,
            Yielding.of(arguments, rule, line.straining(rigidities.warping() > 0)),
            geometry(arguments),
            ends,
            line.axes.x(),
            arguments.get(MemberSite.PARAMETER).planeNormal());
    divide(arguments);
    requireFit(arguments);
    for (int i = 1; i < cuts.size(); i++) {
      if (arguments.getOr(HINGE, 0.0) > Yielding.LONGEST_HINGE * (cuts.get(i) - cuts.get(i - 1))) {
        throw arguments.refuse(
            HINGE, "the hinge is over 45 % of an element. Shorten it, or use fewer divisions.");
      }
    }
  }

  /** Makes the elements once, so that what does not fit them is refused with the member. */
  private void requireFit(Arguments arguments) {
    if (properties.ends().isTapered() && cuts.size() > 2) {
      throw arguments.refuse(
          FACTORS, "stiffness factors hold for one element. Remove them, or the divisions.");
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

  private void divide(Arguments arguments) {
    arguments.requireNotBoth(DIVISIONS, CUTS);
    cuts.add(line.from);
    cuts.add(line.to);
    for (double share : arguments.get(CUTS)) {
      if (!cut(cuts, line.from + share * (line.to - line.from), SHORTEST)) {
        throw arguments.refuse(CUTS, "two cuts are within 0.5 % of the length. Remove one.");
      }
    }
    int usual = line.isBowed() && cuts.size() == 2 ? BOWED_DIVISIONS : 1;
    int divisions = arguments.getOr(DIVISIONS, usual);
    for (int i = 1; i < divisions; i++) {
      cuts.add(i, line.from + (line.to - line.from) * i / divisions);
    }
    if (line.isBowed() && cuts.size() == 2) {
      throw arguments.refuse(DIVISIONS, "one element cannot be bowed. Give 4 or more divisions.");
    }
  }

  /** Inserts a cut unless it would leave too short an element. Returns whether it did. */
  private boolean cut(List<Double> distances, double distance, double shortest) {
    double least = 0.999 * shortest * (line.to - line.from);
    for (int i = 1; i < distances.size(); i++) {
      if (distance - distances.get(i - 1) >= least && distances.get(i) - distance >= least) {
        distances.add(i, distance);
        return true;
      }
    }
    return false;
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
    return Optional.of(properties.section());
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
    return properties.section().massPerLength() / sharers;
  }

  @Override
  public Vector3 frameNormal() {
    return frameNormal;
  }

  @Override
  public Vector3 arm(int end) {
    Segment whole = line.segment(List.of(line.from, line.to), 0);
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
    HingeRule rule = properties.yielding().rule();
    Segment whole = line.segment(List.of(line.from, line.to), 0);
    DoubleStream hinges =
        layout(whole, properties, plan).hinges.stream().mapToDouble(hinge -> hinge.at);
    return DoubleStream.concat(
            hinges, Arrays.stream(rule.isPlaced() ? rule.points() : new double[0]))
        .distinct()
        .mapToObj(at -> whole.distance(at) / line.length)
        .toList();
  }

  private HingeLayout layout(Segment segment, BeamProperties own, HingePlan ownPlan) {
    return new HingeLayout(segment, own, ownPlan, line.from, line.to);
  }

  private Element beam(
      Segment segment, BeamProperties own, HingePlan ownPlan, List<SpanLoad> loads) {
    HingeLayout layout = layout(segment, own, ownPlan);
    if (initial.isPresent() && own == properties) {
      return new PreloadedBeam(segment, own, loads, layout, initial.get());
    }
    return layout.hinges.isEmpty()
        ? new Beam(segment, own, loads)
        : new HingedBeam(segment, own, loads, layout);
  }

  /** Also cuts at each point load, where the moment peaks: a hinge or a report may belong there. */
  @Override
  public Mesh mesh(List<SpanLoad> loads) {
    List<Double> distances = new ArrayList<>(cuts);
    HingeRule rule = properties.yielding().rule();
    if ((rule.isSpread() || rule.count() == 0) && !properties.ends().isTapered()) {
      loads.stream()
          .filter(SpanLoad::isPoint)
          .mapToDouble(SpanLoad::from)
          .sorted()
          .forEach(distance -> cut(distances, distance, 4 * SHORTEST));
    }
    List<Mesh.InnerNode> nodes = new ArrayList<>();
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i + 1 < distances.size(); i++) {
      Segment segment = line.segment(distances, i);
      Element beam = beam(segment, properties, plan, loads);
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
        line.segment(List.of(line.from, line.to), 0), properties.elastic(), site -> {}, List.of());
  }
}
