package org.hingeworks.formats.berkeley.ansr;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.Setting;

/** Sections I to M of an ANSR deck. Each analysis starts where the one before it ended. */
final class AnsrAnalyses {
  private final Cards cards;
  private final CardFrame frame;
  private final Sketch sketch;
  private final AnsrNodes nodes;
  private final AnsrElements elements;
  private final AnsrLoads loads;
  private final AnsrChain chain;

  AnsrAnalyses(
      Cards cards,
      CardFrame frame,
      AnsrNodes nodes,
      AnsrElements elements,
      AnsrLoads loads,
      AnsrChain chain) {
    this.chain = chain;
    this.cards = cards;
    this.frame = frame;
    this.nodes = nodes;
    this.elements = elements;
    this.loads = loads;
    sketch = frame.sketch;
  }

  void read() {
    while (cards.hasNext() && !cards.peek(0).word(1, 5).equals("STOP")) {
      Card card = cards.next("the type of an analysis");
      switch (card.word(1, 5)) {
        case "STAT" ->
            IntStream.range(0, cards.next("the count of segments").count(1, 5))
                .forEach(segment -> new AnsrSegment(cards, frame, nodes, loads).read(chain));
        case "DYN1" -> byEvents();
        case "DYN2" -> byIteration();
        case "VISC" -> viscous();
        case "", "NONE" -> {
          return;
        }
        case "CREP" ->
            throw card.refuse(
                "the report gives no cards for creep. Add a creep analysis to the imported model.");
        default ->
            throw card.refuse("expected STAT, DYN1, DYN2, VISC or NONE. Check the counts above.");
      }
      sketch.warnOnce(
          card,
          "The deck's choices of iteration, events, tolerances and output change nothing:"
              + " every step is iterated to equilibrium, and recorded.");
    }
  }

  private void byEvents() {
    Card control = cards.next("the control card of a dynamic analysis");
    boolean wasMoving = chain.isMoving();
    AnalysisDefinition history = history(control, 11);
    boolean varies = control.field(1, 5).whole(1, 3) != 2;
    if (varies) {
      vary(history, cards.next("the choice of the time step"));
    }
    Card end = cards.next("the termination of a dynamic analysis");
    double bySteps = end.count(1, 5) * control.real(11, 20);
    double duration =
        varies || bySteps == 0 ? end.real(6, 15) : Math.min(bySteps, end.real(6, 15, bySteps));
    Sketch.set(history, "duration", duration);
    Sketch.collapse(history, end.real(26, 35), 0);
    save(
        cards.next("the output of a dynamic analysis"),
        varies ? 0 : control.real(11, 20),
        duration);
    excite(history, control, 51, wasMoving);
  }

  /** A negative least step stops the analysis where that is too long. */
  private void vary(AnalysisDefinition history, Card card) {
    Setting midstep = sketch.at(Sketch.phrase(history, "midstep"), card.location());
    Sketch.setGiven(midstep, "error", card.real(41, 50));
    Sketch.setGiven(midstep, "lower", card.real(51, 60));
    Sketch.setGiven(midstep, "lever", card.code(61, 65, 1));
    Sketch.setGiven(midstep, "maximum", card.real(1, 10) < 0 ? card.real(41, 50) : 0);
    Sketch.setGiven(midstep, "shrink", card.real(21, 30));
    Sketch.set(midstep, "grow", card.real(31, 40, 2));
    Sketch.setGiven(midstep, "shortest", Math.abs(card.real(1, 10)));
    Sketch.setGiven(midstep, "longest", card.real(11, 20));
  }

  /** Reads the intervals of output, of which the shorter counts. A step of 0 is one that varies. */
  private void save(Card output, double step, double duration) {
    if (output.count(46, 50) == 0 && output.real(51, 60) <= 0) {
      return;
    }
    if (step <= 0) {
      chain.loseCount();
      return;
    }
    double byTime = Math.ceil(output.real(51, 60, Double.MAX_VALUE) / step - 1e-6);
    chain.saveEvery(
        (long) Math.min(output.whole(46, 50, Integer.MAX_VALUE), byTime),
        Math.round(duration / step));
  }

  private void byIteration() {
    Card control = cards.next("the control card of a dynamic analysis");
    boolean wasMoving = chain.isMoving();
    AnalysisDefinition history = history(control, 1);
    Card counts = cards.next("the counts of a dynamic analysis");
    Sketch.set(history, "duration", counts.count(1, 5) * control.real(1, 10));
    Sketch.collapse(history, 0, 0);
    chain.saveEvery(counts.count(41, 45), counts.count(1, 5));
    cards.next("the iteration of a dynamic analysis");
    excite(history, counts, 6, wasMoving);
  }

