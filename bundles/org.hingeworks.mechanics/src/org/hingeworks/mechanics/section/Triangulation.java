package org.hingeworks.mechanics.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.material.Material;

/** Six-node triangles that cover the regions of a section and meet node to node. */
final class Triangulation {
  private static final double NEAR = 1e-5;
  private static final int MOST_SQUARES = 500;

  /** A triangle whose nodes are three corners, and then the middles of the sides from them. */
  record Triangle(int[] nodes, Polygon shape, Material material) {}

  final List<Triangle> triangles = new ArrayList<>();
  private final Slices slices;
  private final double[][] stations;
  private final Map<Long, Integer> numbers = new HashMap<>();

  Triangulation(List<Region> regions, Slices coarse) {
    double area = coarse.trapezoids.stream().mapToDouble(piece -> piece.shape().area()).sum();
    double perimeter =
        regions.stream()
            .flatMap(region -> region.rings().stream())
            .mapToDouble(Polygon::perimeter)
            .sum();
    // Two thirds of the mean thickness of the walls resolves their ends and junctions.
    double spacing =
        Math.max(
            Math.sqrt(area / MOST_SQUARES), Math.min(coarse.size / 10, 4 * area / (3 * perimeter)));
    slices = new Slices(regions, spacing);
    DoubleStream.Builder[] corners = new DoubleStream.Builder[slices.levels.length];
    Arrays.setAll(corners, level -> DoubleStream.builder());
    for (Slices.Trapezoid piece : slices.trapezoids) {
      for (int i = 0; i < 4; i++) {
        corners[piece.level() + i / 2].add(piece.shape().corner(i).y());
      }
    }
    stations = new double[corners.length][];
    Arrays.setAll(
        stations, level -> Slices.spaced(corners[level].build(), spacing, NEAR * coarse.size));
    slices.trapezoids.forEach(piece -> cover(piece, regions.get(piece.region()).material()));
  }

  int nodeCount() {
    return numbers.size();
  }

  /** Zips the stations of the lower and the upper line together, by the shorter diagonals. */
  private void cover(Slices.Trapezoid piece, Material material) {
    int level = piece.level();
    Station low = station(level, piece.shape().corner(0));
    Station high = station(level + 1, piece.shape().corner(3));
    int lowEnd = station(level, piece.shape().corner(1)).index();
    int highEnd = station(level + 1, piece.shape().corner(2)).index();
    while (low.index() < lowEnd || high.index() < highEnd) {
      boolean below =
          high.index() >= highEnd
              || low.index() < lowEnd
                  && Math.abs(at(low.next()).y() - at(high).y())
                      < Math.abs(at(high.next()).y() - at(low).y());
      add(material, low, below ? low.next() : high.next(), high);
      low = below ? low.next() : low;
      high = below ? high : high.next();
    }
  }

  private record Station(int level, int index) {
    Station next() {
      return new Station(level, index + 1);
    }
  }

  private Station station(int level, PlanePoint corner) {
    int found = Arrays.binarySearch(stations[level], corner.y() + 0.01 * NEAR * slices.size);
    return new Station(level, found >= 0 ? found : -found - 2);
  }

  private PlanePoint at(Station station) {
    return new PlanePoint(
        stations[station.level()][station.index()], slices.levels[station.level()]);
  }

  private void add(Material material, Station... corners) {
    int[] nodes = new int[6];
    for (int i = 0; i < 3; i++) {
      nodes[i] = number(-1 - ((long) corners[i].level() << Integer.SIZE | corners[i].index()));
    }
    for (int i = 0; i < 3; i++) {
      int other = nodes[(i + 1) % 3];
      nodes[3 + i] =
          number((long) Math.min(nodes[i], other) << Integer.SIZE | Math.max(nodes[i], other));
    }
    triangles.add(
        new Triangle(
            nodes, new Polygon(List.of(at(corners[0]), at(corners[1]), at(corners[2]))), material));
  }

  private int number(long key) {
    return numbers.computeIfAbsent(key, unused -> numbers.size());
  }

  /** Returns for each node one node of the connected body to which it belongs. */
  int[] bodies() {
    int[] parents = IntStream.range(0, nodeCount()).toArray();
    for (Triangle triangle : triangles) {
      for (int node : triangle.nodes()) {
        parents[root(parents, node)] = root(parents, triangle.nodes()[0]);
      }
    }
    return IntStream.range(0, parents.length).map(node -> root(parents, node)).toArray();
  }

  private static int root(int[] parents, int node) {
    int at = node;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
