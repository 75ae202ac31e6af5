package org.hingeworks.formats.fphm;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;

/**
 * The frame as the output files number it. The parts of an element take numbers in turn, and the
 * nodes between them follow the deck's own, in the order of the elements.
 */
final class Remodeled {
  /** A node, by its name in results. */
  record Node(int number, String name, Vector3 position) {}

  /** An element after remodeling: the part, counted from 1, of one in the deck. */
  record Piece(int number, DeckElement whole, int part, int start, int end) {
    List<String> key() {
      return List.of(whole.name(), String.valueOf(part));
    }
  }

  private static final double[] FOUR_PARTS = {0, 0.1, 0.5, 0.9};

  final List<Node> nodes = new ArrayList<>();
  final List<Piece> pieces = new ArrayList<>();

  Remodeled(DeckFrame frame) {
    for (int n = 1; n <= frame.nodes.size(); n++) {
      nodes.add(new Node(n, ModelDraft.nodeName(n), frame.position(n)));
    }
    for (DeckElement element : frame.elements) {
      int parts = frame.divisions(element);
      Vector3 origin = frame.position(element.start);
      int from = element.start;
      for (int part = 1; part <= parts; part++) {
        if (part < parts) {
          double share = parts == 4 ? FOUR_PARTS[part] : (double) part / parts;
          nodes.add(
              new Node(
                  nodes.size() + 1,
                  element.name() + "/" + part,
                  origin.plus(frame.position(element.end).minus(origin).times(share))));
        }
        int to = part < parts ? nodes.size() : element.end;
        pieces.add(new Piece(pieces.size() + 1, element, part, from, to));
        from = to;
      }
    }
  }
}
