package org.hingeworks.formats.berkeley.ansr;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.Reference;

/** One segment of ANSR's static analysis: Section J2. */
record AnsrSegment(Cards cards, CardFrame frame, AnsrNodes nodes, AnsrLoads loads) {
  /** A weighted sum of displacements, and the value at which it ends the segment. */
  private record Vector(Card head, List<Card> lines) {
    double value() {
      if (head.real(6, 15) == 0) {
        throw head.field(6, 15).refuse("a stepping vector needs its value for the segment.");
      }
      return head.real(6, 15);
    }
  }

  void read(AnsrChain chain) {
    Card control = cards.next("the solution control of a segment");
    int stepping = control.field(1, 5).whole(1, 2) == 1 ? 0 : control.field(6, 10).whole(1, 3);
    AnalysisDefinition analysis = chain.add("Stat", stepping == 0 ? "static" : "path", control);
    double share = control.real(31, 40, 1);
    Sketch.set(analysis, "steps", Math.ceil(1 / share - 1e-6));
    List<Vector> steppers = vectors(stepping == 3 ? Math.max(1, control.code(21, 25, 4)) : 0);
    int sense = control.code(26, 30, 4);
    List<Vector> rising = vectors(sense == 3 ? 1 : 0);
    // What the iterations hold changes only how a step is solved.
    vectors(control.whole(56, 60) == 4 ? 1 : 0);
    if (stepping > 0) {
      stepBy(analysis, steppers, stepping == 1 ? "arc" : "largest", control, share);
      rising.forEach(vector -> Syntax.set(analysis, "rising", measure(vector, 1)));
      if (sense == 3 || sense == 2 && stepping == 3) {
        Sketch.words(analysis, "direction", "measure");
      }
    }
    readStrategy(control, chain);
    Sketch.words(
        analysis,
        "apply",
        loads.combination("Load" + analysis.getName(), control, false).getName());
  }

  private void readStrategy(Card control, AnsrChain chain) {
    List<Card> own = cards.next(control.code(66, 70, 2) == 0 ? 3 : 2, "the strategy of a segment");
    if (own.get(0).flag(26, 30)) {
      chain.save();
    }
  }

  /** Each vector is scaled so that all end the segment at the size of the first. */
  private void stepBy(
      AnalysisDefinition path,
      List<Vector> steppers,
      String otherwise,
      Card control,
      double share) {
    double size = Math.abs(steppers.isEmpty() ? control.real(11, 20) : steppers.get(0).value());
    frame.sketch.at(
        Sketch.set(path, "step", size / Math.ceil(1 / share - 1e-6)), control.location());
    Sketch.words(path, "by", steppers.isEmpty() ? otherwise : "measures");
    if (!steppers.isEmpty()) {
      Sketch.words(path, "hold", "critical");
      Sketch.names(
          path,
          "measures",
          steppers.stream().map(vector -> measure(vector, size / vector.value())).toList());
    }
  }

  private List<Vector> vectors(int count) {
    List<Vector> vectors = new ArrayList<>();
    while (vectors.size() < count) {
      Card head = cards.next("the title of a vector");
      int terms = head.field(1, 5).whole(1, 20);
      vectors.add(new Vector(head, cards.next((terms + 3) / 4, "the terms of a vector")));
    }
    return vectors;
  }

  private Reference measure(Vector vector, double scale) {
    List<Reference> chosen = new ArrayList<>();
    List<Direction> directions = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (int i = 0; i < vector.head.count(1, 5); i++) {
      Card card = vector.lines.get(i / 4);
      int at = 20 * (i % 4) + 1;
      int node = card.whole(at, at + 4);
      double[] parts =
          nodes.global(node, AnsrNodes.along(card, at + 5, card.real(at + 10, at + 19, 1)), card);
      for (Direction direction : Direction.RIGID_MOTIONS) {
        if (parts[direction.ordinal()] != 0) {
          chosen.add(frame.node(node, card));
          directions.add(direction);
          weights.add(scale * parts[direction.ordinal()]);
        }
      }
    }
    return frame.sketch.measure(chosen, directions, weights, true, vector.head);
  }
}
