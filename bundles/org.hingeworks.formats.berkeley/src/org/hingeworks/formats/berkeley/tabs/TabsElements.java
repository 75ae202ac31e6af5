package org.hingeworks.formats.berkeley.tabs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.PlaneMember;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.Setting;

/** The element groups of one frame of DRAIN-TABS. */
final class TabsElements {
  /** A column that several frames have: its line, and its number in that. */
  record Common(int line, int number) {}

  /** What the cards of a group of beams choose from. */
  private record Tables(
      List<List<Card>> types,
      List<Card> offsets,
      List<Card> surfaces,
      List<Card> patterns,
      List<Card> initial) {}

  /** What waits until it is known how many frames have each common column. */
  final List<Runnable> waiting = new ArrayList<>();

  private final Cards cards;
  private final CardFrame frame;
  private final LoadDefinition load;
  private final boolean loaded;
  private final Map<Common, Integer> sharers;
  private int group;

  TabsElements(
      Cards cards,
      CardFrame frame,
      LoadDefinition load,
      boolean loaded,
      Map<Common, Integer> sharers) {
    this.cards = cards;
    this.frame = frame;
    this.load = load;
    this.loaded = loaded;
    this.sharers = sharers;
  }

  void readGroup() {
    group++;
    Card head = cards.next("the card of a group");
    int type = head.field(1, 5).whole(1, 6);
    int count = head.field(6, 10).whole(1, 99_999);
    List<List<Card>> types = cards.sets(head.count(11, 15), type == 6 ? 2 : 1, "a stiffness type");
    switch (type) {
      case 1 -> {
        List<Card> patterns = cards.numbered(head.count(16, 20), "a pattern of fixed-end forces");
        elements(count, 16).forEach(element -> bar(element, types, patterns));
      }
      case 3 ->
          elements(count, 26)
              .forEach(element -> panel(element, element.card().pick(31, 35, types).get(0)));
      case 4 ->
          elements(count, 16)
              .forEach(element -> joint(element, element.card().pick(21, 25, types).get(0)));
      default -> {
        Tables tables =
            new Tables(
                types,
                cards.numbered(head.count(16, 20), "an eccentricity"),
                cards.numbered(head.count(21, 25), "a yield surface"),
                cards.numbered(head.count(26, 30), "a pattern of fixed-end forces"),
                cards.numbered(head.count(31, 35), "a pattern of initial forces"));
        elements(count, 16).forEach(element -> beam(element, type, tables));
      }
    }
  }

  private List<Cards.Element> elements(int count, int incrementAt) {
    return cards.elements(1, count, false, card -> card.whole(incrementAt, incrementAt + 4, 1));
  }

  private PlaneMember member(Cards.Element element, boolean secondOrder) {
    return new PlaneMember(
        frame,
        group,
        element.number(),
        element.node(6, 10),
        element.node(11, 15),
        secondOrder ? "frozen" : "linear",
        element.card());
  }

  private void bar(Cards.Element element, List<List<Card>> types, List<Card> patterns) {
    Card card = element.card();
    PlaneMember bar = member(element, card.flag(26, 30)).bar(card.pick(21, 25, types).get(0));
    for (int at : new int[] {36, 41}) {
      card.pickAny(at, at + 4, patterns)
          .ifPresent(
              pattern -> {
                double[] f = pattern.reals(11, 10, 4);
                clamp(
                    bar,
                    pattern,
                    new double[] {f[0], f[1], 0, f[2], f[3], 0},
                    card.real(at + 10, at + 14),
                    1);
              });
    }
    // An initial force is a prestress whose pull on the nodes is taken off again.
    double tension = card.real(56, 65);
    if (tension != 0) {
      bar.clamp(load, new double[] {-tension, 0, 0, tension, 0, 0}, false, 0, card);
    }
  }

  private void clamp(
      PlaneMember member, Card pattern, double[] forces, double factor, double reduction) {
    if (!loaded) {
      throw pattern.refuse(
          "fixed-end forces need static loads. Put 1 in column 5 of the load control card.");
    }
    member.clamp(
        load,
        Arrays.stream(forces).map(force -> factor * force).toArray(),
        pattern.flag(6, 10),
        reduction,
        pattern);
  }

  private void panel(Cards.Element element, Card type) {
    Card card = element.card();
    MemberDefinition panel =
        frame.member(
            "infill", group, element.number(), element.node(6, 10), element.node(16, 20), card);
    Sketch.names(
        panel, "corners", frame.nodes(List.of(element.node(11, 15), element.node(21, 25)), card));
    List<String> names = List.of("G", "ratio", "thickness", "strength", "failure");
    IntStream.range(0, names.size())
        .forEach(
            i ->
                frame.sketch.at(
                    Sketch.set(panel, names.get(i), type.reals(6, 10, 5)[i]), type.location()));
    Sketch.words(panel, "remains", type.flag(56, 60) ? "nothing" : "hardening");
    if (card.real(41, 50) != 0) {
      Sketch.set(panel, "initial", card.real(41, 50));
    }
  }

