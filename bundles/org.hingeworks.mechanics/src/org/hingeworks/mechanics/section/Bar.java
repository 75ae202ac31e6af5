package org.hingeworks.mechanics.section;

import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.material.Material;

/**
 * A bar, a tendon or a strip of a sheet: one fibre, fully bonded.
 *
 * @param prestress its tension while the section round it is unstrained
 */
public record Bar(PlanePoint at, double area, Material material, double prestress) {
  /** Returns the diameter of a round bar of this area. */
  public double diameter() {
    return Math.sqrt(4 * area / Math.PI);
  }
}
