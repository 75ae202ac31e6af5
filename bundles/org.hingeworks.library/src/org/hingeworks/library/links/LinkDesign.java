package org.hingeworks.library.links;

import java.util.List;
import java.util.function.Supplier;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.dsl.ide.names.Symbol;
import org.hingeworks.mechanics.beam.BucklingGuard;
import org.hingeworks.mechanics.beam.Geometry;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;

/**
 * A bar without a section or a mass.
 *
 * @param law makes the law of each new element
 * @param atRest makes the law whose first stiffness counts in damping
 */
record LinkDesign(
    BarShape shape, Supplier<BarSpring> law, Supplier<BarSpring> atRest, Symbol symbol)
    implements MemberDesign {
  static final Parameter<Vector3> SLIDE =
      Parameter.vector(
              "slide", Dimension.NONE, "The direction of a pipe, along which it slides while slack")
          .optional();

  static BarShape shape(Arguments arguments) {
    MemberSite site = arguments.get(MemberSite.PARAMETER);
    Vector3 slide =
        arguments.getOr(SLIDE, Vector3.ZERO).across(site.end().minus(site.start()).unit());
    if (arguments.has(SLIDE) && slide.length() <= 0.01 * arguments.get(SLIDE).length()) {
      throw arguments.refuse(SLIDE, "this lies along the bar. Give a direction across it.");
    }
    return new BarShape(
        site, Geometry.of(arguments), 1, arguments.has(SLIDE) ? slide.unit() : slide, false);
  }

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

  @Override
  public boolean isDamped() {
    return symbol != Symbol.DAMPER;
  }

  private Element bar(BarSpring own, List<SpanLoad> loads) {
    return shape.bar(own, new BucklingGuard(), Double.POSITIVE_INFINITY, loads);
  }

  @Override
  public Mesh mesh(List<SpanLoad> loads) {
    return new Mesh(List.of(), List.of(bar(law.get(), loads)));
  }

  @Override
  public Element undivided() {
    return bar(atRest.get(), List.of());
  }
}
