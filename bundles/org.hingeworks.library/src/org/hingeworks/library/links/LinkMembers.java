package org.hingeworks.library.links;

import java.util.List;
import java.util.function.Supplier;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.ElementMesh;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.frame.guards.BucklingGuard;
import org.hingeworks.mechanics.frame.transformation.Geometry;

/** Makes the members that are one bar without a section or a mass. */
final class LinkMembers {
  static final Parameter<Vector3> SLIDE =
      Parameter.vector(
              "slide",
              Dimension.NONE,
              "The direction of a pipe, along which the link slides while slack")
          .optional();

  private LinkMembers() {}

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

  /**
   * Returns a link.
   *
   * @param law makes the spring of each new element
   * @param atRest makes the spring whose first stiffness counts in damping
   */
  static AnalyticalMember of(
      BarShape shape,
      Supplier<BarSpring> law,
      Supplier<BarSpring> atRest,
      MemberDesign.Symbol symbol) {
    return new AnalyticalMember(
            shape.length(), shape.axes(), () -> bar(shape, atRest.get(), List.of()))
        .withSpanLoads(loads -> ElementMesh.of(bar(shape, law.get(), loads)))
        .withSymbol(symbol);
  }

  private static FiniteElement bar(BarShape shape, BarSpring spring, List<SpanLoad> loads) {
    return shape.bar(spring, new BucklingGuard(), Double.POSITIVE_INFINITY, loads);
  }
}
