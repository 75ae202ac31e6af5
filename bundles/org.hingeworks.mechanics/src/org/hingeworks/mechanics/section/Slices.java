package org.hingeworks.mechanics.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.numerics.dense.Quadrature;

/**
 * Regions cut by level lines into trapezoids. A line passes through every corner and every crossing
 * of two sides, so each trapezoid lies in one material, and overlaps are resolved exactly.
 */
final class Slices {
  /** Levels closer than this share of the section's size are one. */
  private static final double NEAR = 1e-7;

  /**
   * One piece, whose corners are bottom left, bottom right, top right and top left.
   *
   * @param level the index of its lower line
   */
  record Trapezoid(int level, int region, Polygon shape) {}

  /** A side of a region's boundary (ring 0) or of one of its holes. */
  private record Side(int region, int ring, PlanePoint low, PlanePoint high) {
    double at(double z) {
      return low.towards(high, Math.max(0, Math.min(1, (z - low.z()) / (high.z() - low.z())))).y();
    }
  }

  final List<Trapezoid> trapezoids = new ArrayList<>();
  final double[] levels;
  final double size;
  private final List<Region> regions;
  private final List<Side> sides = new ArrayList<>();

  /** Slices the regions at levels that are at most a spacing apart. */
  Slices(List<Region> regions, double spacing) {
    this.regions = regions;
    List<Polygon> rings = regions.stream().flatMap(region -> region.rings().stream()).toList();
    size = Extent.of(rings.stream().flatMap(ring -> ring.corners().stream()).toList()).size();
    for (int r = 0; r < regions.size(); r++) {
      addSides(r);
    }
    levels = spaced(heights(rings), spacing, NEAR * size);
    for (int level = 0; level + 1 < levels.length; level++) {
      slice(level);
    }
  }

  private void addSides(int region) {
    List<Polygon> rings = regions.get(region).rings();
    for (int ring = 0; ring < rings.size(); ring++) {
      for (int i = 0; i < rings.get(ring).corners().size(); i++) {
        PlanePoint a = rings.get(ring).corner(i);
        PlanePoint b = rings.get(ring).corner(i + 1);
        sides.add(a.z() < b.z() ? new Side(region, ring, a, b) : new Side(region, ring, b, a));
      }
    }
  }

  private static DoubleStream heights(List<Polygon> rings) {
    DoubleStream.Builder heights = DoubleStream.builder();
    for (int r = 0; r < rings.size(); r++) {
      Polygon ring = rings.get(r);
      for (int i = 0; i < ring.corners().size(); i++) {
        heights.add(ring.corner(i).z());
        for (Polygon other : rings.subList(0, r)) {
          for (int j = 0; j < other.corners().size(); j++) {
            heights.add(ring.crossing(i, other, j));
          }
        }
      }
    }
    return heights.build().filter(Double::isFinite);
  }

  /** Sorts values, drops those near an earlier one, and fills the wider gaps evenly. */
  static double[] spaced(DoubleStream values, double spacing, double near) {
    double[] sorted = values.sorted().toArray();
    DoubleStream.Builder kept = DoubleStream.builder();
    double last = Double.NaN;
    for (double value : sorted) {
      if (!(value - last <= near)) {
        int parts = (int) Math.ceil((value - last) / spacing - 1e-6);
        for (int i = 1; i < parts; i++) {
          kept.add(last + (value - last) * i / parts);
        }
        kept.add(value);
        last = value;
      }
    }
    return kept.build().toArray();
  }

  /** Walks across a slice, and notes which rings it is inside. */
  private void slice(int level) {
    double bottom = levels[level];
    double top = levels[level + 1];
    double middle = (bottom + top) / 2;
    List<Side> met = new ArrayList<>();
    for (Side side : sides) {
      if (side.low().z() <= middle && middle < side.high().z()) {
        met.add(side);
      }
    }
    met.sort(Comparator.comparingDouble(side -> side.at(middle)));
    BitSet[] inside = new BitSet[regions.size()];
    Arrays.setAll(inside, r -> new BitSet());
    int owner = -1;
    int from = 0;
    for (int i = 0; i < met.size(); i++) {
      Side right = met.get(i);
      inside[right.region()].flip(right.ring());
      if (owner(inside) != owner) {
        Side left = met.get(from);
        if (owner >= 0 && right.at(middle) - left.at(middle) > NEAR * size) {
          trapezoids.add(
              new Trapezoid(
                  level,
                  owner,
                  Polygon.of(
                      left.at(bottom),
                      bottom,
                      right.at(bottom),
                      bottom,
                      right.at(top),
                      top,
                      left.at(top),
                      top)));
        }
        owner = owner(inside);
        from = i;
      }
    }
  }

  /** Returns the last region that holds a point inside its boundary and in none of its holes. */
  private static int owner(BitSet[] inside) {
    int region = inside.length - 1;
    while (region >= 0 && inside[region].length() != 1) {
      region--;
    }
    return region;
  }

  /** Returns the pieces of one region that no later one covers. */
  List<Polygon> pieces(int region) {
    return trapezoids.stream()
        .filter(piece -> piece.region() == region)
        .map(Trapezoid::shape)
        .toList();
  }

  /** Returns points that integrate polynomials up to degree four exactly. */
  List<Fibre> gaussPoints() {
    double[] at = Quadrature.GAUSS_3.points();
    double[] weights = Quadrature.GAUSS_3.weights();
    List<Fibre> points = new ArrayList<>();
    for (Trapezoid piece : trapezoids) {
      Polygon shape = piece.shape();
      double height = shape.corner(3).z() - shape.corner(0).z();
      for (int i = 0; i < 9; i++) {
        PlanePoint left = shape.corner(0).towards(shape.corner(3), at[i / 3]);
        PlanePoint right = shape.corner(1).towards(shape.corner(2), at[i / 3]);
        double area = weights[i / 3] * weights[i % 3] * height * (right.y() - left.y());
        points.add(
            new Fibre(
                left.towards(right, at[i % 3]).y(),
                left.z(),
                area,
                0,
                0,
                regions.get(piece.region()).material(),
                0));
      }
    }
    return points;
  }
}
