package org.hingeworks.scenes.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Unit;
import org.hingeworks.scenes.draw.Glyph;
import org.hingeworks.scenes.draw.Key;
import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.space.Scene;

/**
 * Colours solids by one of their results. Where solids of one family meet, they take the mean of
 * their values. The bands cover the values at the Gauss points, and the outermost take what is
 * beyond. Infills get one plain colour.
 */
record Contours(Skeleton skeleton, Pose pose, RunResults results) {
  static final String USUAL = "mises";
  private static final String FIELD = "solids";
  private static final String INFILLS = "panels";

  /** A point of a family's grids, at rest and to within a micrometre. */
  private record Spot(String family, long x, long y, long z) {}

  private record Vertex(Vector3 at, double value) {}

  /** Returns the results that can be shown: all but the x, y and z of a point. */
  static List<String> columns(RunResults results) {
    return results.has(FIELD)
        ? results.columns(FIELD).stream().filter(column -> !column.matches("[xyz]")).toList()
        : List.of();
  }

  /** Returns the solids that it has coloured. */
  Set<Selectable> add(Scene scene, List<Skeleton.Bar> bars, int step, String column) {
    addInfills(scene, bars);
    List<Patch> patches = results.has(FIELD) ? patches(bars, step, column) : List.of();
    if (patches.isEmpty()) {
      return Set.of();
    }
    Vertex least = extreme(patches, -1);
    Vertex most = extreme(patches, 1);
    Unit unit = results.unit(FIELD, column);
    Bands bands = Bands.covering(least.value(), most.value(), unit.size());
    String lead = (column + " " + unit.symbol()).strip() + ": ";
    for (int band = 0; band < bands.count(); band++) {
      String from = band == 0 ? lead + Numbers.brief(unit.fromSi(bands.limit(0))) + " " : "";
      String to = "to " + Numbers.brief(unit.fromSi(bands.limit(band + 1)));
      scene.explain(new Key(Glyph.SQUARE, bands.colour(band), from + to));
    }
    average(patches);
    patches.forEach(patch -> paint(scene, patch, bands));
    if (most.value() > least.value()) {
      mark(scene, least, Glyph.RING, "min " + unit.format(least.value()));
      mark(scene, most, Glyph.DIAMOND, "max " + unit.format(most.value()));
    }
    return patches.stream().map(patch -> patch.bar.member()).collect(Collectors.toSet());
  }

  private void addInfills(Scene scene, List<Skeleton.Bar> bars) {
    Set<Selectable> infills =
        (results.has(INFILLS) ? results.rows(INFILLS) : List.<List<String>>of())
            .stream().map(row -> Selectable.member(row.get(0))).collect(Collectors.toSet());
    for (Skeleton.Bar bar : bars) {
      if (infills.contains(bar.member())) {
        List<Vector3> corners = skeleton.path(bar).stream().limit(4).map(pose::node).toList();
        scene.face(corners, Symbols.PANEL.colour(), Vector3.ZERO, bar.member());
        scene.explain(Symbols.PANEL);
      }
    }
  }

  private static void mark(Scene scene, Vertex point, Glyph glyph, String words) {
    scene.sign(point.at(), new Key(glyph, Palette.GREEN, words), 4, null, words);
  }

  /** The place of a point is its number along each of two edges, from 1. */
  private List<Patch> patches(List<Skeleton.Bar> bars, int step, String column) {
    double[] values = results.values(FIELD, column, step);
    List<List<String>> rows = results.rows(FIELD);
    Map<Selectable, List<Integer>> byMember =
        IntStream.range(0, rows.size())
            .boxed()
            .collect(Collectors.groupingBy(row -> Selectable.member(rows.get(row).get(0))));
    IntFunction<int[]> numbers =
        row -> Arrays.stream(rows.get(row).get(1).split(" ")).mapToInt(Integer::parseInt).toArray();
    List<Patch> patches = new ArrayList<>();
    for (Skeleton.Bar bar : bars) {
      List<Integer> own = byMember.getOrDefault(bar.member(), List.of());
      if (!own.isEmpty()) {
        int[] counts = numbers.apply(own.get(own.size() - 1));
        double[][] atPoints = new double[counts[0]][counts[1]];
        for (int row : own) {
          int[] at = numbers.apply(row);
          atPoints[at[0] - 1][at[1] - 1] = values[row];
        }
        patches.add(new Patch(bar, atPoints));
      }
    }
    return patches;
  }

