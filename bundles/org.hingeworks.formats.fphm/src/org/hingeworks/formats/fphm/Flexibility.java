package org.hingeworks.formats.fphm;

import java.util.List;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.text.InputValue;

/** A freedom by its number, seven to a node. A negative number inverts an output. */
record Flexibility(int number) {
  private static final int PER_NODE = 7;

  /** Reads a number that must belong to one of the first nodes. */
  static Flexibility of(InputValue item, int nodes, boolean signed) {
    int most = (int) Math.min(Integer.MAX_VALUE, (long) PER_NODE * nodes);
    Flexibility flexibility = new Flexibility(item.whole(signed ? -most : 1, most));
    if (flexibility.number == 0) {
      throw item.refuse("flexibility numbers start at 1.");
    }
    if (flexibility.direction() == Direction.WARP) {
      throw item.refuse(
          item.text()
              + " is the warping of node "
              + flexibility.node()
              + ", which can be neither controlled nor printed. Node n has 7 n - 6 to 7 n - 1.");
    }
    return flexibility;
  }

  int node() {
    return (Math.abs(number) - 1) / PER_NODE + 1;
  }

  Direction direction() {
    return Direction.ALL.get((Math.abs(number) - 1) % PER_NODE);
  }

  double loadAmong(List<DeckFrame.Force> forces) {
    return forces.stream()
        .filter(force -> force.node() == node() && force.direction() == direction())
        .mapToDouble(force -> force.value().number())
        .sum();
  }
}
