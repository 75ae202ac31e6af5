package org.hingeworks.scenes.frames;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Unit;
import org.hingeworks.results.Schema;
import org.hingeworks.scenes.draw.Glyph;
import org.hingeworks.scenes.draw.Key;
import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.space.Scene;

/** Draws one section force along the members, with a moment on the side that it stretches. */
final class Diagram {
  private static final int FEW = 100;
  private final Scene scene;
  private final Pose pose;
  private final String force;
  private final double[] values;
  private final Unit unit;

  /** The largest value at any step, so that diagrams of different steps compare. */
  private final double peak;

  Diagram(Scene scene, Pose pose, RunResults results, String force, int step) {
    this.scene = scene;
    this.pose = pose;
    this.force = force;
    values = results.values(DeformedScene.FORCES, force, step);
    unit = results.unit(DeformedScene.FORCES, force);
    peak =
        Schema.extremesOf(force).stream()
            .flatMapToDouble(
                end ->
                    Arrays.stream(results.values(Schema.envelopeOf(DeformedScene.FORCES), end, 0)))
            .map(Math::abs)
            .max()
            .orElse(0);
  }

  void add(List<Skeleton.Station> stations, Set<Selectable> selected) {
    DoubleSummaryStatistics range =
        stations.stream().mapToDouble(station -> values[station.row()]).summaryStatistics();
    if (stations.isEmpty()) {
      return;
    }
    scene.explain(
        new Key(
            Glyph.SQUARE,
            Palette.VERMILION,
            force + " up to " + unit.format(Math.max(0, range.getMax()))));
    scene.explain(
        new Key(Glyph.SQUARE, Palette.BLUE, "down to " + unit.format(Math.min(0, range.getMin()))));
    Map<Skeleton.Bar, List<Skeleton.Station>> byBar =
        stations.stream()
            .collect(
                Collectors.groupingBy(
                    Skeleton.Station::bar, LinkedHashMap::new, Collectors.toList()));
    double reach =
        Math.min(
            0.08 * scene.extent().size(),
            0.3
                * byBar.keySet().stream()
                    .mapToDouble(bar -> bar.from() + bar.length())
                    .max()
                    .orElse(0));
    double perUnit = peak < 1e-6 ? 0 : reach / peak;
    byBar.forEach(
        (bar, own) -> addBar(bar, own, perUnit, byBar.size() < FEW ? 8 : own.size() > 2 ? 4 : 1));
    stations.stream()
        .filter(
            station ->
                selected.contains(station.bar().member())
                    || byBar.size() < FEW && Math.abs(values[station.row()]) > 0.02 * peak)
        .sorted(
            Comparator.comparing(
                    (Skeleton.Station station) -> !selected.contains(station.bar().member()))
                .thenComparingDouble(station -> -Math.abs(values[station.row()])))
        .forEach(station -> addLabel(station, perUnit));
  }

  /** A value stands a little inside its element, so that it is clear whose it is at a joint. */
  private void addLabel(Skeleton.Station station, double perUnit) {
    double value = values[station.row()];
    Vector3 away = side(station.bar()).times(Math.signum(value));
    Vector3 foot = pose.point(station.bar(), Math.max(0.18, Math.min(0.82, station.share())));
    scene.label(
        foot.plus(away.times(0.8 * perUnit * Math.abs(value))),
        Numbers.brief(unit.fromSi(Math.abs(value) < 1e-7 * peak ? 0 : value)),
        Palette.mix(value > 0 ? Palette.VERMILION : Palette.BLUE, Palette.INK, 0.4),
        away);
  }

  private Vector3 side(Skeleton.Bar bar) {
    return force.equals("Mz")
        ? bar.axes().y().times(-1)
        : force.equals("Vy") ? bar.axes().y() : bar.axes().z();
  }

  private void addBar(Skeleton.Bar bar, List<Skeleton.Station> own, double perUnit, int parts) {
    double from = own.size() == 1 ? 0 : own.get(0).share();
    double to = own.size() == 1 ? 1 : own.get(own.size() - 1).share();
    double[] shares =
        IntStream.rangeClosed(0, parts).mapToDouble(i -> from + (to - from) * i / parts).toArray();
    List<Vector3> feet = pose.along(bar, shares);
    Vector3 up = side(bar).times(perUnit);
    for (int i = 0; i < parts && from < to; i++) {
      double a = between(own, shares[i]);
      double b = between(own, shares[i + 1]);
      if (a * b < 0) {
        Vector3 zero = feet.get(i).plus(feet.get(i + 1).minus(feet.get(i)).times(a / (a - b)));
        addPiece(feet.get(i), zero, up.times(a), Vector3.ZERO, a);
        addPiece(zero, feet.get(i + 1), Vector3.ZERO, up.times(b), b);
      } else {
        addPiece(feet.get(i), feet.get(i + 1), up.times(a), up.times(b), a + b);
      }
    }
  }

  private void addPiece(Vector3 start, Vector3 end, Vector3 atStart, Vector3 atEnd, double sign) {
    if (Math.abs(sign) > 1e-3 * peak) {
      int colour = sign > 0 ? Palette.VERMILION : Palette.BLUE;
      scene.face(
          List.of(start, start.plus(atStart), end.plus(atEnd), end),
          Palette.mix(colour, Palette.PAPER, 0.55),
          Vector3.ZERO,
          null);
    }
  }

  /** The polynomial through the stations, which is exact under a uniform load. */
  private double between(List<Skeleton.Station> own, double share) {
    double sum = 0;
    for (Skeleton.Station station : own) {
      double term = values[station.row()];
      for (Skeleton.Station other : own) {
        term *=
            other.share() == station.share()
                ? 1
                : (share - other.share()) / (station.share() - other.share());
      }
      sum += term;
    }
    return sum;
  }
}
