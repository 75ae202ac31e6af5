package org.hingeworks.mechanics.section;

import org.hingeworks.core.geometry.PlanePoint;

/**
 * Where the elastic centroid and the principal axes lie in a section as it is drawn. A member's
 * line passes through the centroid.
 *
 * @param angle from the drawn y axis to the nearest principal axis, towards z; within 45 degrees
 */
public record SectionAxes(PlanePoint centroid, double angle) {
  /** Returns a drawn point in the principal axes. */
  public PlanePoint toPrincipal(PlanePoint drawn) {
    return drawn.minus(centroid).turned(-angle);
  }

  public PlanePoint toDrawn(PlanePoint principal) {
    return principal.turned(angle).plus(centroid);
  }
}
