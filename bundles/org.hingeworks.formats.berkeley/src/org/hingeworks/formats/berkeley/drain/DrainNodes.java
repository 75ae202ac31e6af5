package org.hingeworks.formats.berkeley.drain;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.model.Syntax;

/** The cards of DRAIN-2DX that place, choose, hold, join and weigh nodes. Its Y is our Z. */
final class DrainNodes {
  /** For each node with mass: the mass, and the mass times its factor of damping. */
  final Map<Integer, double[]> damped = new TreeMap<>();

  private final CardFrame frame;
  private int lastControl;
  private double divisor = 1;
  private double alpha;

  DrainNodes(CardFrame frame) {
    this.frame = frame;
  }

  static Direction direction(Card card, int column) {
    return CardFrame.IN_PLANE.get(card.field(column, column).whole(1, 3) - 1);
  }

  /** An anticlockwise rotation in X and Z is one about minus y. */
  static double sign(Direction direction) {
    return direction.isTranslation() ? 1 : -1;
  }

  /** Returns the nodes of an S or a G card, whose fields of ten columns start at the given one. */
  List<Integer> choose(Card card, int at) {
    return DrainBlock.code(card, "S", "G").equals("S")
        ? sequence(card, at)
        : grid(card, card.whole(at, at + 9), at + 10).stream().flatMap(List::stream).toList();
  }

  List<Integer> sequence(Card card, int at) {
    int first = card.whole(at, at + 9);
    int last = card.whole(at + 10, at + 19, first);
    int step = card.whole(at + 20, at + 29);
    frame.position(first, card);
    return step != 0
        ? card.series(first, last, step)
        : List.copyOf(
            frame.numbers().subSet(Math.min(first, last), true, Math.max(first, last), true));
  }

  /** Returns rows along the first axis. */
  List<List<Integer>> grid(Card card, int origin, int at) {
    int end1 = card.whole(at, at + 9, origin);
    int end2 = card.whole(at + 20, at + 29, origin);
    return grid(
        card,
        card.series(origin, end1, card.whole(at + 10, at + 19, end1 - origin)),
        card.series(origin, end2, card.whole(at + 30, at + 39, end2 - origin)));
  }

  private List<List<Integer>> grid(Card card, List<Integer> first, List<Integer> second) {
    frame.sketch.limits.keep((double) first.size() * second.size(), card);
    return second.stream()
        .map(lead -> first.stream().map(node -> node + lead - first.get(0)).toList())
        .toList();
  }

  void place(Card card) {
    int first = card.whole(2, 10);
    switch (DrainBlock.code(card, "C", "L", "F", "G")) {
      case "C" -> {
        int from = card.whole(31, 40) == -1 ? lastControl : card.whole(31, 40);
        frame.define(
            first,
            new Vector3(card.real(11, 20), 0, card.real(21, 30))
                .plus(card.whole(31, 40) == 0 ? Vector3.ZERO : frame.position(from, card)),
            card);
        lastControl = first;
      }
      case "L" -> {
        int step = card.whole(21, 30, 1);
        int count =
            card.count(31, 35) > 0
                ? card.count(31, 35)
                : (Math.abs(card.whole(11, 20) - first) - 1) / Math.abs(step);
        List<Integer> line = card.series(first, first + count * step, step);
        frame.line(
            first, card.whole(11, 20), line.subList(1, line.size()), card.real(36, 45), card);
      }
      case "F" -> extrapolate(grid(card, first, 11), card);
      default -> interpolate(card, first);
    }
  }

  private void extrapolate(List<List<Integer>> rows, Card card) {
    List<Integer> base = rows.get(0);
    for (List<Integer> row : rows.subList(1, rows.size())) {
      Vector3 shift = frame.position(row.get(0), card).minus(frame.position(base.get(0), card));
      IntStream.range(1, row.size())
          .forEach(
              i -> frame.define(row.get(i), frame.position(base.get(i), card).plus(shift), card));
    }
  }

