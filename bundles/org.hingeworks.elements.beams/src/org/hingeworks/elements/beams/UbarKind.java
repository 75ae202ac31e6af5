package org.hingeworks.elements.beams;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.beam.BucklingGuard;
import org.hingeworks.mechanics.beam.Geometry;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;

/** The U-bar restraint of ANSR-III. With its anchor on the far side, it is a pad that lifts off. */
public final class UbarKind implements Kind<MemberDesign> {
  private static final Parameter<List<Double>> STIFFNESS =
      Parameter.quantity(
              "stiffness",
              Dimension.LINE_LOAD,
              "The slope of each branch; later ones may be negative")
          .list();
  private static final Parameter<List<Double>> STRENGTH =
      Parameter.quantity(
              "strength", Dimension.FORCE, "The force at which each branch but the last ends")
          .notNegative()
          .optional()
          .list();
  private static final Parameter<Double> CLEARANCE =
      Parameter.quantity("clearance", Dimension.LENGTH, "The extension at which it starts to hold")
          .notNegative()
          .orElse(0.0);
  private static final Parameter<Vector3> SLIDE =
      Parameter.vector(
              "slide", Dimension.NONE, "The direction of a pipe, along which it slides while slack")
          .optional();

  @Override
  public String name() {
    return "ubar";
  }

  @Override
  public String help() {
    return "A restraint in tension only, with a gap that yielding widens; only tangent damping acts"
        + " on it";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STIFFNESS, STRENGTH, CLEARANCE, SLIDE, Geometry.PARAMETER);
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    MemberSite site = arguments.get(MemberSite.PARAMETER);
    Vector3 slide =
        arguments.getOr(SLIDE, Vector3.ZERO).across(site.end().minus(site.start()).unit());
    if (arguments.has(SLIDE) && slide.length() <= 0.01 * arguments.get(SLIDE).length()) {
      throw arguments.refuse(SLIDE, "this lies along the bar. Give a direction across it.");
    }
    return new Design(
        new BarShape(site, Geometry.of(arguments), 1, arguments.has(SLIDE) ? slide.unit() : slide),
        curve(arguments));
  }

  private static UbarLaw.Curve curve(Arguments arguments) {
    double[] slopes = arguments.get(STIFFNESS).stream().mapToDouble(slope -> slope).toArray();
    List<Double> forces = arguments.get(STRENGTH);
    if (slopes[0] <= 0 || forces.size() != slopes.length - 1) {
      throw arguments.refuse(
          STIFFNESS, "give a first stiffness above 0, and a strength for each but the last.");
    }
    double[] corners = new double[forces.size()];
    for (int i = 0; i < corners.length; i++) {
      double stretch = (forces.get(i) - (i == 0 ? 0 : forces.get(i - 1))) / slopes[i];
      if (!(stretch > 0 && Double.isFinite(stretch))) {
        throw arguments.refuse(
            STRENGTH,
            "branch " + (i + 1) + " never reaches its strength. Check the sign of its stiffness.");
      }
      corners[i] = (i == 0 ? 0 : corners[i - 1]) + stretch;
    }
    return new UbarLaw.Curve(arguments.get(CLEARANCE), slopes, corners);
  }

  private record Design(BarShape shape, UbarLaw.Curve curve) implements MemberDesign {
    @Override
    public double length() {
      return shape.length();
    }

    @Override
    public Axes axes() {
      return shape.axes();
    }

    @Override
    public double massPerLength() {
      return 0;
    }

    private Element bar(UbarLaw.Curve own, List<SpanLoad> loads) {
      return new TrussBar(
          shape, new UbarLaw(own, length()), new BucklingGuard(), Double.POSITIVE_INFINITY, loads);
    }

    @Override
    public Mesh mesh(List<SpanLoad> loads) {
      return new Mesh(List.of(), List.of(bar(curve, loads)));
    }

    /** It is open, since constant damping would go on acting across the gap. */
    @Override
    public Element undivided() {
      return bar(new UbarLaw.Curve(length(), curve.slopes(), curve.corners()), List.of());
    }
  }
}
