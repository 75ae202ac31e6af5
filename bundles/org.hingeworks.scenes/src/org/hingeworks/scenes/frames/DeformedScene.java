package org.hingeworks.scenes.frames;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;
import org.hingeworks.scenes.draw.Glyph;
import org.hingeworks.scenes.draw.Key;
import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.draw.Rounding;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.space.BoundingBox;
import org.hingeworks.scenes.space.Scene;

/** Draws a frame at a step, with its hinges or its forces, or in one of its modes. */
public record DeformedScene(Skeleton skeleton, RunResults results, Slice slice) {
  /** The field of section forces. */
  public static final String FORCES = Schema.MEMBER_FORCES.id();

  /** The field of the motions of nodes. */
  public static final String MOTIONS = Schema.DISPLACEMENTS.id();

  private static final String HINGES = Schema.HINGES.id();
  private static final String RATIOS = Schema.MEMBER_RATIOS.id();
  private static final List<Key> BANDS =
      List.of(
          new Key(Glyph.DASH, Palette.SKY, "up to 0.5"),
          new Key(Glyph.DASH, Palette.GREEN, "to 0.8"),
          new Key(Glyph.DASH, Palette.ORANGE, "to 1"),
          new Key(Glyph.DASH, Palette.VERMILION, "above 1"));
  private static final double USUAL_SHARE = 0.07;
  private static final int FEW = 300;
  private static final Key YIELDED = new Key(Glyph.RING, Palette.ORANGE, "yielded");
  private static final Key HINGE = new Key(Glyph.DOT, Palette.VERMILION, "full hinge");
  private static final Key ABSENT = new Key(Glyph.DIAMOND, Palette.SKY, "member absent");
  private static final Key SUPPORT = new Key(Glyph.SQUARE, Palette.GREEN, "");

  /** Returns a round magnification that makes the analysis's largest motion easy to see. */
  public double usualScale() {
    String envelope = Schema.envelopeOf(MOTIONS);
    double largest =
        Variable.TRANSLATION.names().stream()
            .flatMap(column -> Schema.extremesOf(column).stream())
            .flatMapToDouble(column -> Arrays.stream(results.values(envelope, column, 0)))
            .map(Math::abs)
            .max()
            .orElse(0);
    return largest == 0
        ? 1
        : Math.min(
            1e4,
            Math.max(
                1,
                Rounding.up(0.5 * USUAL_SHARE * BoundingBox.of(skeleton.nodes).size() / largest)));
  }

  /** Returns the results of solids that can be drawn as contours. */
  public List<String> contours() {
    return Contours.columns(results);
  }

  /**
   * Returns the scene of a step. It draws a column of the forces or of the {@link #contours}, and
   * writes the forces at the selected members. Without a column it draws hinges, and the von Mises
   * stress.
   */
  public Scene atStep(int step, double scale, Optional<String> column, Set<Selectable> selected) {
    Optional<String> contour = column.filter(contours()::contains);
    Optional<String> force = contour.isPresent() ? Optional.empty() : column;
    Pose pose =
        new Pose(
            skeleton,
            results.vectors(MOTIONS, Variable.TRANSLATION, step),
            results.vectors(MOTIONS, Variable.ROTATION, step),
            scale);
    List<Skeleton.Station> stations = skeleton.stations(results, FORCES);
    if (!stations.isEmpty()) {
      pose.freeEnds(
          stations,
          results.values(FORCES, Variable.BENDING_MOMENT.along("y"), step),
          results.values(FORCES, Variable.BENDING_MOMENT.along("z"), step));
    }
    String size = scale == 0 ? "undeformed" : "motion \u00d7 " + Numbers.brief(scale);
    Scene scene =
        new Scene(
            subject(),
            results.analysis() + ": " + results.describe(step) + "; " + size,
            slice.extent(skeleton.nodes));
    Set<Selectable> absent = new HashSet<>(absent(results));
    // A member that breaks during the analysis is there for as long as it carries anything.
    stations.stream()
        .filter(
            station ->
                absent.contains(station.bar().member())
                    && (step == 0 && hasFractured(station.bar().member())
                        || carries(station, step)))
        .forEach(station -> absent.remove(station.bar().member()));
    List<Skeleton.Bar> bars = present(scene, pose, absent);
    Set<Selectable> solids =
        new Contours(skeleton, pose, results)
            .add(scene, bars, step, contour.orElse(Contours.USUAL));
    // Lines at rest would lie over the contours.
    List<Skeleton.Bar> others =
        bars.stream().filter(bar -> !solids.contains(bar.member())).toList();
    addFrame(scene, pose, bars, force.isEmpty() ? others : List.of(), solids);
    if (force.isPresent()) {
      new Diagram(scene, pose, results, force.get(), step).add(within(stations, bars), selected);
    } else {
      addHinges(scene, pose, within(skeleton.stations(results, HINGES), others), step);
    }
    return scene;
  }

