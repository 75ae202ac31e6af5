package org.hingeworks.mechanics.beam;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.section.Section;

/**
 * What the elements of a member with one section have in common.
 *
 * @param factors the end stiffnesses of a tapered member, or none
 */
record FrameProperties(
    Section section,
    Rigidities rigidities,
    List<Double> factors,
    FibreLayout yielding,
    Geometry geometry,
    EndConditions ends,
    Vector3 axis,
    Vector3 planeNormal) {
  /** Returns these properties for a beam that never yields, and has the given stiffness. */
  FrameProperties elastic(Rigidities stiffness, List<Double> taper) {
    return new FrameProperties(
        section, stiffness, taper, FibreLayout.NONE, geometry, ends, axis, planeNormal);
  }
}
