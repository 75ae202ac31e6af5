package org.hingeworks.solver.analyses;

import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.solver.structure.Stateful;

/**
 * The first leg of a pushover as two straight lines, after EN 1998-1 Annex B: level at the peak
 * load, with the same work up to the peak. Both count from the start, in the sense of the push.
 */
final class Capacity implements Stateful {
  /** The ultimate displacement is where the load has fallen to this share of its peak. */
  private static final double KEPT = 0.8;

  private double origin = Double.NaN;
  private double sense;
  private double displacement;
  private double load;
  private double work;
  private double peak;
  private double yieldPlace;
  private boolean ended;

  void add(double position, double force) {
    origin = Double.isNaN(origin) ? position : origin;
    sense = sense == 0 ? Math.signum(position - origin) : sense;
    double reached = sense * (position - origin);
    double size = Math.abs(force);
    ended |= reached < displacement;
    if (ended) {
      return;
    }
    ended = size < KEPT * peak;
    double share = ended ? (load - KEPT * peak) / (load - size) : 1;
    work += (reached - displacement) * (load + size) / 2;
    displacement += share * (reached - displacement);
    load = size;
    if (size > peak * (1 + 1e-9)) {
      peak = size;
      yieldPlace = 2 * (reached - work / peak);
    }
  }

  double yieldLoad() {
    return peak;
  }

  double yieldDisplacement() {
    return yieldPlace;
  }

  double ultimateDisplacement() {
    return displacement;
  }

  double ductility() {
    return displacement / yieldPlace;
  }

  @Override
  public void transfer(StateStream stream) {
    origin = stream.transfer(origin);
    sense = stream.transfer(sense);
    displacement = stream.transfer(displacement);
    load = stream.transfer(load);
    work = stream.transfer(work);
    peak = stream.transfer(peak);
    yieldPlace = stream.transfer(yieldPlace);
    ended = stream.transfer(ended ? 1 : 0) > 0;
  }
}
