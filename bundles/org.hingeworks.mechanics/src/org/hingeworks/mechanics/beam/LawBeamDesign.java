package org.hingeworks.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.BasicLaw;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;

/** A member whose elements follow a kind's own {@link BasicLaw}. Its sections do not warp. */
public final class LawBeamDesign implements MemberDesign {
  /** Those of a member whose kind divides it. */
  public static final List<Parameter<?>> PLAIN =
      List.of(
          Section.PARAMETER,
          Geometry.PARAMETER,
          MemberLine.ORIENTATION,
          MemberLine.ROLL,
          MemberLine.RIGID);

  /** With fewer elements the lever rule would lose too much of a span load's moments. */
  private static final int LOADED_DIVISIONS = 4;

  private final BeamDesign elastic;
  private final Function<BasicLaw.Span, BasicLaw> laws;
  private final boolean followsHeat;

  /** Takes where to divide it, as shares of its length, if the model gives no divisions. */
  public LawBeamDesign(
      Arguments arguments,
      List<Double> cuts,
      boolean followsHeat,
      Function<BasicLaw.Span, BasicLaw> laws) {
    this.laws = laws;
    this.followsHeat = followsHeat;
    Section section = arguments.get(Section.PARAMETER);
    SectionConstants constants = section.constants();
    if (Math.abs(section.axes().angle()) > 1e-6
        || arguments.get(MemberSite.PARAMETER).planeNormal().length() == 0
            && constants.shearCentre().length() > 1e-3 * Math.sqrt(constants.area())) {
      throw arguments.refuse(
          Section.PARAMETER, "this kind needs a symmetric section. Use a fibre beam.");
    }
    Arguments all = new Arguments(arguments.source()).with(EndConditions.WARPING, "ignored");
    all.inherit(arguments, divided(1, MemberSite.PARAMETER));
    if (!all.has(BeamDesign.DIVISIONS)) {
      all.with(BeamDesign.CUTS, cuts);
    }
    elastic = new BeamDesign(all, HingeRule.NONE);
  }

  /** Returns the parameters of a member that a model may divide and bow, and then a kind's own. */
  public static List<Parameter<?>> divided(int usual, Parameter<?>... own) {
    List<Parameter<?>> all = new ArrayList<>(PLAIN);
    all.add(
        Parameter.count("divisions", "Equal elements; " + usual + " by default")
            .between(1, 200)
            .optional());
    all.addAll(List.of(MemberLine.CAMBER, MemberLine.SWEEP));
    all.addAll(List.of(own));
    return all;
  }

  /** Returns the cuts that make equal elements. */
  public static List<Double> equal(int count) {
    return IntStream.range(1, count).mapToObj(i -> (double) i / count).toList();
  }

  /** Refuses a member that does not bend about its y alone, and otherwise returns it. */
  public MemberDesign inPlane(Arguments arguments) {
    if (Math.abs(axes().y().dot(arguments.get(MemberSite.PARAMETER).planeNormal())) < 1 - 1e-9) {
      throw arguments.refuse(
          MemberLine.ORIENTATION,
          "this kind bends about its y alone. Give the model a plane, with the depth in it.");
    }
    return this;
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
      Segment segment = elastic.line.segment(cuts, i);
      double[] zones = {segment.startArm().length(), segment.endArm().length()};
      var span =
          new BasicLaw.Span(
              i,
              cuts.size() - 1,
              segment.length(),
              zones,
              axes(),
              elastic.properties.geometry().bows());
      Element beam = new LawBeam(segment, elastic.properties, loads, laws.apply(span));
      elements.add(elastic.properties.geometry().complete(beam, segment.span()));
      if (i > 0) {
        nodes.add(new Mesh.InnerNode(elastic.line.point(cuts.get(i)), cuts.get(i)));
      }
    }
    return new Mesh(nodes, elements);
  }

  @Override
  public Element undivided() {
    return elastic.undivided();
  }
}
