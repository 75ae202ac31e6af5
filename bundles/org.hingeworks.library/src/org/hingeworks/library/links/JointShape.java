package org.hingeworks.library.links;

import java.util.function.Supplier;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.MemberDesign;

/**
 * A joint between two nodes, which may be at one place.
 *
 * @param share where its shear acts: 0 at the start, 1 at the end. The moments of its forces about
 *     the nodes are shared the other way round
 * @param secondOrder whether those moments follow its deformation
 */
record JointShape(MemberSite site, Axes axes, double share, boolean secondOrder) {
  static final Parameter<Vector3> AXIS =
      Parameter.vector(
              "axis",
              Dimension.NONE,
              "The local x of a joint without length; by default X in a spring, and Z in a bearing")
          .optional();
  static final Parameter<Vector3> ORIENTATION =
      Parameter.vector(
              "orientation",
              Dimension.NONE,
              "A global direction for local z; by default up, or X if local x is upright")
          .optional();

  /** Reads a joint's axes. The usual local x serves a joint without length that states none. */
  static Axes axes(Arguments arguments, Vector3 usual) {
    MemberSite site = arguments.get(MemberSite.PARAMETER);
    Vector3 span = site.end().minus(site.start());
    if (span.length() > 0 && arguments.has(AXIS)) {
      throw arguments.refuse(AXIS, "its nodes are apart, and so give its axis. Remove this.");
    }
    Vector3 along = span.length() > 0 ? span : arguments.getOr(AXIS, usual);
    if (along.length() == 0) {
      throw arguments.refuse(AXIS, "the axis is zero. Give a direction.");
    }
    if (!arguments.has(ORIENTATION)) {
      return Axes.standard(along, span.length() > 0 ? site.planeNormal() : Vector3.ZERO);
    }
    Vector3 depth = arguments.get(ORIENTATION);
    if (depth.across(along.unit()).length() <= 0.01 * depth.length()) {
      throw arguments.refuse(
          ORIENTATION, "the orientation lies along its axis. Give a vector across that.");
    }
    return Axes.of(along, depth);
  }

  double length() {
    return site.end().minus(site.start()).length();
  }

  /** Returns the member whose element follows a new law of this supplier. */
  AnalyticalMember member(Supplier<JointLaw> law, MemberDesign.Symbol symbol) {
    return new AnalyticalMember(length(), axes, () -> new Joint(this, law.get()))
        .withSymbol(symbol);
  }
}
