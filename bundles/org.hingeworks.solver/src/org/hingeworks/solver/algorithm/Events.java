package org.hingeworks.solver.algorithm;

import java.util.Arrays;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/**
 * Finds how much of a change can be made before an element's stiffness changes. An element shows an
 * event by leaving its tangent, and its new tangent leads back to the corner. That is exact for
 * multilinear laws, limits the step on smooth ones, and asks nothing more of a kind.
 */
final class Events {
  /** A departure from the tangent is an event from this share of the element's forces on. */
  private static final double NOTICED = 1e-3;

  /** An element with less than this share of the largest forces is judged against that share. */
  private static final double IDLE = 1e-6;

  /** A move passes an event by this much, so that the next tangent is the one beyond the corner. */
  private static final double BEYOND = 1e-8;

  private static final int MAX_PASSES = 12;

  /**
   * How far to pass an event that softens, or one that stiffens: by a force, and by a share.
   *
   * @param stride a translation that counts as an event by itself
   */
  record Margins(
      double overshoot,
      double reversal,
      double overshootShare,
      double reversalShare,
      double stride) {}

  private final Structure structure;
  private final Margins margins;
  private final double[] motion;
  private final Watch[] watches;

  Events(Structure structure, Margins margins) {
    this.structure = structure;
    this.margins = margins;
    motion = new double[structure.freedoms().size()];
    watches = structure.elements().stream().map(Watch::new).toArray(Watch[]::new);
  }

  /** Returns the share of the change up to the first event, or 1. The trial state is kept. */
  double share(double[] change) {
    structure.constraints().expand(change, motion);
    structure.findTangents();
    Arrays.stream(watches).forEach(Watch::start);
    double moved = 0;
    double share = withinStride();
    for (int pass = 0; pass < MAX_PASSES && share < moved * (1 - BEYOND) || pass == 0; pass++) {
      structure.move(share - moved, change);
      moved = share;
      boolean sound = structure.evaluate();
      double least = IDLE * IDLE * Arrays.stream(watches).mapToDouble(Watch::size).max().orElse(0);
      for (Watch watch : watches) {
        share = Math.min(share, sound ? watch.limit(moved, least) : moved / 2);
      }
    }
    structure.move(-moved, change);
    return share;
  }

  private double withinStride() {
    double largest = 0;
    for (int i = 0; i < motion.length; i++) {
      largest = Math.max(largest, structure.freedoms().direction(i) < 3 ? Math.abs(motion[i]) : 0);
    }
    return Math.min(1, margins.stride() / largest);
  }

  /** One element along the change. */
  private final class Watch {
    private final ElementInstance element;
    private final double[] weights;
    private final double[] forces;
    private final double[] rate;
    private final double[] newRate;
    private final double[] kink;
    private final double[] departure;

    Watch(ElementInstance element) {
      this.element = element;
      int[] freedoms = element.freedoms();
      double lever =
          element.member().design().length() > 0 ? element.member().design().length() : 1;
      // With these weights, the size of a bar's forces is its axial force.
      weights =
          Arrays.stream(freedoms)
              .mapToDouble(i -> 0.5 / Math.pow(lever, 2 * (structure.freedoms().direction(i) / 3)))
              .toArray();
      forces = new double[freedoms.length];
      rate = new double[freedoms.length];
      newRate = new double[freedoms.length];
      kink = new double[freedoms.length];
      departure = new double[freedoms.length];
    }

    void start() {
      Vectors.copy(element.forces(), forces);
      findRate(rate);
    }

    private void findRate(double[] result) {
      int[] freedoms = element.freedoms();
      Arrays.fill(result, 0);
      for (int i = 0; i < result.length * result.length; i++) {
        result[i / result.length] += element.stiffness()[i] * motion[freedoms[i % result.length]];
      }
    }

    private double dot(double[] a, double[] b) {
      double sum = 0;
      for (int i = 0; i < a.length; i++) {
        sum += weights[i] * a[i] * b[i];
      }
      return sum;
    }

    /** Returns the square of the larger of its forces at the start and now. */
    double size() {
      return Math.max(dot(forces, forces), dot(element.forces(), element.forces()));
    }

    /**
     * Returns the share of the change up to the element's event, from its last update at a share,
     * and the least size to judge it by.
     */
    double limit(double at, double least) {
      Arrays.setAll(departure, i -> element.forces()[i] - forces[i] - at * rate[i]);
      if (dot(departure, departure) <= NOTICED * NOTICED * Math.max(least, size())) {
        return at;
      }
      element.findTangent();
      findRate(newRate);
      Arrays.setAll(kink, i -> newRate[i] - rate[i]);
      double corner = at - dot(departure, kink) / dot(kink, kink);
      // A change of stiffness that points elsewhere, as in a bar that has turned, explains nothing.
      boolean explains = (at - corner) * dot(departure, kink) > dot(departure, departure) / 4;
      return explains && corner > -1e-6 && corner < at
          ? Math.max(0, corner) + margin(corner) + BEYOND
          : at / 2;
    }

    private double margin(double corner) {
      boolean softens = dot(newRate, newRate) < dot(rate, rate);
      Arrays.setAll(departure, i -> forces[i] + corner * rate[i]);
      double force = Math.sqrt(dot(departure, departure));
      return softens
          ? Math.max(margins.overshoot(), margins.overshootShare() * force)
              / Math.sqrt(dot(rate, rate))
          : Math.max(margins.reversal(), margins.reversalShare() * force)
              / Math.sqrt(dot(newRate, newRate));
    }
  }
}