  /** Returns the limits that members are held to. */
  public List<String> limits() {
    return results.has(RATIOS)
        ? results.rows(RATIOS).stream().map(row -> row.get(1)).distinct().toList()
        : List.of();
  }

  /** Colours each member by its largest ratio of demand to capacity in the whole analysis. */
  public Scene rated(String limit) {
    Map<Selectable, Double> ratios = new HashMap<>();
    double[] values = results.values(RATIOS, Variable.RATIO.id(), 0);
    IntStream.range(0, values.length)
        .filter(row -> results.rows(RATIOS).get(row).get(1).equals(limit))
        .forEach(
            row ->
                ratios.put(Selectable.member(results.rows(RATIOS).get(row).get(0)), values[row]));
    Scene scene =
        new Scene(
            subject(),
            results.analysis() + ": largest ratios of " + limit,
            slice.extent(skeleton.nodes));
    BANDS.forEach(scene::explain);
    List<Skeleton.Bar> bars = skeleton.barsIn(slice);
    for (Skeleton.Bar bar : bars) {
      double ratio = ratios.getOrDefault(bar.member(), Double.NaN);
      Vector3 start = skeleton.nodes.get(bar.start());
      Vector3 end = skeleton.nodes.get(bar.end());
      int colour =
          Double.isNaN(ratio)
              ? Palette.FAINT
              : BANDS.get(ratio > 1 ? 3 : ratio > 0.8 ? 2 : ratio > 0.5 ? 1 : 0).colour();
      scene.line(
          List.of(start, end),
          colour,
          (bars.size() < FEW ? 3 : 1.2) * (ratio > 1 ? 1.7 : 1),
          bar.member());
      if (bar.from() == 0 && !Double.isNaN(ratio) && (bars.size() < FEW / 3 || ratio > 1)) {
        scene.label(
            start.plus(end).times(0.5),
            Numbers.rounded(Math.rint(100 * ratio) / 100, 4),
            Palette.INK);
      }
    }
    return scene;
  }

  /** Returns the scene of a mode that has swung by a share from -1 to 1. */
  public Scene inMode(Shapes shapes, String mode, double swing) {
    Scene scene =
        new Scene(
            subject(),
            results.analysis() + ": " + shapes.describe(mode),
            slice.extent(skeleton.nodes));
    Pose pose =
        shapes.pose(skeleton, mode, swing * USUAL_SHARE * BoundingBox.of(skeleton.nodes).size());
    List<Skeleton.Bar> bars = present(scene, pose, absent(results));
    addFrame(scene, pose, bars, bars, Set.of());
    return scene;
  }

  /** Returns the members that are gone at the end of an analysis, or of the last one with steps. */
  private static Set<Selectable> absent(RunResults analysis) {
    if (analysis.lastStep() < 0) {
      return analysis
          .ending()
          .after()
          .map(analysis.run()::analysis)
          .map(DeformedScene::absent)
          .orElse(Set.of());
    }
    List<List<String>> rows =
        analysis.has(Schema.ABSENT.id()) ? analysis.rows(Schema.ABSENT.id()) : List.of();
    return rows.stream().map(row -> Selectable.member(row.get(0))).collect(Collectors.toSet());
  }

  private boolean hasFractured(Selectable member) {
    return results.has(Schema.FRACTURES.id())
        && results.rows(Schema.FRACTURES.id()).contains(List.of(member.name()));
  }

  private boolean carries(Skeleton.Station station, int step) {
    return results.columns(FORCES).stream()
        .anyMatch(column -> results.values(FORCES, column, step)[station.row()] != 0);
  }