  /** A bilinear map of four corners. Nodes that a neighbouring grid has made are kept. */
  private void interpolate(Card card, int first) {
    List<Vector3> corners =
        Stream.of(first, card.whole(11, 20), card.whole(21, 30), card.whole(31, 40))
            .map(node -> frame.position(node, card))
            .toList();
    List<List<Integer>> rows =
        grid(
            card,
            card.series(first, card.whole(11, 20), card.whole(41, 50)),
            card.series(first, card.whole(31, 40), card.whole(51, 60)));
    for (int j = 0; j < rows.size(); j++) {
      for (int i = 0; i < rows.get(j).size(); i++) {
        double s = i / Math.max(1.0, rows.get(j).size() - 1);
        double t = j / Math.max(1.0, rows.size() - 1);
        Vector3 place =
            corners
                .get(0)
                .times((1 - s) * (1 - t))
                .plus(corners.get(1).times(s * (1 - t)))
                .plus(corners.get(2).times(s * t))
                .plus(corners.get(3).times((1 - s) * t));
        int node = rows.get(j).get(i);
        if (!frame.numbers().contains(node)
            || frame.position(node, card).minus(place).length()
                > 1e-6 * corners.get(2).minus(corners.get(0)).length()) {
          frame.define(node, place, card);
        }
      }
    }
  }

  /** Code 2, a very stiff spring that lets the ground move, is a support here. */
  void restrain(Card card) {
    for (int node : choose(card, 6)) {
      for (int i = 0; i < 3; i++) {
        int code = card.code(3 + i, 3 + i, 3);
        if (code == 0) {
          frame.fixed(node, card).remove(CardFrame.IN_PLANE.get(i));
        } else if (code < 3) {
          frame.fixed(node, card).add(CardFrame.IN_PLANE.get(i));
        }
      }
    }
  }

  private static List<Direction> flagged(Card card) {
    return IntStream.range(0, 3)
        .filter(i -> card.flag(3 + i, 3 + i))
        .mapToObj(CardFrame.IN_PLANE::get)
        .toList();
  }

  /** Without a lever arm in the slaved directions, the link is a tie. */
  void slave(Card card) {
    int master = card.whole(6, 15);
    List<Direction> directions = flagged(card);
    Set<Integer> nodes = new LinkedHashSet<>(List.of(master));
    nodes.addAll(choose(card, 16));
    boolean levers =
        nodes.stream()
            .map(node -> frame.position(node, card).minus(frame.position(master, card)))
            .anyMatch(
                arm ->
                    directions.contains(Direction.X) && arm.z() != 0
                        || directions.contains(Direction.Z) && arm.x() != 0);
    if (!directions.isEmpty()) {
      frame.attach(
          levers ? Syntax.FACTORY.createRigidLink() : Syntax.FACTORY.createTie(),
          nodes,
          directions,
          card);
    }
  }

  void weigh(Card card) {
    divisor = card.real(66, 70, divisor);
    alpha = card.text(71, 80).isEmpty() ? alpha : card.real(71, 80);
    double mass = card.real(6, 15) / divisor;
    List<Integer> nodes = choose(card, 16);
    List<Direction> directions = flagged(card);
    frame.masses(
        nodes, directions, directions.stream().mapToDouble(direction -> mass).toArray(), card);
    for (int node : mass == 0 || directions.isEmpty() ? List.<Integer>of() : nodes) {
      double[] sums = damped.computeIfAbsent(node, key -> new double[2]);
      if (sums[0] != 0 && Math.abs(sums[1] / sums[0] - alpha) > 1e-9) {
        frame.sketch.warnOnce(
            card,
            "A node has masses with different factors of damping. All of them get the mean,"
                + " weighted by mass.");
      }
      sums[0] += mass;
      sums[1] += mass * alpha;
    }
  }
}
