package org.hingeworks.formats.berkeley.ansr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.formats.berkeley.cards.Bars;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.MemberDefinition;

/** Section E of an ANSR deck: the element groups, with their damping. */
final class AnsrElements {
  /** The initial forces of the truss bars, which load the nodes. */
  final LoadDefinition prestress = Syntax.named(Syntax.FACTORY.createLoadDefinition(), "Initial");

  private final Cards cards;
  private final CardFrame frame;
  private final Map<Integer, Integer> masters = new HashMap<>();

  /** For each group, the factors of its initial and of its tangent stiffness. */
  private final List<double[]> betas = new ArrayList<>();

  AnsrElements(Cards cards, CardFrame frame) {
    this.cards = cards;
    this.frame = frame;
  }

  void readGroup() {
    Card head = cards.next("the card of a group");
    int first = Math.max(1, head.count(11, 15));
    int last = first + head.field(6, 10).whole(1, 99_999) - 1;
    int type = head.whole(1, 5);
    // Type 5 is the U-bar in ANSR-III, whose fourth card after this starts with two whole numbers.
    boolean restraints = type == 5 && cards.peek(4).text(1, 10).matches("\\d+ +\\d+");
    betas.add(
        restraints
            ? new double[] {0, head.real(16, 25) + head.real(26, 35)}
            : head.reals(16, 10, 2));
    if (type == 1) {
      bars(first, last);
    } else if (restraints) {
      restraints(first, last);
    } else {
      new AnsrBeams(cards, frame, layout(head), masters).read(betas.size(), first, last);
    }
  }

  private static AnsrBeams.Layout layout(Card head) {
    return switch (head.whole(1, 5)) {
      case 2 -> AnsrBeams.Layout.PARALLEL;
      case 4 -> AnsrBeams.Layout.DEGRADING;
      case 5 -> AnsrBeams.Layout.LUMPED;
      case 6, 7 -> AnsrBeams.Layout.DISTRIBUTED;
      default ->
          throw head.field(1, 5)
              .refuse(
                  "the cards of this type are not known. Use 1 (truss), 2 (beam-column), 4"
                      + " (degrading), 5 (U-bar or lumped), or 6 or 7 (distributed).");
    };
  }

  private void bars(int first, int last) {
    List<Card> materials =
        cards.numbered(Math.max(1, cards.next("the count of materials").count(1, 5)), "a material");
    for (Cards.Element element :
        cards.elements(first, last, false, card -> card.whole(41, 45, 1))) {
      Card card = element.card();
      Card steel = card.pickAny(16, 20, materials).orElse(materials.get(0));
      MemberDefinition bar =
          frame.member(
              "", betas.size(), element.number(), element.node(6, 10), element.node(11, 15), card);
      double length =
          frame
              .position(element.node(11, 15), card)
              .minus(frame.position(element.node(6, 10), card))
              .length();
      Bars.make(
          frame.sketch,
          bar,
          new Bars.Steel(
              steel.real(6, 15),
              steel.real(16, 25),
              Math.abs(steel.real(26, 35)),
              Math.abs(steel.real(36, 45)),
              card.flag(56, 60),
              steel),
          card.real(21, 30),
          length);
      Sketch.words(bar, "geometry", card.flag(46, 50) ? "corotational" : "linear");
      if (card.flag(46, 50) && bar.getSection() != null) {
        bar.setKind("truss");
        Sketch.words(bar, "strain", "green");
      }
      Bars.prestress(
          frame.sketch,
          prestress,
          Syntax.reference("E", betas.size(), element.number()),
          card.real(31, 40),
          card);
    }
  }

  private void restraints(int first, int last) {
    Card counts = cards.next("the counts of a group");
    List<List<Card>> types = cards.sets(counts.count(1, 5), 3, "a type of U-bar");
    for (Cards.Element element :
        cards.elements(
            first,
            last,
            false,
            card -> {
              throw card.refuse("U-bars are not generated. Give the next one a card.");
            })) {
      Card card = element.card();
      List<Card> type = card.pick(16, 20, types);
      int segments = type.get(0).field(6, 10).whole(2, 6);
      MemberDefinition bar =
          frame.member(
              "ubar", betas.size(), element.number(), card.whole(6, 10), card.whole(11, 15), card);
      frame.sketch.at(
          Sketch.set(bar, "stiffness", type.get(1).reals(1, 10, segments)), type.get(1).location());
      frame.sketch.at(
          Sketch.set(bar, "strength", type.get(2).reals(1, 10, segments - 1)),
          type.get(2).location());
      Sketch.set(bar, "clearance", type.get(0).real(11, 20));
      Sketch.words(bar, "geometry", card.flag(21, 25) ? "corotational" : "linear");
      if (card.whole(31, 35) != 0) {
        Syntax.set(
            bar,
            "slide",
            Sketch.vector(
                frame
                    .position(card.whole(31, 35), card)
                    .minus(frame.position(card.whole(6, 10), card))));
      }
      if (!counts.flag(6, 10)) {
        frame.fixed(card.whole(11, 15), card).addAll(Direction.TRANSLATIONS);
      }
    }
  }

  void damp(AnalysisDefinition analysis) {
    for (int group = 0; group < betas.size(); group++) {
      Sketch.dampStiffness(
          analysis, betas.get(group)[0], "whole", List.of(Sketch.all("E", group + 1)));
      Sketch.dampStiffness(
          analysis, betas.get(group)[1], "tangent", List.of(Sketch.all("E", group + 1)));
    }
  }
}
