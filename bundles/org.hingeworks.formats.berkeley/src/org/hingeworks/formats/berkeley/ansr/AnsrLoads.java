package org.hingeworks.formats.berkeley.ansr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.FortranFormat;
import org.hingeworks.formats.berkeley.cards.Signal;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.FollowerLoad;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.Settlement;
import org.hingeworks.model.frame.SurfaceLoad;

/** Sections F and G of an ANSR deck: static patterns, numbered in turn, and records. */
final class AnsrLoads {
  /** The records of acceleration, of force and of displacement. */
  final List<List<Signal>> records = new ArrayList<>();

  private final Cards cards;
  private final CardFrame frame;
  private final Sketch sketch;
  private final AnsrNodes nodes;
  private int patterns;
  private int displaced;

  AnsrLoads(Cards cards, CardFrame frame, AnsrNodes nodes) {
    this.cards = cards;
    this.frame = frame;
    this.nodes = nodes;
    sketch = frame.sketch;
  }

  void read() {
    Card counts = cards.next("the counts of the static patterns");
    for (int sort = 0; sort < 5; sort++) {
      for (int left = counts.count(5 * sort + 1, 5 * sort + 5); left > 0; left--) {
        pattern(sort, cards.next("the first card of a pattern"));
      }
    }
    displaced = counts.count(21, 25);
    Card signals = cards.next("the counts of the records");
    for (int sort = 0; sort < 3; sort++) {
      String name = List.of("Ground", "Factor", "Moved").get(sort);
      records.add(
          IntStream.rangeClosed(1, signals.count(5 * sort + 1, 5 * sort + 5))
              .mapToObj(number -> record(name + number))
              .toList());
    }
  }

  private void pattern(int sort, Card head) {
    LoadDefinition load = sketch.load("Pattern", head, ++patterns);
    List<Card> own = cards.next(head.count(1, 5), "a card of a pattern");
    switch (sort) {
      case 0 ->
          own.forEach(card -> nodes.load(load, nodes.series(card), card.reals(6, 10, 6), card));
      case 1 -> own.forEach(card -> follower(load, card));
      case 2 -> own.forEach(this::temperature);
      case 3 -> pressure(load, head, own);
      default -> own.forEach(card -> settlement(load, card));
    }
  }

  private void temperature(Card card) {
    sketch.limits.keep(Math.abs(card.whole(6, 10)), card);
    card.series(card.whole(1, 5), card.whole(6, 10), card.whole(11, 15, 1))
        .forEach(node -> frame.position(node, card));
    card.reals(16, 10, 2);
    sketch.warnOnce(
        card,
        "In ANSR none of these elements feels a temperature or a pipe's pressure, so these have no"
            + " effect. The imported model can take temperature and pressure loads.");
  }

  private void follower(LoadDefinition load, Card card) {
    FollowerLoad force = sketch.at(Syntax.FACTORY.createFollowerLoad(), card.location());
    force.getTargets().add(frame.node(card.whole(1, 5), card));
    force.setAim(frame.node(card.whole(6, 10), card));
    force.setValue(Sketch.number(card.real(11, 20)));
    load.getBody().add(force);
  }

  private void pressure(LoadDefinition load, Card head, List<Card> panels) {
    int code = head.field(6, 10).whole(1, 3);
    Map<Integer, Double> given = new HashMap<>();
    for (Card card : cards.next(code == 1 ? head.count(11, 15) : 0, "pressures at nodes")) {
      sketch.limits.keep(Math.abs(card.whole(6, 10)), card);
      card.series(card.whole(1, 5), card.whole(6, 10), card.whole(11, 15, 1))
          .forEach(node -> given.put(node, card.real(16, 25)));
    }
    for (Card card : panels) {
      for (int i = 0; i < Math.max(1, card.count(21, 25)); i++) {
        SurfaceLoad panel = sketch.at(Syntax.FACTORY.createSurfaceLoad(), card.location());
        for (int corner : new LinkedHashSet<>(card.list(1, 4))) {
          int node = corner + i * card.whole(26, 30, 1);
          panel.getTargets().add(frame.node(node, card));
          panel
              .getValues()
              .add(
                  Sketch.number(
                      code == 1
                          ? given.getOrDefault(node, 0.0)
                          : head.real(16, 25)
                              * (code == 3 ? 1 : depth(head, frame.position(node, card)))));
        }
        load.getBody().add(panel);
      }
    }
  }

  private static double depth(Card head, Vector3 place) {
    return Math.max(
        0,
        new Vector3(head.real(56, 60), head.real(61, 65), head.real(66, 75))
            .minus(place)
            .dot(AnsrNodes.vector(head, 26).unit()));
  }

  /** A freedom that is moved was left free in the deck, and gets a support here. */
  private void settlement(LoadDefinition load, Card card) {
    Settlement shift = sketch.at(Syntax.FACTORY.createSettlement(), card.location());
    for (Direction direction : Direction.RIGID_MOTIONS) {
      double value = card.reals(6, 10, 6)[direction.ordinal()];
      if (value != 0) {
        shift
            .getComponents()
            .add(Sketch.component(direction.word(), Sketch.movement(value, direction)));
        nodes.series(card).forEach(node -> frame.fixed(node, card).add(direction));
      }
    }
    if (!shift.getComponents().isEmpty()) {
      shift.getTargets().addAll(frame.nodes(nodes.unturned(nodes.series(card), card), card));
      load.getBody().add(shift);
    }
  }

  private Signal record(String name) {
    Card title = cards.next("the title and format of a record");
    Card control = cards.next("the control card of a record");
    double step = control.real(11, 20);
    double scale = control.real(21, 30, 1);
    double[] values =
        new FortranFormat(title.text(61, 80), title)
            .read(
                cards,
                control.field(1, 5).whole(2, 99_999) * (step == 0 ? 2 : 1),
                Integer.MAX_VALUE,
                "values of a record");
    return step == 0
        ? Signal.ofPairs(name, values, true, scale, control)
        : Signal.even(name, 0, step, values, scale, control);
  }

  /** Reads a factor for each pattern. Those of displacements may start on a card of their own. */
  LoadDefinition combination(String name, Card card, boolean displacementsApart) {
    FortranFormat format = new FortranFormat("(8F10.0)", card);
    int apart = displacementsApart ? displaced : 0;
    double[] factors =
        DoubleStream.concat(
                Arrays.stream(
                    format.read(cards, patterns - apart, 8, "the factors of the patterns")),
                Arrays.stream(format.read(cards, apart, 8, "the factors of the displacements")))
            .toArray();
    LoadDefinition load = sketch.load(name, card);
    IntStream.range(0, patterns)
        .filter(i -> factors[i] != 0)
        .forEach(i -> sketch.include(load, factors[i], Syntax.reference("Pattern", i + 1), card));
    return load;
  }
}
