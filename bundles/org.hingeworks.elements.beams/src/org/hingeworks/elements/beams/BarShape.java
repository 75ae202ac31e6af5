package org.hingeworks.elements.beams;

import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.beam.Geometry;
import org.hingeworks.mechanics.element.Axes;

/**
 * Where a bar lies, and what of it strains.
 *
 * @param core the share of the length that strains; the rest is rigid
 * @param slide a unit vector along which the bar follows its end while it is slack, or zero
 */
record BarShape(MemberSite site, Geometry geometry, double core, Vector3 slide) {
  double length() {
    return site.end().minus(site.start()).length();
  }

  Axes axes() {
    return Axes.standard(site.end().minus(site.start()), site.planeNormal());
  }
}