  /**
   * Adds a history from a control card. The step, alpha, beta and the factor of the mass follow
   * each other from the given column.
   */
  private AnalysisDefinition history(Card control, int at) {
    AnalysisDefinition history = chain.add("Dyn", "history", control);
    double[] values = control.reals(at, 10, 4);
    Sketch.set(history, "step", values[0]);
    if (values[1] != 0) {
      Sketch.set(history, "hht", values[1]);
      Sketch.words(history, "weighted", "loads");
    } else if (values[2] != 0) {
      Sketch.set(history, "beta", values[2]);
    }
    if (values[1] != 0
        && values[2] != 0
        && Math.abs(values[2] - Math.pow(1 - values[1], 2) / 4) > 1e-3) {
      sketch.warnOnce(control, "With an alpha, beta is (1 - alpha)^2 / 4 here.");
    }
    Sketch.set(Sketch.phrase(history, "damping"), "a0", values[3]);
    elements.damp(history);
    return history;
  }

  /**
   * Gives a history its excitation. The codes of the start, the ground, forces and supports follow
   * each other from the given column.
   */
  private void excite(AnalysisDefinition history, Card codes, int at, boolean wasMoving) {
    start(history, codes, codes.field(at, at + 4).whole(-1, 99_999), wasMoving);
    for (Card card : cards.next(codes.code(at + 5, at + 9, 1), "the ground's records")) {
      for (Direction axis : Direction.TRANSLATIONS) {
        int from = 25 * axis.ordinal() + 1;
        card.pickAny(from, from + 4, loads.records.get(0))
            .ifPresent(
                record ->
                    sketch.at(
                        record.ground(
                            sketch,
                            history,
                            axis,
                            card.real(from + 15, from + 24),
                            -card.real(from + 5, from + 14),
                            List.of()),
                        card.location()));
      }
    }
    for (Card card : cards.next(codes.count(at + 10, at + 14), "a dynamic force")) {
      int index = sketch.count("Force");
      nodes.load(
          sketch.load("Force", card, index), listed(card, 31), AnsrNodes.along(card, 6, 1), card);
      card.pick(1, 5, loads.records.get(1))
          .vary(
              sketch,
              history,
              Syntax.reference("Force", index),
              card.real(21, 30),
              -card.real(11, 20));
    }
    for (Card card : cards.next(codes.count(at + 15, at + 19), "a moving support")) {
      Direction direction = card.pick(6, 10, Direction.RIGID_MOTIONS);
      card.list(31, 10).forEach(node -> frame.fixed(node, card).add(direction));
      sketch.at(
          card.pick(1, 5, loads.records.get(2))
              .ground(
                  sketch,
                  history,
                  direction,
                  card.real(21, 30),
                  -card.real(11, 20),
                  frame.nodes(nodes.unturned(listed(card, 31), card), card)),
          card.location());
    }
  }

  private static List<Integer> listed(Card card, int at) {
    List<Integer> numbers = card.list(at, (81 - at) / 5);
    if (numbers.isEmpty()) {
      throw card.refuse("list its nodes from column " + at + " on.");
    }
    return numbers;
  }

  /** Accelerations at the start follow from equilibrium. */
  private void start(AnalysisDefinition history, Card codes, int count, boolean wasMoving) {
    Map<Integer, double[]> velocities = new TreeMap<>();
    if (count != 0 && wasMoving) {
      nodes.massive.forEach(node -> velocities.put(node, new double[6]));
    }
    for (Card card : cards.next(count, "initial conditions")) {
      listed(card, 26)
          .forEach(
              node ->
                  velocities
                          .computeIfAbsent(node, key -> new double[6])[
                          card.field(1, 5).whole(1, 6) - 1] =
                      card.real(6, 15));
      if (card.real(16, 25) != 0) {
        sketch.warnOnce(
            card,
            "The accelerations at the start follow from equilibrium, and not from these cards.");
      }
    }
    velocities.forEach(
        (node, own) -> {
          double[] v = nodes.global(node, own, codes);
          Setting initial = Sketch.phrase(history, "initial");
          Syntax.set(initial, "nodes", frame.node(node, codes));
          Syntax.set(initial, "velocity", Sketch.vector(new Vector3(v[0], v[1], v[2])));
          if (v[3] != 0 || v[4] != 0 || v[5] != 0) {
            Syntax.set(initial, "spin", Sketch.vector(new Vector3(v[3], v[4], v[5])));
          }
        });
  }

  private void viscous() {
    int increments = cards.next("the count of load increments").count(1, 5);
    Card control = cards.next("the control card of a visco-static analysis");
    for (Card card : cards.next(control.field(1, 5).whole(-1, 99_999), "initial conditions")) {
      sketch.warnOnce(
          card, "Without inertia the velocities follow from the forces, not from these.");
    }
    for (int i = 0; i < increments; i++) {
      Card card = cards.next(2, "a load increment").get(0);
      AnalysisDefinition analysis = chain.add("Visc", "viscous", card);
      if (card.flag(6, 10)) {
        chain.save();
      }
      Sketch.words(
          analysis, "apply", loads.combination("Load" + analysis.getName(), card, true).getName());
      Sketch.set(analysis, "increments", Math.abs(card.whole(1, 5)));
      Sketch.set(analysis, "step", control.real(6, 15));
      Sketch.set(analysis, "theta", control.real(16, 25, 1));
      elements.damp(analysis);
    }
  }
}