  private List<Vector3> corners(Patch patch, IntFunction<Vector3> places) {
    return skeleton.path(patch.bar).stream().map(places::apply).toList();
  }

  /** Returns the Gauss point of the highest value (1) or the lowest (-1). */
  private Vertex extreme(List<Patch> patches, int sense) {
    Vertex best = new Vertex(Vector3.ZERO, -sense * Double.POSITIVE_INFINITY);
    for (Patch patch : patches) {
      for (int i = 1; i < patch.values.length - 1; i++) {
        for (int j = 1; j < patch.values[i].length - 1; j++) {
          if (sense * (patch.values[i][j] - best.value()) > 0) {
            best = new Vertex(patch.place(corners(patch, pose::node), i, j), patch.values[i][j]);
          }
        }
      }
    }
    return best;
  }

  private void average(List<Patch> patches) {
    Map<Spot, DoubleSummaryStatistics> met = new HashMap<>();
    List<Runnable> settings = new ArrayList<>();
    for (Patch patch : patches) {
      String family = patch.bar.member().name().split("\\[")[0];
      List<Vector3> corners = corners(patch, skeleton.nodes::get);
      int width = patch.values[0].length;
      for (int k = 0; k < patch.values.length * width; k++) {
        double[] row = patch.values[k / width];
        int j = k % width;
        Vector3 at = patch.place(corners, k / width, j);
        DoubleSummaryStatistics all =
            met.computeIfAbsent(
                new Spot(family, micro(at.x()), micro(at.y()), micro(at.z())),
                key -> new DoubleSummaryStatistics());
        all.accept(row[j]);
        settings.add(() -> row[j] = all.getAverage());
      }
    }
    settings.forEach(Runnable::run);
  }

  /** The offset keeps round coordinates away from where rounding turns. */
  private static long micro(double metres) {
    return Math.round(1e6 * metres + 0.1234);
  }

  /** A solid within one band is one face, which keeps large pictures small. */
  private void paint(Scene scene, Patch patch, Bands bands) {
    List<Vector3> corners = corners(patch, pose::node);
    double[][] v = patch.values;
    int first = bands.of(v[0][0]);
    if (Arrays.stream(v).flatMapToDouble(Arrays::stream).allMatch(x -> bands.of(x) == first)) {
      scene.face(corners.subList(0, 4), bands.colour(first), Vector3.ZERO, patch.bar.member());
      return;
    }
    int width = v[0].length - 1;
    for (int k = 0; k < (v.length - 1) * width; k++) {
      List<Vertex> cell = new ArrayList<>();
      for (int corner = 0; corner < 4; corner++) {
        int i = k / width + (corner + 1) / 2 % 2;
        int j = k % width + corner / 2;
        cell.add(new Vertex(patch.place(corners, i, j), v[i][j]));
      }
      paint(scene, cell, bands, patch.bar.member());
    }
  }

  /** Cuts a cell up at the limits of the bands. */
  private static void paint(Scene scene, List<Vertex> cell, Bands bands, Selectable member) {
    IntSummaryStatistics span =
        cell.stream().mapToInt(vertex -> bands.of(vertex.value())).summaryStatistics();
    List<Vertex> left = cell;
    for (int band = span.getMin(); band <= span.getMax(); band++) {
      List<Vertex> piece = band == span.getMax() ? left : clip(left, bands.limit(band + 1), -1);
      left = clip(left, bands.limit(band + 1), 1);
      if (piece.size() > 2) {
        scene.face(
            piece.stream().map(Vertex::at).toList(), bands.colour(band), Vector3.ZERO, member);
      }
    }
  }

  /** Returns the part of a polygon above a value (1), or below it (-1). */
  private static List<Vertex> clip(List<Vertex> polygon, double limit, int side) {
    List<Vertex> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Vertex from = polygon.get(i);
      Vertex to = polygon.get((i + 1) % polygon.size());
      if (side * (from.value() - limit) >= 0) {
        kept.add(from);
      }
      if ((from.value() - limit) * (to.value() - limit) < 0) {
        double share = (limit - from.value()) / (to.value() - from.value());
        kept.add(new Vertex(from.at().plus(to.at().minus(from.at()).times(share)), limit));
      }
    }
    return kept;
  }
}
