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
import org.hingeworks.core.units.Unit;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.results.RowKey;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;
import org.hingeworks.scenes.draw.Selectable;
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
      Selectable member,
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
  final Map<Selectable, List<Integer>> outlines = new HashMap<>();

  private final Unit length;
  private final Set<String> inner;
  private final Map<List<String>, Bar> byKeys = new HashMap<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<List<List<String>>, List<Station>> stations = new IdentityHashMap<>();

  public Skeleton(SavedRun run) {
    RunResults model = run.model();
    nodes = model.vectors(Schema.NODES.id(), Variable.POSITION, 0);
    names = model.rows(Schema.NODES.id()).stream().map(row -> row.get(0)).toList();
    inner = model.innerNodes();
    length = model.unit(Schema.NODES.id(), Variable.POSITION.along("x"));
    names.forEach(name -> indices.put(name, indices.size()));
    model
        .outlines()
        .forEach(
            (member, corners) ->
                outlines.put(Selectable.member(member), corners.stream().map(this::node).toList()));
    List<Vector3> depths = model.vectors(Schema.ELEMENTS.id(), Variable.DEPTH, 0);
    double[] bends = model.values(Schema.ELEMENTS, Variable.BENDS, 0);
    Map<String, Double> covered = new HashMap<>();
    for (List<String> row : model.rows(Schema.ELEMENTS.id())) {
      int start = node(row.get(Schema.ELEMENTS.indexOf(RowKey.START)));
      int end = node(row.get(Schema.ELEMENTS.indexOf(RowKey.END)));
      Vector3 chord = nodes.get(end).minus(nodes.get(start));
      Vector3 depth = depths.get(bars.size());
      Axes axes =
          chord.cross(depth).length() > 0
              ? Axes.of(chord, depth)
              : new Axes(Vector3.X, Vector3.Y, Vector3.Z);
      Bar bar =
          new Bar(
              bars.size(),
              Selectable.member(row.get(0)),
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
        : IntStream.rangeClosed(0, corners.size())
            .mapToObj(i -> corners.get(i % corners.size()))
            .toList();
  }

  public List<Slice> slices() {
    return Slice.of(
        IntStream.range(0, nodes.size())
            .filter(i -> !inner.contains(names.get(i)))
            .mapToObj(nodes::get)
            .toList(),
        length);
  }

  /** Returns the elements of those members whose two ends lie in a slice. */
  List<Bar> barsIn(Slice slice) {
    Set<Selectable> outside = new HashSet<>();
    for (Bar bar : bars) {
      if (IntStream.of(bar.start, bar.end)
          .anyMatch(node -> !inner.contains(names.get(node)) && !slice.holds(nodes.get(node)))) {
        outside.add(bar.member);
      }
    }
    return bars.stream().filter(bar -> !outside.contains(bar.member)).toList();
  }

  /** Places the rows of a field that are places along elements. */
  synchronized List<Station> stations(RunResults results, String field) {
    if (!results.has(field)) {
      return List.of();
    }
    int element = RowKey.ELEMENT.indexIn(results.keyNames(field));
    double[] distances = results.distances(field);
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
                      double along = distances[row] - bar.from;
                      return new Station(
                          bar,
                          bar.length == 0 ? 0.5 : Math.max(0, Math.min(1, along / bar.length)),
                          row);
                    })
                .toList());
  }
}
