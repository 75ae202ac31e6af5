package org.hingeworks.mechanics.section;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.material.Material;

/**
 * An area of one material. Where regions of a section overlap, the later one covers the earlier.
 */
public record Region(Polygon boundary, List<Polygon> holes, Material material) {
  public Region {
    holes = List.copyOf(holes);
  }

  /** Makes a region without holes. */
  public Region(Polygon boundary, Material material) {
    this(boundary, List.of(), material);
  }

  public boolean contains(PlanePoint point) {
    return boundary.contains(point) && holes.stream().noneMatch(hole -> hole.contains(point));
  }

  /** Returns the boundary, and then the holes. */
  public List<Polygon> rings() {
    List<Polygon> rings = new ArrayList<>(holes);
    rings.add(0, boundary);
    return rings;
  }
}
