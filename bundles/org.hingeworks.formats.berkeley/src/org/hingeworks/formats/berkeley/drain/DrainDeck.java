package org.hingeworks.formats.berkeley.drain;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.problems.Line;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.Syntax;

/** A deck of DRAIN-2DX 1.10, separator by separator (Prakash, Powell and Campbell, 1993). */
public final class DrainDeck {
  private final Cards cards;
  private final CardFrame frame;
  private final DrainNodes nodes;
  private final DrainElements elements;
  private final DrainLibrary library;
  private final DrainParameters parameters;
  private final DrainSegments segments;
  private final DrainHistories histories;
  private boolean secondOrder;
  private int compounds;

  public DrainDeck(Cards cards, Sketch sketch) {
    this.cards = cards;
    frame = new CardFrame(sketch, sketch::add);
    nodes = new DrainNodes(frame);
    elements = new DrainElements(frame);
    library = new DrainLibrary(frame, nodes);
    parameters = new DrainParameters(frame, nodes, elements.betas);
    segments = new DrainSegments(frame, library, parameters);
    histories = new DrainHistories(frame, nodes, library, segments, parameters);
  }

  public void read() {
    frame.add(Syntax.FACTORY.createPlane(), cards.peek(0)).setAxes("XZ");
    while (cards.hasNext()) {
      DrainBlock block = new DrainBlock(cards.next("").as("this separator"), cards);
      if (block.name().equals("*STOP") && !cards.peek(0).word(1, 8).equals("*RESTART")) {
        break;
      }
      read(block);
      if (block.hasNext()) {
        throw cards
            .peek(0)
            .refuse(block.name() + " is complete before it. Remove it, or check the counts above.");
      }
    }
    cards.end("*STOP", frame.sketch.problems);
    frame.finish(Map.of());
  }

  private void read(DrainBlock block) {
    switch (block.name()) {
      case "*START", "*STARTXX", "*RESTART" -> start(block);
      case "*COMPOUND" -> compound(block);
      case "*NODECOORDS" -> block.rest().forEach(nodes::place);
      case "*NODETYPES" -> block.rest().forEach(this::nodeTypes);
      case "*RESTRAINTS" -> block.rest().forEach(nodes::restrain);
      case "*SLAVING" -> block.rest().forEach(nodes::slave);
      case "*MASSES" -> block.rest().forEach(nodes::weigh);
      case "*ELEMENTGROUP" -> elements.group(cards, secondOrder);
      case "*SECTION" -> elements.section(block);
      case "*GENDISP" -> measure(block);
      case "*RESULTS" -> block.rest().forEach(this::watch);
      case "*ELEMLOAD" ->
          elements.loads(block, library.pattern(block, library.elementLoads, "Element"));
      case "*NODALOAD" -> library.nodalLoad(block);
      case "*NODALVEL" -> library.velocity(block);
      case "*ACCNREC" -> library.record(block, library.accelerations, "Ground");
      case "*DISPREC" -> library.record(block, library.displacements, "Moved");
      case "*FORCREC" -> library.record(block, library.forces, "Factor");
      case "*SPECTRUM", "*SPECREC" -> library.spectrum(block);
      case "*PARAMETERS" -> block.rest().forEach(parameters::read);
      case "*GRAV" -> segments.gravity(block);
      case "*STAT" -> segments.statics(block);
      case "*REST" -> segments.segment(block, "rest");
      case "*MODE" -> segments.modes(block);
      case "*SPEC" -> segments.spectrum(block);
      case "*ACCN", "*VELN", "*DISN", "*FORN" -> histories.start(block);
      case "*ACCR", "*VELR", "*DISR", "*FORR" -> histories.resume(block);
      case "*STOP" -> {}
      default ->
          throw block
              .separator()
              .refuse(Line.quoted(block.name()) + " is not one of DRAIN-2DX. Check its spelling.");
    }
  }

  private void start(DrainBlock block) {
    Card card = cards.next("the card of the problem");
    if (block.name().equals("*RESTART") == frame.numbers().isEmpty()) {
      throw block
          .separator()
          .refuse(
              "a file holds one *START, and then any *RESTART of it. Put a restart at the end"
                  + " of the deck that it goes on from.");
    }
    if (card.code(16, 20, 2) == 1) {
      frame.sketch.warnOnce(
          card,
          "The deck asks only for a check, but 'hinge run' runs it. Use 'hinge check' for that.");
    }
    if (block.name().equals("*RESTART")) {
      segments.restart(card);
    } else {
      secondOrder = card.flag(23, 24);
    }
  }

  private void compound(DrainBlock block) {
    compounds++;
    for (Card subnode : block.rest()) {
      subnode.reals(1, 10, 2);
      IntStream.rangeClosed(23, 25).forEach(column -> subnode.code(column, column, 3));
    }
    frame.sketch.warnOnce(
        block.separator(),
        "No element of DRAIN-2DX joins a subnode, so compound nodes act as their main nodes.");
  }

  private void nodeTypes(Card card) {
    card.code(6, 10, compounds);
    nodes.choose(card, 11).forEach(node -> frame.position(node, card));
  }

  private void measure(DrainBlock block) {
    List<Card> terms = block.rest();
    if (terms.isEmpty()) {
      throw block.separator().refuse("add a card for each displacement.");
    }
    List<Direction> directions =
        terms.stream().map(card -> DrainNodes.direction(card, 15)).toList();
    frame.sketch.measure(
        terms.stream().map(card -> frame.node(card.whole(1, 10), card)).toList(),
        directions,
        IntStream.range(0, terms.size())
            .mapToObj(i -> DrainNodes.sign(directions.get(i)) * terms.get(i).real(16, 25))
            .toList(),
        terms.get(0));
  }

  /** All results are recorded anyway. Nodes that a card lists get files of their own too. */
  private void watch(Card card) {
    String code = DrainBlock.code(card, "NS", "NG", "E", "S", "G");
    if (code.length() == 2 && card.whole(11, 20) != 0 && card.text(8, 10).contains("1")) {
      frame.watch(
          code.equals("NS")
              ? nodes.sequence(card, 11)
              : nodes.grid(card, card.whole(11, 20), 21).stream().flatMap(List::stream).toList(),
          card);
    }
  }
}
