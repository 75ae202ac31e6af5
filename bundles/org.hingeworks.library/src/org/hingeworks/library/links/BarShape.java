package org.hingeworks.library.links;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.frame.guards.BucklingGuard;
import org.hingeworks.mechanics.frame.transformation.Geometry;

/**
 * Where a bar lies, and what of it strains.
 *
 * @param core the share of the length that strains; the rest is rigid
 * @param slide a unit vector along which the bar follows its end while it is slack, or zero
 * @param green whether its strain is Green's, (L^2 - L0^2) / 2 L0^2
 */
record BarShape(MemberSite site, Geometry geometry, double core, Vector3 slide, boolean green) {
  /** Returns a new element of this shape. */
  FiniteElement bar(BarSpring law, BucklingGuard guard, double fracture, List<SpanLoad> loads) {
    return geometry.complete(
        new TrussBar(this, law, guard, fracture, loads), site.end().minus(site.start()));
  }

  double length() {
    return site.end().minus(site.start()).length();
  }

  Axes axes() {
    return Axes.standard(site.end().minus(site.start()), site.planeNormal());
  }
}
