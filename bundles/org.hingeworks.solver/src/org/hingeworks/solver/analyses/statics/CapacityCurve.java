package org.hingeworks.solver.analyses.statics;

import java.util.Arrays;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.solver.structure.Stateful;

/**
 * The first leg of a pushover, counted from the start and in the sense of the push. It ends where
 * the push turns back, or where the load has fallen to 80 % of its peak.
 */
final class CapacityCurve implements Stateful {
  private static final double KEPT = 0.8;

  /**
   * Two straight lines after EN 1998-1:2004, Annex B: level at the peak load, with the same work up
   * to the peak.
   */
  record Bilinear(double yieldLoad, double yieldDisplacement) {}

  private double origin = Double.NaN;
  private double sense;
  private double peak;
  private boolean ended;

  /** Pairs of a displacement and the size of the load. */
  private double[] points = new double[2];

  private int size;

  void add(double position, double force) {
    origin = Double.isNaN(origin) ? position : origin;
    sense = sense == 0 ? Math.signum(position - origin) : sense;
    double reached = sense * (position - origin);
    double load = Math.abs(force);
    ended |= size > 0 && reached < ultimateDisplacement();
    if (ended) {
      return;
    }
    ended = load < KEPT * peak;
    if (ended) {
      double share = (points[size - 1] - KEPT * peak) / (points[size - 1] - load);
      reached = points[size - 2] + share * (reached - points[size - 2]);
      load = KEPT * peak;
    }
    peak = Math.max(peak, load);
    points = size < points.length ? points : Arrays.copyOf(points, 2 * size + 2);
    points[size++] = reached;
    points[size++] = load;
  }

  /** Returns the bilinear form of the curve up to a displacement, or up to its end. */
  Bilinear upTo(double displacement) {
    Bilinear found = new Bilinear(0, 0);
    double work = 0;
    for (int i = 2; i < size && points[i - 2] < displacement; i += 2) {
      double reached = Math.min(displacement, points[i]);
      double share = (reached - points[i - 2]) / (points[i] - points[i - 2]);
      double load = points[i - 1] + share * (points[i + 1] - points[i - 1]);
      work += reached > points[i - 2] ? (reached - points[i - 2]) * (points[i - 1] + load) / 2 : 0;
      if (load > found.yieldLoad() * (1 + 1e-9)) {
        found = new Bilinear(load, 2 * (reached - work / load));
      }
    }
    return found;
  }

  double ultimateDisplacement() {
    return size == 0 ? 0 : points[size - 2];
  }

  /** Returns whether the load has fallen from its peak. */
  boolean hasFallen() {
    return size > 0 && points[size - 1] < 0.99 * peak;
  }

  /** Returns the value of the pushover's parameter at a displacement of this curve. */
  double position(double displacement) {
    return origin + sense * displacement;
  }

  @Override
  public void transfer(StateStream stream) {
    origin = stream.transfer(origin);
    sense = stream.transfer(sense);
    peak = stream.transfer(peak);
    ended = stream.transfer(ended ? 1 : 0) > 0;
    points = Stateful.resizing(Arrays.copyOf(points, size), stream);
    size = points.length;
  }
}
