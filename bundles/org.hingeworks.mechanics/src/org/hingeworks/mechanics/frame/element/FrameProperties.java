package org.hingeworks.mechanics.frame.element;

import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.frame.basic.Rigidities;
import org.hingeworks.mechanics.frame.ends.EndConditions;
import org.hingeworks.mechanics.frame.sections.FibreLayout;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.mechanics.section.Section;

/**
 * What the elements of a member with one section have in common.
 *
 * @param shearCentre the point about which the sections twist, in their principal axes
 * @param factors the end stiffnesses of a tapered member, or none
 */
public record FrameProperties(
    Section section,
    PlanePoint shearCentre,
    Rigidities rigidities,
    List<Double> factors,
    FibreLayout fibreLayout,
    Geometry geometry,
    EndConditions ends,
    Vector3 axis,
    Vector3 planeNormal) {
  /** Returns the properties of the element between two shares of a prismatic part's length. */
  public FrameProperties between(double from, double to) {
    FibreLayout own = fibreLayout.between(from, to);
    return own == fibreLayout
        ? this
        : new FrameProperties(
            section, shearCentre, rigidities, factors, own, geometry, ends, axis, planeNormal);
  }

  /** Returns these properties for a beam that never yields, and has the given stiffness. */
  public FrameProperties elastic(Rigidities stiffness, List<Double> taper) {
    return new FrameProperties(
        section,
        shearCentre,
        stiffness,
        taper,
        FibreLayout.NONE,
        geometry,
        ends,
        axis,
        planeNormal);
  }
}
