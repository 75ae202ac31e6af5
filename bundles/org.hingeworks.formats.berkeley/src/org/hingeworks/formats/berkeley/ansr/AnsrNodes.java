package org.hingeworks.formats.berkeley.ansr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.LoadDefinition;

/** Section D of an ANSR deck: nodes, their axes, their freedoms and their masses. */
final class AnsrNodes {
  /** The nodes that have axes of their own. */
  final Map<Integer, Axes> turned = new HashMap<>();

  final Set<Integer> massive = new TreeSet<>();

  private final Cards cards;
  private final CardFrame frame;

  AnsrNodes(Cards cards, CardFrame frame) {
    this.cards = cards;
    this.frame = frame;
  }

  void read(Card sizes) {
    cards
        .next(sizes.count(6, 10), "a control node")
        .forEach(card -> frame.define(card.whole(1, 5), vector(card, 6), card));
    for (Card card : cards.next(sizes.count(11, 15), "a line of nodes")) {
      int step = card.whole(16, 20);
      frame.line(
          card.whole(1, 5),
          card.whole(6, 10),
          step == 0 && !card.list(31, 10).isEmpty()
              ? card.list(31, 10)
              : IntStream.rangeClosed(1, card.count(11, 15))
                  .mapToObj(i -> card.whole(1, 5) + i * card.whole(16, 20, 1))
                  .toList(),
          card.real(21, 30),
          card);
    }
    frame.fill(sizes.count(1, 5), sizes);
    List<Axes> systems =
        cards.next(sizes.count(16, 20), "a rotated system").stream().map(AnsrNodes::axes).toList();
    cards
        .next(sizes.count(21, 25), "nodes with rotated axes")
        .forEach(
            card ->
                chosen(card, 11, 12).forEach(node -> turned.put(node, card.pick(6, 10, systems))));
    for (Card card : cards.next(sizes.count(26, 30), "deleted freedoms")) {
      for (int node : chosen(card, 16, 11)) {
        frame.fixed(node, card).clear();
        frame.fixed(node, card).addAll(flagged(card, 10));
      }
    }
    for (Card card : cards.next(sizes.count(31, 35), "nodes with equal displacements")) {
      if (!flagged(card, 1).isEmpty()) {
        frame.attach(
            Syntax.FACTORY.createTie(), unturned(card.list(11, 14), card), flagged(card, 1), card);
      }
    }
    cards.next(sizes.count(36, 40), "masses at nodes").forEach(this::weigh);
  }

  private void weigh(Card card) {
    double[] m = card.reals(6, 10, 6);
    boolean alike = m[0] == m[1] && m[1] == m[2] && m[3] == m[4] && m[4] == m[5];
    frame.masses(
        alike ? series(card) : unturned(series(card), card), Direction.RIGID_MOTIONS, m, card);
    massive.addAll(Arrays.equals(card.reals(6, 10, 6), new double[6]) ? List.of() : series(card));
  }

  static Vector3 vector(Card card, int at) {
    return new Vector3(
        card.real(at, at + 9), card.real(at + 10, at + 19), card.real(at + 20, at + 29));
  }

  /** Returns the nodes of a card with six values. */
  List<Integer> series(Card card) {
    return card.series(card.whole(1, 5), card.whole(66, 70), card.whole(71, 75, 1));
  }

  /** Returns six values, of which the field at a column picks the one that is not 0. */
  static double[] along(Card card, int at, double value) {
    double[] values = new double[6];
    values[card.field(at, at + 4).whole(1, 6) - 1] = value;
    return values;
  }

  /** Turns six values from a node's own axes into the global ones. */
  double[] global(int node, double[] own, Card card) {
    Axes axes = turned.get(node);
    if (axes == null) {
      return own;
    }
    frame.sketch.warnOnce(
        card,
        "What is given at a node with rotated axes is read in those axes. Results are in the"
            + " global ones.");
    return IntStream.of(0, 3)
        .mapToObj(
            i ->
                axes.x()
                    .times(own[i])
                    .plus(axes.y().times(own[i + 1]))
                    .plus(axes.z().times(own[i + 2])))
        .flatMapToDouble(vector -> Arrays.stream(vector.toArray()))
        .toArray();
  }

  /** Adds the same six forces, in their own axes, to some nodes. */
  void load(LoadDefinition load, List<Integer> chosen, double[] own, Card card) {
    Map<Optional<Axes>, List<Integer>> byAxes = new LinkedHashMap<>();
    chosen.forEach(
        node ->
            byAxes
                .computeIfAbsent(Optional.ofNullable(turned.get(node)), key -> new ArrayList<>())
                .add(node));
    for (List<Integer> group : byAxes.values()) {
      frame.sketch.forces(
          load, () -> frame.nodes(group, card), card, global(group.get(0), own, card));
    }
  }

  List<Integer> unturned(List<Integer> nodes, Card card) {
    if (nodes.stream().anyMatch(turned::containsKey)) {
      throw card.refuse(
          "a node with rotated axes cannot be tied or moved, nor have masses that differ by"
              + " direction. Put this on a neighbour, or into the imported model.");
    }
    return nodes;
  }

  /** A series, or a node and then a list. */
  private List<Integer> chosen(Card card, int lastAt, int listed) {
    List<Integer> nodes =
        new ArrayList<>(
            card.series(
                card.whole(1, 5),
                card.whole(lastAt, lastAt + 4),
                card.whole(lastAt + 5, lastAt + 9, 1)));
    nodes.addAll(card.list(lastAt + 10, listed));
    nodes.forEach(node -> frame.fixed(node, card));
    return nodes;
  }

  private static List<Direction> flagged(Card card, int at) {
    return Direction.RIGID_MOTIONS.stream()
        .filter(d -> card.flag(at + d.ordinal(), at + d.ordinal()))
        .toList();
  }

  private static Axes axes(Card card) {
    int first = card.field(1, 5).whole(1, 3) - 1;
    int second = card.field(36, 40).whole(1, 3) - 1;
    if (first == second || !(vector(card, 6).cross(vector(card, 41)).length() > 0)) {
      throw card.refuse("give two different axes, which are not parallel.");
    }
    Vector3[] axes = {Vector3.ZERO, Vector3.ZERO, Vector3.ZERO};
    int third = 3 - first - second;
    axes[first] = vector(card, 6).unit();
    axes[second] = vector(card, 41).across(axes[first]).unit();
    axes[third] = axes[(third + 1) % 3].cross(axes[(third + 2) % 3]);
    return new Axes(axes[0], axes[1], axes[2]);
  }
}
