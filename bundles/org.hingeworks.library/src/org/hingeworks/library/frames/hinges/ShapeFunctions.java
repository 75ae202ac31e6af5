package org.hingeworks.library.frames.hinges;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.formulation.HingeSite;

/**
 * Makes sections in series follow the shape functions of the elastic beam (Chen and Powell 1982,
 * Section B3.2), in place of its equilibrium.
 *
 * <p>With the strains B v, a section of the length l and the plastic deformation w carries k (B v -
 * w / l), where k is its rigidity. The end forces are still q = K (v - sum of b' w). So the section
 * carries b q, as it does in series, less k w / l - b K (sum of b' w). That is its back force.
 */
public final class ShapeFunctions extends LinearBackForce {
  private record Entry(int index, Action action, double at, double length) {}

  private final HingeSite site;
  private final List<Entry> entries = new ArrayList<>();

  public ShapeFunctions(HingeSite site) {
    this.site = site;
  }

  /** Notes the entry of one action of a subhinge, in a section that stands for a length. */
  public void include(int index, Action action, double at, double length) {
    entries.add(new Entry(index, action, at, length));
  }

  @Override
  void fill(double[] relief, int size, double[] slopes) {
    for (Entry row : entries) {
      for (Entry column : entries) {
        if (row.action() == column.action()) {
          slopes[row.index() * size + column.index()] = between(row, column);
        }
      }
    }
  }

  /** In bending, b K b' is (1 + 12 (x - 1/2) (x' - 1/2) / (1 + shear ratio)) E I / L. */
  private double between(Entry row, Entry column) {
    Action action = row.action();
    double sloping =
        action == Action.N || action == Action.T
            ? 0
            : 12 * (row.at() - 0.5) * (column.at() - 0.5) / (1 + site.shearRatio(action));
    double own = row.at() == column.at() ? 1 / row.length() : 0;
    return site.rigidity(action) * (own - (1 + sloping) / site.length());
  }
}
