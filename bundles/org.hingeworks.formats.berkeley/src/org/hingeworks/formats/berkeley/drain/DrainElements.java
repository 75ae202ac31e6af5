package org.hingeworks.formats.berkeley.drain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.PlaneMember;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.CutDefinition;
import org.hingeworks.model.frame.LoadDefinition;

/** The element groups of DRAIN-2DX, their loads, and the sections that cut them. */
final class DrainElements {
  /** The factor of stiffness-proportional damping of each group. */
  final List<Double> betas = new ArrayList<>();

  private final CardFrame frame;
  private final List<List<PlaneMember>> groups = new ArrayList<>();

  /** For each element of the last section, the end at which it is cut. */
  private List<Boolean> cutAtEnd = List.of();

  DrainElements(CardFrame frame) {
    this.frame = frame;
  }

  void group(Cards cards, boolean secondOrder) {
    Card head = cards.next("the card of a group");
    int type = head.whole(1, 5);
    if (type != 1 && type != 2) {
      throw head.field(1, 5)
          .refuse(
              "only the cards of types 01 and 02 are known. Write elements of type "
                  + type
                  + " in the imported model: see the kinds of member.");
    }
    betas.add(head.real(21, 30));
    Card counts = cards.next("the counts of a group");
    List<Card> types = cards.numbered(counts.count(1, 5), "a stiffness type");
    List<Card> zones = cards.numbered(type == 2 ? counts.count(6, 10) : 0, "a rigid end zone");
    List<Card> surfaces = cards.numbered(type == 2 ? counts.count(11, 15) : 0, "a yield surface");
    zones.forEach(
        zone ->
            frame.sketch.warnOnce(
                zone,
                "The card of an end zone is read as in DRAIN-TABS: X at i and j, then Y at i"
                    + " and j. Check the offsets in the Model view."));
    List<PlaneMember> members = new ArrayList<>();
    groups.add(members);
    for (Cards.Element element : cards.elements(1, 0, false, card -> card.whole(26, 35, 1))) {
      Card card = element.card();
      PlaneMember member =
          new PlaneMember(
              frame,
              groups.size(),
              element.number(),
              element.node(6, 15),
              element.node(16, 25),
              secondOrder && head.code(11, 15, 2) > 0 ? "chord" : "linear",
              card);
      Card stiffness = card.pick(36, 40, types);
      if (type == 1) {
        member.bar(stiffness);
      } else {
        member.orient(card.pickAny(41, 45, zones));
        member.stiffness(stiffness, stiffness.real(71, 75), 1);
        member.strength(card.pick(46, 50, surfaces), card.pick(51, 55, surfaces), true);
      }
      members.add(member);
    }
  }

  void loads(DrainBlock block, LoadDefinition load) {
    while (block.hasNext()) {
      Card head = block.cards().next("the group of some element loads");
      DrainBlock.code(head, "G");
      List<PlaneMember> members = head.pick(2, 5, groups);
      if (members.stream().anyMatch(PlaneMember::isBar)) {
        throw head.refuse("elements of type 01 take no loads. Load their nodes.");
      }
      List<Card> sets = block.cards().numbered(head.count(6, 10), "a set of fixed-end forces");
      while (block.hasNext() && !block.cards().peek(0).word(1, 1).equals("G")) {
        assign(block.cards().next("loaded elements"), members, sets, load);
      }
    }
  }

  /** Further sets, with their factors, may follow the first on a card. */
  private static void assign(
      Card card, List<PlaneMember> members, List<Card> sets, LoadDefinition load) {
    int first = card.field(1, 5).whole(1, members.size());
    card.field(6, 10).whole(0, members.size());
    for (int number : card.series(first, card.whole(6, 10), card.whole(11, 15, 1))) {
      for (int at = 16; at == 16 || at < 76 && card.whole(at, at + 4) != 0; at += 15) {
        Card set = card.pick(at, at + 4, sets);
        double factor = card.real(at + 5, at + 14, 1);
        members
            .get(number - 1)
            .clamp(
                load,
                Arrays.stream(set.reals(21, 10, 6)).map(force -> factor * force).toArray(),
                set.flag(6, 10),
                set.real(11, 20, 1),
                set);
      }
    }
  }

  /** The matrices only serve to tell at which end an element is cut. */
  void section(DrainBlock block) {
    Card head = block.cards().next("the title of a section");
    Vector3 axis = Vector3.X.turned(Vector3.Y, -Math.toRadians(head.real(1, 10)));
    CutDefinition cut =
        frame.add(
            Syntax.named(Syntax.FACTORY.createCutDefinition(), "Cut", frame.sketch.count("Cut")),
            head);
    List<Boolean> ends = new ArrayList<>();
    do {
      Card card = block.cards().next("a cut element");
      PlaneMember member = card.pick(6, 10, card.pick(1, 5, groups));
      ends.add(isCutAtEnd(card, block.cards(), member, ends));
      Vector3 near = frame.position(ends.get(ends.size() - 1) ? member.end : member.start, card);
      Vector3 far = frame.position(ends.get(ends.size() - 1) ? member.start : member.end, card);
      if (cut.getMembers().isEmpty()) {
        cut.setPosition(
            Sketch.vector(
                near.plus(far.minus(near).times(1e-4)).minus(axis.times(card.real(11, 20)))));
      }
      cut.getMembers().add(member.name());
    } while (block.hasNext());
    cut.setNormal(Sketch.vector(axis.cross(Vector3.Y)));
    cutAtEnd = ends;
    frame.sketch.warnOnce(
        head,
        "A section becomes a plane cut beside its first element's node. Its forces have our"
            + " signs, whatever its matrices say.");
  }

  private boolean isCutAtEnd(Card card, Cards cards, PlaneMember member, List<Boolean> before) {
    int code = card.code(21, 25, 2);
    if (code == 0) {
      List<Card> matrix = cards.next(member.isBar() ? 4 : 6, "a line of a force transformation");
      return matrix.stream()
          .limit(matrix.size() / 2)
          .allMatch(line -> Arrays.equals(line.reals(1, 10, 3), new double[3]));
    }
    if (code == 1 ? before.isEmpty() : cutAtEnd.size() <= before.size()) {
      throw card.refuse("there is no earlier transformation to repeat. Give one.");
    }
    return code == 1 ? before.get(before.size() - 1) : cutAtEnd.get(before.size());
  }
}
