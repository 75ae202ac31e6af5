package org.hingeworks.mechanics.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hingeworks.core.geometry.PlanePoint;

/** A closed outline in the plane of a section. Its corners may run either way round. */
public record Polygon(List<PlanePoint> corners) {
  private static final int CIRCLE_SIDES = 64;
  private static final int ARC_SIDES = 8;

  public Polygon {
    corners = List.copyOf(corners);
  }

  /** Returns the polygon whose corners have the given y and z in turn. */
  public static Polygon of(double... coordinates) {
    List<PlanePoint> corners = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      corners.add(new PlanePoint(coordinates[i], coordinates[i + 1]));
    }
    return new Polygon(corners);
  }

  public static Polygon rectangle(double left, double right, double bottom, double top) {
    return of(left, bottom, right, bottom, right, top, left, top);
  }

  /** Returns a rectangle about the origin. */
  public static Polygon rectangle(double width, double depth) {
    return rectangle(-width / 2, width / 2, -depth / 2, depth / 2);
  }

  /** Returns a regular polygon about the origin, with the area of the circle. */
  public static Polygon circle(double diameter) {
    double step = 2 * Math.PI / CIRCLE_SIDES;
    PlanePoint first = new PlanePoint(diameter / 2 * Math.sqrt(step / Math.sin(step)), 0);
    List<PlanePoint> corners = new ArrayList<>();
    for (int i = 0; i < CIRCLE_SIDES; i++) {
      corners.add(first.turned(i * step));
    }
    return new Polygon(corners);
  }

  /** Returns a corner. Indices go on round the polygon in both directions. */
  public PlanePoint corner(int index) {
    return corners.get(Math.floorMod(index, corners.size()));
  }

  /**
   * Returns this polygon with an arc at each corner, near a right angle, whose radius is above 0.
   */
  public Polygon rounded(IntToDoubleFunction radii) {
    List<PlanePoint> all = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      if (radii.applyAsDouble(i) > 0) {
        addArc(i, radii.applyAsDouble(i), all);
      } else {
        all.add(corner(i));
      }
    }
    return new Polygon(all);
  }

  private void addArc(int index, double radius, List<PlanePoint> all) {
    PlanePoint back = corner(index - 1).minus(corner(index));
    PlanePoint ahead = corner(index + 1).minus(corner(index));
    for (int k = 0; k <= ARC_SIDES; k++) {
      double angle = Math.PI / 2 * k / ARC_SIDES;
      all.add(
          corner(index)
              .plus(back.times(radius * (1 - Math.sin(angle)) / back.length()))
              .plus(ahead.times(radius * (1 - Math.cos(angle)) / ahead.length())));
    }
  }

  /** Returns the polygon through the moved corners. */
  public Polygon moved(UnaryOperator<PlanePoint> move) {
    return new Polygon(corners.stream().map(move).toList());
  }

  /** Returns the area: positive if the corners run from y towards z. */
  private double signedArea() {
    double sum = 0;
    for (int i = 2; i < corners.size(); i++) {
      sum += fan(i);
    }
    return sum;
  }

  private double fan(int index) {
    return corner(index - 1).minus(corner(0)).cross(corner(index).minus(corner(0))) / 2;
  }

  public double area() {
    return Math.abs(signedArea());
  }

  public PlanePoint centroid() {
    PlanePoint sum = PlanePoint.ORIGIN;
    for (int i = 2; i < corners.size(); i++) {
      sum = sum.plus(corner(0).plus(corner(i - 1)).plus(corner(i)).times(fan(i) / 3));
    }
    return sum.times(1 / signedArea());
  }

  public double perimeter() {
    double sum = 0;
    for (int i = 0; i < corners.size(); i++) {
      sum += corner(i + 1).minus(corner(i)).length();
    }
    return sum;
  }

  public boolean contains(PlanePoint point) {
    boolean inside = false;
    for (int i = 0; i < corners.size(); i++) {
      PlanePoint a = corner(i).minus(point);
      PlanePoint b = corner(i + 1).minus(point);
      inside ^= a.z() > 0 != b.z() > 0 && a.cross(b) / (b.z() - a.z()) > 0;
    }
    return inside;
  }

  /** Returns whether two of its sides cross. */
  public boolean crossesItself() {
    for (int i = 0; i < corners.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (!Double.isNaN(crossing(i, this, j))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the z at which a side crosses a side of another polygon, or NaN. */
  double crossing(int side, Polygon other, int otherSide) {
    PlanePoint along = corner(side + 1).minus(corner(side));
    PlanePoint otherAlong = other.corner(otherSide + 1).minus(other.corner(otherSide));
    PlanePoint gap = other.corner(otherSide).minus(corner(side));
    double turn = along.cross(otherAlong);
    double share = gap.cross(otherAlong) / turn;
    boolean within =
        Math.abs(share - 0.5) < 0.5 - 1e-9 && Math.abs(gap.cross(along) / turn - 0.5) < 0.5 - 1e-9;
    return within ? corner(side).z() + share * along.z() : Double.NaN;
  }

  /** Returns the part that lies within a convex polygon. It has no corners if there is none. */
  public Polygon within(Polygon convex) {
    double sense = Math.signum(convex.signedArea());
    List<PlanePoint> kept = corners;
    for (int i = 0; i < convex.corners.size(); i++) {
      kept =
          leftOf(kept, convex.corner(i), convex.corner(i + 1).minus(convex.corner(i)).times(sense));
    }
    return new Polygon(kept);
  }

  private static List<PlanePoint> leftOf(List<PlanePoint> points, PlanePoint on, PlanePoint along) {
    List<PlanePoint> kept = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      PlanePoint from = points.get(i);
      PlanePoint to = points.get((i + 1) % points.size());
      double a = along.cross(from.minus(on));
      double b = along.cross(to.minus(on));
      if (a >= 0) {
        kept.add(from);
      }
      if (a * b < 0) {
        kept.add(from.towards(to, a / (a - b)));
      }
    }
    return kept;
  }

  public Extent extent() {
    return Extent.of(corners);
  }
}
