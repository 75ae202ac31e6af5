package org.hingeworks.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.BasicLaw;
import org.hingeworks.mechanics.element.BeamKind;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;

/** A member whose elements follow a kind's own {@link BasicLaw}. Its sections do not warp. */
public final class LawBeamDesign implements MemberDesign {
  private static final List<Parameter<?>> COMMON =
      List.of(
          Section.PARAMETER,
          Geometry.PARAMETER,
          MemberLine.ORIENTATION,
          MemberLine.ROLL,
          MemberLine.OFFSET,
          MemberLine.RIGID,
          EndConditions.RELEASE);

  /** Its elements yield at their ends, so fewer could miss the peak of a span load's moment. */
  private static final int LOADED_DIVISIONS = 4;

  private final FrameMember elastic;
  private final Function<BasicLaw.Span, BasicLaw> laws;
  private final boolean followsHeat;

  /** Takes where to divide it, as shares of its length, if the model gives no divisions. */
  public LawBeamDesign(
      Arguments arguments,
      List<Double> cuts,
      Set<BeamKind.Trait> traits,
      Function<BasicLaw.Span, BasicLaw> laws) {
    this.laws = laws;
    followsHeat = traits.contains(BeamKind.Trait.HEATED);
    Section section = arguments.get(Section.PARAMETER);
    SectionConstants constants = section.constants();
    if (Math.abs(section.axes().angle()) > 1e-6
        || arguments.get(MemberSite.PARAMETER).planeNormal().length() == 0
            && constants.shearCentre().length() > 1e-3 * Math.sqrt(constants.area())) {
      throw arguments.refuse(
          Section.PARAMETER, "this kind needs a symmetric section. Use a fibre beam.");
    }
    Arguments all = new Arguments(arguments.source()).with(EndConditions.WARPING, "ignored");
    all.inherit(arguments, parameters(1, traits));
    all.inherit(arguments, List.of(MemberSite.PARAMETER));
    if (!all.has(Subdivision.DIVISIONS)) {
      all.with(Subdivision.CUTS, cuts);
    }
    elastic = new FrameMember(all, IntegrationRule.NONE);
    Vector3 normal = arguments.get(MemberSite.PARAMETER).planeNormal();
    if (traits.contains(BeamKind.Trait.PLANE) && Math.abs(axes().y().dot(normal)) < 1 - 1e-9) {
      throw arguments.refuse(
          MemberLine.ORIENTATION,
          "this kind bends about its y alone. Give the model a plane, with the depth in it.");
    }
  }

  /** Returns those that a kind with some traits shares with all beams. */
  public static List<Parameter<?>> parameters(int divisions, Set<BeamKind.Trait> traits) {
    List<Parameter<?>> all = new ArrayList<>(COMMON);
    if (!traits.contains(BeamKind.Trait.OWN_CUTS)) {
      boolean bows = !traits.contains(BeamKind.Trait.STRAIGHT);
      String usual =
          divisions == 1 && bows ? "1, or 8 with a camber or sweep" : divisions + " by default";
      all.add(Parameter.count("divisions", "Equal elements; " + usual).between(1, 200).optional());
      all.addAll(bows ? List.of(MemberLine.CAMBER, MemberLine.SWEEP) : List.of());
    }
    return all;
  }

  @Override
  public double length() {
    return elastic.length();
  }

  @Override
  public Axes axes() {
    return elastic.axes();
  }

  @Override
  public double massPerLength() {
    return elastic.massPerLength();
  }

  @Override
  public boolean takesSpanLoads() {
    return elastic.cuts.size() > LOADED_DIVISIONS;
  }

  @Override
  public Vector3 arm(int end) {
    return elastic.arm(end);
  }

  @Override
  public Optional<Section> crossSection() {
    return elastic.crossSection();
  }

  @Override
  public boolean followsHeat() {
    return followsHeat;
  }

  @Override
  public Mesh mesh(List<SpanLoad> loads) {
    List<Double> cuts = elastic.cuts;
    List<Mesh.InnerNode> nodes = new ArrayList<>();
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i + 1 < cuts.size(); i++) {
      ElementPosition segment = elastic.line.segment(cuts, i);

      var span =
          new BasicLaw.Span(
              i,
              cuts.size() - 1,
              segment.length(),
              segment.first() ? elastic.line.from : 0,
              segment.last() ? length() - elastic.line.to : 0,
              axes(),
              elastic.properties.geometry().bows());
      Element beam = new LawBeam(segment, elastic.properties, loads, law(span, segment));
      elements.add(elastic.properties.geometry().complete(beam, segment.span()));
      if (i > 0) {
        nodes.add(new Mesh.InnerNode(elastic.line.point(cuts.get(i)), cuts.get(i)));
      }
    }
    return new Mesh(nodes, elements);
  }

  private BasicLaw law(BasicLaw.Span span, ElementPosition segment) {
    int[] released = elastic.properties.ends().released(segment);
    BasicLaw law = laws.apply(span);
    return released.length == 0 ? law : new ReleasedLaw(law, released, span.length());
  }

  @Override
  public Element undivided() {
    return elastic.undivided();
  }
}
