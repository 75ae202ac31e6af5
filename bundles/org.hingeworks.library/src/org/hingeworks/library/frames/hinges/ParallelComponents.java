package org.hingeworks.library.frames.hinges;

import java.util.ArrayList;
import java.util.List;

/**
 * Makes hinges in series act as those of beams side by side, one of which stays elastic: the
 * component model of Clough, Benuska and Wilson (1965, cited from memory).
 *
 * <p>A component has the share a of the stiffness K, and the plastic deformation p. With w = a p,
 * the member's forces are q = K (v - sum of w), as for hinges in series. The component's own forces
 * over a are q + K (sum of w - w / a), and that is what its hinges feel.
 */
public final class ParallelComponents extends LinearBackForce {
  private record Entry(int index, int component, double share) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Notes the entry of one action of a hinge, with its component's share of that stiffness. */
  public void include(int index, int component, double share) {
    entries.add(new Entry(index, component, share));
  }

  @Override
  void fill(double[] relief, int size, double[] slopes) {
    for (Entry row : entries) {
      for (Entry column : entries) {
        int at = row.index() * size + column.index();
        slopes[at] =
            relief[at] * ((row.component() == column.component() ? 1 / row.share() : 0) - 1);
      }
    }
  }
}
