package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Source;
import org.hingeworks.mechanics.element.Freedom;

/**
 * Numbers the freedoms. Node n has the six rigid motions from 6 n on, whether or not anything uses
 * them. All other freedoms, such as warping, follow.
 */
public final class Freedoms {
  public static final int PER_NODE = 6;

  /** Members within 10 degrees of one line share the freedoms that follow a line. */
  private static final double COLLINEAR = Math.cos(Math.toRadians(10));

  private static final List<String> WORDS =
      Direction.RIGID_MOTIONS.stream().map(Direction::word).toList();

  private record Extra(int index, int node, String name, Vector3 line) {}

  private final List<Point> points;
  private final BitSet used = new BitSet();
  private final List<Extra> extras = new ArrayList<>();
  private final Map<Integer, List<Extra>> extrasByNode = new HashMap<>();

  Freedoms(List<Point> points) {
    this.points = points;
  }

  public static int of(int node, Direction direction) {
    return PER_NODE * node + direction.ordinal();
  }

  /** Returns the freedom that an element asks for at a node, and marks it as used. */
  int claim(int node, Freedom wanted) {
    int rigid = WORDS.indexOf(wanted.name());
    int index = rigid >= 0 ? PER_NODE * node + rigid : extra(node, wanted);
    used.set(index);
    return index;
  }

  private int extra(int node, Freedom wanted) {
    List<Extra> own = extrasByNode.computeIfAbsent(node, key -> new ArrayList<>());
    for (Extra extra : own) {
      boolean shared =
          wanted.line().length() == 0 || Math.abs(extra.line().dot(wanted.line())) > COLLINEAR;
      if (extra.name().equals(wanted.name()) && shared) {
        return extra.index();
      }
    }
    Extra extra = new Extra(size(), node, wanted.name(), wanted.line());
    extras.add(extra);
    own.add(extra);
    return extra.index();
  }

  void use(int index) {
    used.set(index);
  }

  public boolean isUsed(int index) {
    return used.get(index);
  }

  public int size() {
    return PER_NODE * points.size() + extras.size();
  }

  /** Returns a node's freedoms in a direction: one, or for warping any number. */
  List<Integer> at(int node, Direction direction) {
    if (direction.ordinal() < PER_NODE) {
      return List.of(of(node, direction));
    }
    return extrasByNode.getOrDefault(node, List.of()).stream()
        .filter(extra -> extra.name().equals(direction.word()))
        .map(Extra::index)
        .toList();
  }

  /** Returns 0 to 5 for the rigid motions, and 6 for any other freedom. */
  public int direction(int index) {
    return index < PER_NODE * points.size() ? index % PER_NODE : PER_NODE;
  }

  public int node(int index) {
    int beyond = index - PER_NODE * points.size();
    return beyond < 0 ? index / PER_NODE : extras.get(beyond).node();
  }

  /** Returns words such as "node N[0, 2], direction x". */
  public String describe(int index) {
    int beyond = index - PER_NODE * points.size();
    String word = beyond < 0 ? WORDS.get(index % PER_NODE) : extras.get(beyond).name();
    return "node " + points.get(node(index)).name() + ", direction " + word;
  }

  public Source source(int index) {
    return points.get(node(index)).source();
  }
}
