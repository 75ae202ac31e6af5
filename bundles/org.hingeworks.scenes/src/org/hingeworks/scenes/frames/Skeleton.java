package org.hingeworks.scenes.frames;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Unit;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.scenes.draw.Item;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.runs.SavedRun;

/** The nodes and elements of a run, before they move. */
public final class Skeleton {
  /**
   * An element between two nodes, which are indices.
   *
   * @param from the distance along its member at which it starts
   */
  record Bar(
      int index,
      Item member,
      int start,
      int end,
      Axes axes,
      double from,
      double length,
      boolean bends) {}

  /** A row of results that belongs to a place along an element, from 0 to 1. */
  record Station(Bar bar, double share, int row) {}

  final List<Vector3> nodes;
  final List<String> names;
  final List<Bar> bars = new ArrayList<>();

  /** The nodes round each member that is a panel. */
  final Map<Item, List<Integer>> outlines = new HashMap<>();

  private final Unit length;
  private final Map<List<String>, Bar> byKeys = new HashMap<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<List<List<String>>, List<Station>> stations = new IdentityHashMap<>();

  public Skeleton(SavedRun run) {
    RunResults model = run.model();
    nodes = model.vectors("nodes", "", 0);
    names = model.rows("nodes").stream().map(row -> row.get(0)).toList();
    length = model.unit("nodes", "x");
    names.forEach(name -> indices.put(name, indices.size()));
    for (List<String> row :
        model.has("outlines") ? model.rows("outlines") : List.<List<String>>of()) {
      outlines.put(Item.member(row.get(0)), row.stream().skip(1).map(this::node).toList());
    }
    List<Vector3> depths = model.vectors("elements", "depth_", 0);
    double[] bends = model.values("elements", "bends", 0);
    List<String> keys = model.keyNames("elements");
    Map<String, Double> covered = new HashMap<>();
    for (List<String> row : model.rows("elements")) {
      int start = node(row.get(keys.indexOf("start")));
      int end = node(row.get(keys.indexOf("end")));
      Vector3 chord = nodes.get(end).minus(nodes.get(start));
      Vector3 depth = depths.get(bars.size());
      Axes axes =
          chord.cross(depth).length() > 0
              ? Axes.of(chord, depth)
              : new Axes(Vector3.X, Vector3.Y, Vector3.Z);
      Bar bar =
          new Bar(
              bars.size(),
              Item.member(row.get(0)),
              start,
              end,
              axes,
              covered.getOrDefault(row.get(0), 0.0),
              chord.length(),
              bends[bars.size()] > 0);
      covered.merge(row.get(0), chord.length(), Double::sum);
      bars.add(bar);
      byKeys.put(row.subList(0, 2), bar);
    }
  }

  int node(String name) {
    return Objects.requireNonNull(indices.get(name));
  }

  /** Returns the two nodes of an element, or those round a panel and back to the first. */
  List<Integer> path(Bar bar) {
    List<Integer> corners = outlines.get(bar.member());
    return corners == null
        ? List.of(bar.start(), bar.end())
        : IntStream.rangeClosed(0, 4).mapToObj(i -> corners.get(i % 4)).toList();
  }

  public List<Slice> slices() {
    return Slice.of(
        IntStream.range(0, nodes.size())
            .filter(i -> !names.get(i).contains("/"))
            .mapToObj(nodes::get)
            .toList(),
        length);
  }

  /** Returns the elements of those members whose two ends lie in a slice. */
  List<Bar> barsIn(Slice slice) {
    Set<Item> outside = new HashSet<>();
    for (Bar bar : bars) {
      if (IntStream.of(bar.start, bar.end)
          .anyMatch(node -> !names.get(node).contains("/") && !slice.holds(nodes.get(node)))) {
        outside.add(bar.member);
      }
    }
    return bars.stream().filter(bar -> !outside.contains(bar.member)).toList();
  }

  /** Places the rows of a field whose keys are a member, an element and, last, a distance. */
  synchronized List<Station> stations(RunResults results, String field) {
    if (!results.has(field)) {
      return List.of();
    }
    int element = results.keyNames(field).indexOf("element");
    return stations.computeIfAbsent(
        results.rows(field),
        rows ->
            IntStream.range(0, rows.size())
                .mapToObj(
                    row -> {
                      List<String> keys = rows.get(row);
                      Bar bar =
                          Objects.requireNonNull(
                              byKeys.get(List.of(keys.get(0), keys.get(element))));
                      double along =
                          length.toSi(Numbers.parse(keys.get(keys.size() - 1))) - bar.from;
                      return new Station(
                          bar,
                          bar.length == 0 ? 0.5 : Math.max(0, Math.min(1, along / bar.length)),
                          row);
                    })
                .toList());
  }
}