  /** Returns the elements to draw, and shows where those of absent members would be. */
  private List<Skeleton.Bar> present(Scene scene, Pose pose, Set<Selectable> absent) {
    Map<Boolean, List<Skeleton.Bar>> gone =
        skeleton.barsIn(slice).stream()
            .collect(Collectors.partitioningBy(bar -> absent.contains(bar.member())));
    for (Skeleton.Bar bar : gone.getOrDefault(true, List.of())) {
      scene.sign(pose.point(bar, 0.5), ABSENT, 3, bar.member(), "not in the frame");
    }
    return gone.getOrDefault(false, List.of());
  }

  private String subject() {
    return results.run().modelFile() + " " + slice.name();
  }

  private static List<Skeleton.Station> within(
      List<Skeleton.Station> stations, List<Skeleton.Bar> bars) {
    BitSet shown = new BitSet();
    bars.forEach(bar -> shown.set(bar.index()));
    return stations.stream().filter(station -> shown.get(station.bar().index())).toList();
  }

  private void addFrame(
      Scene scene,
      Pose pose,
      List<Skeleton.Bar> bars,
      List<Skeleton.Bar> atRest,
      Set<Selectable> coloured) {
    boolean few = bars.size() < FEW;
    int parts = few ? 10 : 3;
    double[] shares =
        IntStream.rangeClosed(0, parts).mapToDouble(i -> (double) i / parts).toArray();
    for (Skeleton.Bar bar : few ? atRest : List.<Skeleton.Bar>of()) {
      scene.line(
          skeleton.path(bar).stream().map(skeleton.nodes::get).toList(), Palette.FAINT, 1.5, null);
    }
    for (Skeleton.Bar bar : bars) {
      boolean hidden = coloured.contains(bar.member()) && Symbols.isFine(bar.length(), scene);
      addElement(scene, pose, bar, shares, hidden ? 0 : few ? 2 : 1);
    }
    addNodes(scene, pose, few ? 4 : 2.5);
  }

  /**
   * Adds the nodes, with a sign of the given size at each support. Other nodes have none, but can
   * be pointed at.
   */
  private void addNodes(Scene scene, Pose pose, double size) {
    Set<List<String>> supports =
        Set.copyOf(
            results.has(Schema.REACTIONS.id()) ? results.rows(Schema.REACTIONS.id()) : List.of());
    for (int node = 0; node < skeleton.nodes.size(); node++) {
      String name = skeleton.names.get(node);
      if (slice.holds(skeleton.nodes.get(node))) {
        scene.sign(
            pose.node(node),
            SUPPORT,
            supports.contains(List.of(name)) ? size : 0,
            Selectable.node(name),
            "");
      }
    }
  }

  private void addElement(Scene scene, Pose pose, Skeleton.Bar bar, double[] shares, double width) {
    if (skeleton.outlines.containsKey(bar.member())) {
      scene.line(
          skeleton.path(bar).stream().map(pose::node).toList(),
          Palette.MUTED,
          width / 2,
          bar.member());
    } else {
      scene.line(pose.along(bar, shares), Palette.INK, width, bar.member());
    }
  }

  /**
   * A sign stands a little inside its element, so that those at a joint do not cover each other.
   */
  private void addHinges(Scene scene, Pose pose, List<Skeleton.Station> stations, int step) {
    if (stations.isEmpty()) {
      return;
    }
    scene.explain(YIELDED);
    scene.explain(HINGE);
    double[] shares = results.values(HINGES, Variable.YIELDED_SHARE.id(), step);
    double[] aboutY = results.values(HINGES, Variable.PLASTIC_ROTATION.along("y"), step);
    double[] aboutZ = results.values(HINGES, Variable.PLASTIC_ROTATION.along("z"), step);
    List<List<String>> rows = results.rows(HINGES);
    for (Skeleton.Station station : stations) {
      int row = station.row();
      if (shares[row] > 0) {
        String words =
            rows.get(row).get(1)
                + ": "
                + Math.round(100 * shares[row])
                + " % yielded\nplastic rotation y "
                + Numbers.brief(aboutY[row])
                + ", z "
                + Numbers.brief(aboutZ[row])
                + " rad";
        scene.sign(
            pose.point(station.bar(), Math.max(0.08, Math.min(0.92, station.share()))),
            shares[row] >= Hinge.HINGE_SHARE ? HINGE : YIELDED,
            Math.max(2.2, Math.min(5.5, 70 / Math.sqrt(stations.size()))),
            station.bar().member(),
            words);
      }
    }
  }
}