  /** Node i turning anticlockwise from node j is the end turning about y from the start. */
  private void joint(Cards.Element element, Card type) {
    Card card = element.card();

    MemberDefinition joint =
        frame.member(
            "spring", group, element.number(), element.node(6, 10), element.node(11, 15), card);
    Syntax.set(
        joint,
        "ry",
        frame.sketch.define(
            Syntax.FACTORY.createConnectionDefinition(),
            "Joint",
            "elastoplastic",
            type.reals(6, 10, 4),
            type,
            law -> {
              Sketch.set(law, "stiffness", type.real(6, 15));
              Sketch.set(law, "strength", Math.abs(type.real(26, 35)), Math.abs(type.real(36, 45)));
              Sketch.set(law, "ratio", type.real(16, 25));
            }));
    Sketch.words(joint, "role", "whole");
    if (card.real(31, 40) != 0) {
      Sketch.set(Sketch.phrase(joint, "initial"), "ry", card.real(31, 40));
    }
  }

  private void beam(Cards.Element element, int type, Tables tables) {
    Card card = element.card();
    PlaneMember beam = member(element, card.flag(46, 48));
    List<Card> stiffness = card.pick(21, 25, tables.types);
    List<Card> ends =
        List.of(card.pick(31, 35, tables.surfaces), card.pick(36, 40, tables.surfaces));
    beam.orient(card.pickAny(26, 30, tables.offsets));
    Common column =
        new Common(
            type == 2 ? card.count(41, 43) : 0,
            card.count(44, 45) + element.number() - card.whole(1, 5));
    sharers.merge(column, column.line == 0 ? 0 : 1, Integer::sum);
    waiting.add(
        () -> {
          int shared = Math.max(1, sharers.getOrDefault(column, 0));
          if (type == 6) {
            degrading(beam, stiffness.get(0), stiffness.get(1), ends);
          } else {
            beam.stiffness(stiffness.get(0), stiffness.get(0).real(71, 80), shared);
            beam.strength(ends.get(0), ends.get(1), type == 2);
          }
          if (shared > 1) {
            Sketch.set(beam.definition, "common", shared);
          }
          loadBeam(beam, card, tables);
        });
  }

  private void loadBeam(PlaneMember beam, Card card, Tables tables) {
    for (int at : new int[] {51, 56}) {
      card.pickAny(at, at + 4, tables.patterns)
          .ifPresent(
              pattern ->
                  clamp(
                      beam,
                      pattern,
                      pattern.reals(11, 10, 6),
                      card.real(at + 10, at + 14),
                      at == 51 ? 1 : pattern.real(71, 80, 1)));
    }
    card.pickAny(71, 75, tables.initial)
        .map(pattern -> pattern.reals(6, 10, 6))
        .ifPresent(
            forces -> {
              double factor = card.real(76, 80);
              Setting initial = Sketch.phrase(beam.definition, "initial");
              Sketch.set(initial, "axial", factor * (forces[3] - forces[0]) / 2);
              Sketch.set(initial, "My", factor * forces[2], -factor * forces[5]);
            });
  }

  private void degrading(PlaneMember beam, Card type, Card hinges, List<Card> ends) {
    double bending = type.real(6, 15);
    beam.definition.setKind("elastic");
    frame.sketch.rigidities(
        beam.definition,
        type,
        type.real(16, 25),
        bending,
        bending,
        bending,
        type.real(26, 35),
        type.real(26, 35));
    beam.bends(bending, type.real(26, 35), type.reals(36, 5, 3));
    if (hinges.real(66, 75) != 0) {
      frame.sketch.warnOnce(hinges, "The rule for the exponent N is lost, so it has no effect.");
    }
    for (int end = 0; end < 2; end++) {
      int at = 10 * end;
      double[] law = {
        hinges.real(6 + at, 15 + at),
        Math.abs(ends.get(end).real(21, 30)),
        Math.abs(ends.get(end).real(11, 20)),
        type.real(51 + at, 60 + at),
        hinges.real(26 + at, 35 + at),
        hinges.real(46 + at, 55 + at)
      };
      Syntax.set(
          beam.definition,
          end == 0 ? "start" : "end",
          frame.sketch.define(
              Syntax.FACTORY.createConnectionDefinition(),
              "Hinge",
              "takeda",
              law,
              type,
              hinge -> {
                if (law[0] != 0) {
                  Sketch.set(hinge, "stiffness", law[0]);
                }
                Sketch.set(hinge, "strength", law[1], law[2]);
                IntStream.range(0, 3)
                    .forEach(
                        i ->
                            Sketch.set(
                                hinge, List.of("ratio", "alpha", "beta").get(i), law[3 + i]));
              }));
    }
  }
}
