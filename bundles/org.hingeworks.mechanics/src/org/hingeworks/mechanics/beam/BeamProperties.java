package org.hingeworks.mechanics.beam;

import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.section.Section;

/** What all the elements of one member have in common. */
record BeamProperties(
    Section section,
    Rigidities rigidities,
    Yielding yielding,
    Geometry geometry,
    EndConditions ends,
    Vector3 axis,
    Vector3 planeNormal) {
  /** Returns these properties for a beam that never yields. */
  BeamProperties elastic() {
    return new BeamProperties(
        section, rigidities, Yielding.NONE, geometry, ends, axis, planeNormal);
  }
}
