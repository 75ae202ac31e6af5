package org.hingeworks.formats.berkeley.ansr;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.FortranFormat;
import org.hingeworks.formats.berkeley.cards.Sketch;

/** A deck of ANSR-III (Oughourlian and Powell, 1982), section by section. Its axes are kept. */
public record AnsrDeck(Cards cards, Sketch sketch) {
  public void read() {
    cards.next("the title");
    Card restart = cards.next("the restart card");
    if (!List.of("", "NOFL", "NEWF").contains(restart.word(1, 5))) {
      throw restart.refuse("expected NOFL, NEWF or OLDF in columns 2-5. Check the cards above.");
    }
    readStorage();
    Card sizes = cards.next("the sizes of the problem");
    CardFrame frame = new CardFrame(sketch, sketch::add);
    AnsrNodes nodes = new AnsrNodes(cards, frame);
    nodes.read(sizes);
    readCreep(sizes.count(46, 50));
    AnsrElements elements = new AnsrElements(cards, frame);
    IntStream.range(0, sizes.count(41, 45)).forEach(group -> elements.readGroup());
    AnsrLoads loads = new AnsrLoads(cards, frame, nodes);
    loads.read();
    AnsrChain chain = new AnsrChain(sketch, elements.prestress, cards.peek(0));
    do {
      readOutput(frame);
      new AnsrAnalyses(cards, frame, nodes, elements, loads, chain).read();
    } while (restarts(restart, chain));
    cards.end("STOP", sketch.problems);
    frame.finish(nodes.turned);
  }

  private void readStorage() {
    Card storage = cards.next("the storage card");
    if (!List.of("CORE", "DISK").contains(storage.word(1, 5))) {
      throw storage.refuse("expected CORE or DISK in columns 2-5. Check the cards above.");
    }
  }

  /** Each set has three tables, by rows. Only pipes and shells could name one. */
  private void readCreep(int sets) {
    for (Card sizes : cards.next(sets, "the sizes of the tables of creep")) {
      Card control = cards.next("the control card of creep properties");
      control.flag(1, 5);
      FortranFormat format = new FortranFormat(control.text(11, 30), control);
      for (int at = 1; at < 30; at += 10) {
        for (int row = sizes.count(at, at + 4); row > 0; row--) {
          format.read(
              cards, sizes.count(at + 5, at + 9), Integer.MAX_VALUE, "a row of creep properties");
        }
      }
      sketch.warnOnce(
          sizes,
          "None of these elements can name creep properties, so they have no effect. Add a creep"
              + " analysis to the imported model.");
    }
  }

  /** Reads the first cards of a later run that goes on from this one's file, if one follows. */
  private boolean restarts(Card first, AnsrChain chain) {
    int ahead = 0;
    while (cards.has(ahead) && List.of("", "STOP").contains(cards.peek(ahead).word(1, 5))) {
      ahead++;
    }
    if (!cards.peek(ahead + 1).word(1, 5).equals("OLDF")) {
      return false;
    }
    cards.next(ahead + 1, "the title");
    Card card = cards.next("the restart card");
    if (!first.word(1, 5).equals("NEWF") || !card.text(16, 80).equals(first.text(16, 80))) {
      throw card.refuse("no run above starts a file with this identifier. Give one NEWF and that.");
    }
    chain.restart(card);
    readStorage();
    return true;
  }

  private void readOutput(CardFrame frame) {
    Card output = cards.next("the counts of nodes for output");
    Set<Integer> watched = new TreeSet<>();
    IntStream.range(0, 3)
        .forEach(
            axis ->
                watched.addAll(
                    cards.list(
                        output.field(5 * axis + 1, 5 * axis + 5).whole(-1, 99_999),
                        16,
                        "nodes for output")));
    frame.watch(watched, output);
  }
}
