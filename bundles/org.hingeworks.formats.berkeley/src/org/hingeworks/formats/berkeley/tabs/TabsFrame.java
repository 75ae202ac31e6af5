package org.hingeworks.formats.berkeley.tabs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.PartDefinition;
import org.hingeworks.model.frame.PlaceDefinition;
import org.hingeworks.model.frame.Plane;

/** Sections C to E of a DRAIN-TABS deck: one plane frame, which becomes a part that is placed. */
final class TabsFrame {
  /** The nodes on each diaphragm, by its number. */
  final Map<Integer, Set<Integer>> connected = new TreeMap<>();

  /** The groups of nodes that move alike along the frame. */
  private final List<List<Integer>> tied = new ArrayList<>();

  final int number;
  private final Cards cards;
  private final Card location;
  private final CardFrame frame;
  private final TabsElements elements;
  private final LoadDefinition load;
  private final boolean loaded;

  TabsFrame(
      int number,
      Cards cards,
      Sketch sketch,
      boolean loaded,
      Map<TabsElements.Common, Integer> sharers) {
    this.number = number;
    this.cards = cards;
    this.loaded = loaded;
    location = cards.next("the location of a frame");
    PartDefinition part =
        sketch.add(
            Syntax.named(Syntax.FACTORY.createPartDefinition(), "Frame", number),
            location.location());
    Plane plane = Syntax.FACTORY.createPlane();
    plane.setAxes("XZ");
    part.getBody().add(plane);
    frame = new CardFrame(sketch, part.getBody()::add);
    load = Syntax.named(Syntax.FACTORY.createLoadDefinition(), TabsDeck.STATIC);
    elements = new TabsElements(cards, frame, load, loaded, sharers);
  }

  void read(int diaphragms) {
    Card counts = cards.next("the counts of a frame");
    cards
        .next(counts.count(6, 10), "a control node")
        .forEach(
            card ->
                frame.define(
                    card.whole(1, 5), new Vector3(card.real(6, 15), 0, card.real(16, 25)), card));
    for (Card card : cards.next(counts.count(11, 15), "a line of nodes")) {
      int step = card.whole(16, 20, 1);
      frame.line(
          card.whole(1, 5),
          card.whole(6, 10),
          IntStream.rangeClosed(1, card.count(11, 15))
              .mapToObj(i -> card.whole(1, 5) + i * step)
              .toList(),
          card.real(21, 30),
          card);
    }
    frame.fill(counts.count(1, 5), counts);
    for (Card card : cards.next(counts.count(16, 20), "nodes with zero displacements")) {
      series(card, 21)
          .forEach(
              node ->
                  IntStream.range(0, 3)
                      .filter(i -> card.flag(6 + 5 * i, 10 + 5 * i))
                      .forEach(i -> frame.fixed(node, card).add(CardFrame.IN_PLANE.get(i))));
    }
    for (Card card : cards.next(counts.count(21, 25), "nodes on a diaphragm")) {
      frame.nodes(listed(card), card);
      connected
          .computeIfAbsent(card.field(1, 5).whole(1, diaphragms), key -> new LinkedHashSet<>())
          .addAll(listed(card));
    }
    for (Card card : cards.next(counts.count(26, 30), "nodes with identical displacements")) {
      Direction direction = card.pick(1, 5, CardFrame.IN_PLANE);
      if (direction == Direction.X) {
        tied.add(listed(card));
      }
      // A frame may be turned in plan, and nothing resists across it.
      frame.attach(
          Syntax.FACTORY.createTie(),
          listed(card),
          direction == Direction.Z
              ? List.of(direction)
              : direction == Direction.X
                  ? List.of(Direction.X, Direction.Y)
                  : List.of(Direction.RX, Direction.RY),
          card);
    }
    readMassesAndLoads(counts);
    readOutput();
    IntStream.range(0, counts.count(41, 45)).forEach(group -> elements.readGroup());
  }

  private static List<Integer> series(Card card, int lastAt) {
    return card.series(
        card.whole(1, 5), card.whole(lastAt, lastAt + 4), card.whole(lastAt + 5, lastAt + 9, 1));
  }

  private static List<Integer> listed(Card card) {
    List<Integer> nodes = card.list(11, 14);
    card.field(6, 10).whole(Math.max(1, nodes.size()), Math.max(1, nodes.size()));
    if (nodes.isEmpty()) {
      throw card.refuse("list the nodes from column 11 on.");
    }
    return nodes;
  }

  private void readMassesAndLoads(Card counts) {
    double divisor = 1;
    for (Card card : cards.next(counts.count(31, 35), "masses at nodes")) {
      divisor = card.real(46, 55, divisor);
      double[] masses = card.reals(6, 10, 3);
      for (int i = 0; i < 3; i++) {
        masses[i] /= divisor;
      }
      frame.masses(series(card, 36), CardFrame.IN_PLANE, masses, card);
    }
    for (Card card : cards.next(counts.count(36, 40), "loads at nodes")) {
      if (loaded) {
        frame.sketch.forces(
            load,
            () -> frame.nodes(series(card, 36), card),
            card,
            card.real(6, 15),
            0,
            card.real(16, 25),
            0,
            -card.real(26, 35),
            0);
      } else {
        frame.sketch.warnOnce(card, TabsDeck.UNLOADED);
      }
    }
  }

  private void readOutput() {
    Card counts = cards.next("the output of a frame");
    Set<Integer> nodes = new TreeSet<>();
    IntStream.range(0, 5)
        .forEach(
            i ->
                nodes.addAll(
                    cards.list(
                        counts.count(5 * i + 1, 5 * i + 5) * (i < 3 ? 1 : 2),
                        10,
                        "nodes for output")));
    frame.watch(nodes, counts);
  }

  double height(int node) {
    return frame.position(node, location).z();
  }

  /** Nothing resists across the frame, so a node that no floor moves is held. */
  private void holdAcross() {
    Set<Integer> moved = new HashSet<>();
    connected.values().forEach(moved::addAll);
    tied.stream().filter(group -> group.stream().anyMatch(moved::contains)).forEach(moved::addAll);
    frame.numbers().stream()
        .filter(node -> !moved.contains(node))
        .forEach(node -> frame.fixed(node, location).add(Direction.Y));
  }

  /**
   * Finishes the part and places it. Returns whether it has loads.
   *
   * @param lift what its own heights lack to the building's
   */
  boolean place(double lift) {
    holdAcross();
    elements.waiting.forEach(Runnable::run);
    if (!load.getBody().isEmpty()) {
      frame.add(load, location);
    }
    frame.finish(Map.of());
    double[] points = location.reals(1, 10, 4);
    if (points[0] == points[2] && points[1] == points[3]) {
      throw location.refuse("the two points must differ.");
    }
    PlaceDefinition place =
        frame.sketch.add(
            Syntax.named(Syntax.FACTORY.createPlaceDefinition(), "F", number), location.location());
    place.setPart(Syntax.reference("Frame", number));
    place.setPosition(Sketch.vector(new Vector3(points[0], points[1], lift)));
    double angle = Math.toDegrees(Math.atan2(points[3] - points[1], points[2] - points[0]));
    place.setAngle(angle == 0 ? null : Syntax.quantity(angle, "deg"));
    place.setApart(true);
    return !load.getBody().isEmpty();
  }
}
