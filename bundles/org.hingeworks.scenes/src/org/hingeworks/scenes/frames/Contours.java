package org.hingeworks.scenes.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.scenes.draw.Glyph;
import org.hingeworks.scenes.draw.Item;
import org.hingeworks.scenes.draw.Key;
import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.space.Scene;

/**
 * Colours solids by their von Mises stress: one cell for each point, without smoothing. Infills get
 * one plain colour.
 */
record Contours(Skeleton skeleton, Pose pose, RunResults results) {
  private static final String FIELD = "solids";
  private static final String INFILLS = "panels";
  private static final String COLUMN = "mises";
  private static final int BANDS = 6;

  void add(Scene scene, List<Skeleton.Bar> bars, int step) {
    addInfills(scene, bars);
    if (!results.has(FIELD)) {
      return;
    }
    double[] stresses = results.values(FIELD, COLUMN, step);
    double band = Arrays.stream(stresses).max().orElse(0) / BANDS;
    for (int i = 0; i < BANDS && band > 0; i++) {
      scene.explain(
          new Key(
              Glyph.SQUARE,
              colour(i),
              (i == 0 ? "von Mises to " : "to ")
                  + results.unit(FIELD, COLUMN).format((i + 1) * band)));
    }
    List<List<String>> rows = results.rows(FIELD);
    Map<Item, List<Integer>> byMember =
        IntStream.range(0, rows.size())
            .boxed()
            .collect(Collectors.groupingBy(row -> Item.member(rows.get(row).get(0))));
    for (Skeleton.Bar bar : bars) {
      List<Integer> own = byMember.getOrDefault(bar.member(), List.of());
      for (int row : own) {
        int level = band > 0 ? (int) Math.min(BANDS - 1, stresses[row] / band) : 0;
        scene.face(
            cell(bar, numbers(rows.get(row)), numbers(rows.get(own.get(own.size() - 1)))),
            colour(level),
            Vector3.ZERO,
            bar.member());
      }
    }
  }

  private void addInfills(Scene scene, List<Skeleton.Bar> bars) {
    Set<Item> infills =
        (results.has(INFILLS) ? results.rows(INFILLS) : List.<List<String>>of())
            .stream().map(row -> Item.member(row.get(0))).collect(Collectors.toSet());
    for (Skeleton.Bar bar : bars) {
      if (infills.contains(bar.member())) {
        List<Vector3> corners = skeleton.path(bar).stream().limit(4).map(pose::node).toList();
        scene.face(corners, Symbols.PANEL.colour(), Vector3.ZERO, bar.member());
        scene.explain(Symbols.PANEL);
      }
    }
  }

  private static int colour(int level) {
    return Palette.signed((level + 0.5) / BANDS);
  }

  /** A point's place is its number along each of two edges, from 1. */
  private static int[] numbers(List<String> row) {
    return Arrays.stream(row.get(1).split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  private List<Vector3> cell(Skeleton.Bar bar, int[] at, int[] counts) {
    List<Vector3> p = skeleton.path(bar).stream().map(pose::node).toList();
    List<Vector3> cell = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      double s = (at[0] - 1.0 + (corner + 1) / 2 % 2) / counts[0];
      double t = (at[1] - 1.0 + corner / 2) / counts[1];
      cell.add(
          p.get(0)
              .times((1 - s) * (1 - t))
              .plus(p.get(1).times(s * (1 - t)))
              .plus(p.get(2).times(s * t))
              .plus(p.get(3).times((1 - s) * t)));
    }
    return cell;
  }
}
