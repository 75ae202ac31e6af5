package org.hingeworks.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.section.Section;

/** A member made of beam elements. It declares and reads the parameters that all beams share. */
public final class BeamDesign implements MemberDesign {
  private static final int BOWED_DIVISIONS = 8;

  /** The shortest element that a cut makes, as a share of the member. */
  private static final double SHORTEST = 0.005;

  private static final Parameter<Integer> DIVISIONS =
      Parameter.count("divisions", "Equal elements; 1, or 8 with a camber or sweep")
          .between(1, 200)
          .optional();
  private static final Parameter<List<Double>> CUTS =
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
          SHEAR,
          Role.PARAMETER);

  private final MemberLine line;
  private final BeamProperties properties;
  private final List<Double> cuts = new ArrayList<>();

  public BeamDesign(Arguments arguments, HingeRule rule) {
    line = new MemberLine(arguments);
    Section section = arguments.get(Section.PARAMETER);
    EndConditions ends = new EndConditions(arguments);
    boolean shears = arguments.get(SHEAR).equals("flexible");
    if (shears && section.constants().shearAreaY() * section.constants().shearAreaZ() == 0) {
      throw arguments.refuse(SHEAR, "its section has no shear areas. Give it Ay and Az.");
    }
    Rigidities rigidities = Rigidities.of(section, !ends.ignoresWarping(), shears);
    properties =
        new BeamProperties(
            section,
            rigidities,
            Yielding.of(arguments, rule, line.straining(rigidities.warping() > 0)),
            Geometry.of(arguments),
            ends,
            line.axes.x(),
            arguments.get(MemberSite.PARAMETER).planeNormal());
    divide(arguments);
    for (int i = 1; i < cuts.size(); i++) {
      if (arguments.getOr(HINGE, 0.0) > Yielding.LONGEST_HINGE * (cuts.get(i) - cuts.get(i - 1))) {
        throw arguments.refuse(
            HINGE, "the hinge is over 45 % of an element. Shorten it, or use fewer divisions.");
      }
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
  public double massPerLength() {
    return properties.section().massPerLength();
  }

  /** Also cuts at each point load, where the moment peaks: a hinge or a report may belong there. */
  @Override
  public Mesh mesh(List<SpanLoad> loads) {
    List<Double> distances = new ArrayList<>(cuts);
    HingeRule rule = properties.yielding().rule();
    if (rule.isSpread() || rule.count() == 0) {
      loads.stream()
          .filter(SpanLoad::isPoint)
          .mapToDouble(SpanLoad::from)
          .sorted()
          .forEach(distance -> cut(distances, distance, 4 * SHORTEST));
    }
    List<Mesh.InnerNode> nodes = new ArrayList<>();
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i + 1 < distances.size(); i++) {
      elements.add(new Beam(line.segment(distances, i), properties, loads));
      if (i > 0) {
        nodes.add(new Mesh.InnerNode(line.point(distances.get(i)), distances.get(i)));
      }
    }
    return new Mesh(nodes, elements);
  }

  @Override
  public Element undivided() {
    return new Beam(line.segment(List.of(line.from, line.to), 0), properties.elastic(), List.of());
  }
}
