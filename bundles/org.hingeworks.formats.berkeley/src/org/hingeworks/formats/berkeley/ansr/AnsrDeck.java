package org.hingeworks.formats.berkeley.ansr;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.Frame;
import org.hingeworks.formats.berkeley.cards.Sketch;

/** A deck of ANSR-III (Oughourlian and Powell, 1982), section by section. Its axes are kept. */
public record AnsrDeck(Cards cards, Sketch sketch) {
  public void read() {
    cards.next("the title");
    Card restart = cards.next("the restart card");
    if (!List.of("", "NOFL", "NEWF").contains(restart.word(1, 5))) {
      throw restart.refuse(
          "expected NOFL or NEWF. An old file cannot be read: add these analyses to the deck"
              + " that made it.");
    }
    Card storage = cards.next("the storage card");
    if (!List.of("CORE", "DISK").contains(storage.word(1, 5))) {
      throw storage.refuse("expected CORE or DISK in columns 2-5. Check the cards above.");
    }
    Card sizes = cards.next("the sizes of the problem");
    if (sizes.count(46, 50) > 0) {
      throw sizes
          .field(46, 50)
          .refuse(
              "the report gives no law for creep. Put 0, and add a creep analysis to the"
                  + " imported model.");
    }
    Frame frame = new Frame(sketch, sketch::add);
    AnsrNodes nodes = new AnsrNodes(cards, frame);
    nodes.read(sizes);
    AnsrElements elements = new AnsrElements(cards, frame);
    IntStream.range(0, sizes.count(41, 45)).forEach(group -> elements.readGroup());
    AnsrLoads loads = new AnsrLoads(cards, frame, nodes);
    loads.read();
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
    new AnsrAnalyses(cards, frame, nodes, elements, loads).read();
    cards.end("STOP", sketch.problems);
    frame.finish(nodes.turned);
  }
}
