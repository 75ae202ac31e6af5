package org.hingeworks.mechanics.section;

import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;

/** The smallest upright rectangle round some points of a section. */
public record Extent(double left, double right, double bottom, double top) {
  public static Extent of(List<PlanePoint> points) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = left;
    double top = right;
    for (PlanePoint point : points) {
      left = Math.min(left, point.y());
      right = Math.max(right, point.y());
      bottom = Math.min(bottom, point.z());
      top = Math.max(top, point.z());
    }
    return new Extent(left, right, bottom, top);
  }

  public double width() {
    return right - left;
  }

  public double depth() {
    return top - bottom;
  }

  /** Returns the larger of the width and the depth. */
  public double size() {
    return Math.max(width(), depth());
  }

  public boolean overlaps(Extent other) {
    return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
  }
}
