package org.hingeworks.library.materials;

import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/**
 * The law of Ibarra, Medina and Krawinkler (2005), with the parameters of Lignos and Krawinkler
 * (2011). Each excursion between two points of zero force dissipates some energy E, and takes the
 * share beta = (E / (capacity - all that is dissipated))^c off the next one.
 *
 * @param capacities the reference energy of the basic strength, the post-capping strength, the
 *     reloading target and the unloading stiffness; infinite for one that does not deteriorate
 * @param pinch for peak-oriented reloading, the force and the deformation of its break point, as
 *     shares; empty for bilinear loops
 * @param regains whether, as in IMKBilin of OpenSees, strength that is lost on the falling line
 *     comes back, and that line flattens as the yield strength wanes
 */
record DeterioratingLaw(
    double stiffness,
    Side[] sides,
    double[] capacities,
    double exponent,
    double[] pinch,
    boolean regains)
    implements Law {
  private static final int BASIC = 0;
  private static final int CAP = 1;
  private static final int TARGET = 2;
  private static final int UNLOADING = 3;

  /** Beyond the ultimate deformation the force falls at this share of the first slope. */
  private static final double TEARING = 0.1;

  /** The unloading stiffness keeps this share. */
  private static final double LEAST_UNLOADING = 0.05;

  /** The energy of a step is summed in this many pieces. */
  private static final int PIECES = 8;

  // The history. A pair is for the positive side, and then the negative one.
  private static final int DEFORMATION = 0;
  private static final int FORCE = 1;
  private static final int CROSSING = 2;
  private static final int WORK = 3;
  private static final int EARLIER_WORK = 4;
  private static final int EARLIER_SOFTENING = 5;
  private static final int SOFTENING = 6;
  private static final int TORN = 7;
  private static final int BASIC_LOSS = 8;
  private static final int CAP_LOSS = 10;
  private static final int PEAK = 12;
  private static final int LIMIT_LOSS = 14;

  /** For each side, the deformation and the force at which it last turned back. */
  private static final int TURN = 16;

  /** The turn before this excursion, on its side. */
  private static final int EARLIER_TURN = 20;

  /**
   * The curve of one side.
   *
   * @param hardening the slope up to the cap
   * @param intercept where the falling line meets the axis of force
   * @param falling the size of that line's slope
   * @param pace Lignos's D, the share of beta that this side suffers
   */
  record Side(
      double strength,
      double hardening,
      double intercept,
      double falling,
      double residual,
      double ultimate,
      double pace) {}

  @Override
  public double strength(boolean positive) {
    return sides[positive ? 0 : 1].strength();
  }

  @Override
  public boolean softens() {
    return true;
  }

  @Override
  public int stateSize() {
    return EARLIER_TURN + 2;
  }

  private double beta(int mode, double excursion, double all) {
    if (excursion <= 0) {
      return 0;
    }
    return all + excursion >= capacities[mode]
        ? 1
        : Math.pow(excursion / (capacities[mode] - all), exponent);
  }

  /** Works in the sense of the motion. */
  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    int side = deformation < state[at + DEFORMATION] ? 1 : 0;
    int sense = 1 - 2 * side;
    double x = sense * deformation;
    double before = sense * state[at + FORCE];
    double slope = stiffness * (1 - state[at + SOFTENING]);
    double trial = before + slope * (x - sense * state[at + DEFORMATION]);
    double spent = commits && trial > 0 ? dissipation(deformation, state, at, out) : 0;
    out.set(trial, slope, 0, 0, false);
    if (trial > 0) {
      double least = load(side, x, before <= 0, state, at, commits, out);
      if (commits) {
        dissipate(before <= 0, spent, least, state, at);
      }
    }
    out.stored = out.force * out.force / (2 * slope);
    out.plastic = x - out.force / slope;
    if (side == 1) {
      out.mirror();
    }
    if (commits) {
      state[at + DEFORMATION] = deformation;
      state[at + FORCE] = out.force;
    }
  }

  /**
   * Returns the work of the slip on the way to a deformation, which may lead over several branches.
   */
  private double dissipation(double deformation, double[] state, int at, LawResponse out) {
    double from = state[at + DEFORMATION];
    double slope = stiffness * (1 - state[at + SOFTENING]);
    double plastic = from - state[at + FORCE] / slope;
    double work = 0;
    double before = Double.NaN;
    follow(deformation, state, at, false, out);
    int pieces = out.yielding ? PIECES : 0;
    for (int i = 1; i <= pieces; i++) {
      follow(from + (deformation - from) * i / pieces, state, at, false, out);
      if (out.yielding) {
        // The first slip began where its branch meets the elastic line.
        double slip = out.plastic - plastic;
        double onset =
            Double.isNaN(before)
                ? out.force - out.tangent * slip / Math.max(1e-9, 1 - out.tangent / slope)
                : before;
        work += slip * (onset + out.force) / 2;
        plastic = out.plastic;
        before = out.force;
      }
    }
    return Math.max(0, work);
  }

  /**
   * Bounds the elastic trial in the response, which crosses if it has passed zero force in this
   * step. Returns the steepest slope of the way up.
   */
  private double load(
      int side,
      double x,
      boolean crosses,
      double[] state,
      int at,
      boolean commits,
      LawResponse out) {
    int sense = 1 - 2 * side;
    double trial = out.force;
    double slope = out.tangent;
    double work = state[at + WORK];
    double excursion = crosses ? work - state[at + EARLIER_WORK] : 0;
    double pace = sides[side].pace();
    double basic = (1 - state[at + BASIC_LOSS + side]) * (1 - pace * beta(BASIC, excursion, work));
    double cap = (1 - state[at + CAP_LOSS + side]) * (1 - pace * beta(CAP, excursion, work));
    double crossing = crosses ? x - trial / slope : sense * state[at + CROSSING];
    double peak =
        Math.max(state[at + PEAK + side], sides[side].strength() / stiffness)
            * (1 + pace * beta(TARGET, excursion, work));
    double ceiling = ceiling(side, state, at);
    int turn = at + (crosses ? TURN + 2 * side : EARLIER_TURN);
    if (pinch.length == 0) {
      envelope(sides[side], basic, cap, x, out);
    } else {
      // The way there is laid once, with the slope that the excursion began with.
      double first = crosses ? slope : stiffness * (1 - state[at + EARLIER_SOFTENING]);
      envelope(sides[side], basic, cap, peak, out);
      double target = Math.max(peak, crossing + out.force / first);
      envelope(sides[side], basic, cap, Math.max(x, target), out);
      if (x < target) {
        aim(crossing, target, x, first, state, turn, out);
      }
    }
    double onFallingLine = out.tangent < 0 ? out.force : ceiling;
    tear(sides[side], x, ceiling, state[at + TORN], out);
    if (trial - out.force <= 1e-12 * sides[side].strength()) {
      out.set(trial, slope, 0, 0, false);
    }
    if (commits) {
      state[at + BASIC_LOSS + side] = 1 - basic;
      state[at + CAP_LOSS + side] = 1 - cap;
      state[at + CROSSING] = sense * crossing;
      state[at + PEAK + side] = Math.max(peak, x);
      System.arraycopy(state, turn, state, at + EARLIER_TURN, 2);
      if (out.yielding) {
        state[at + TURN + 2 * side] = x;
        state[at + TURN + 2 * side + 1] = out.force;
        state[at + LIMIT_LOSS + side] = sides[side].intercept() - Math.min(ceiling, onFallingLine);
      }
      state[at + TORN] = Math.max(state[at + TORN], out.yielding ? torn(sides[side], x) : 0);
    }
    return Math.max(out.tangent, out.force / (x - crossing));
  }

  /** Returns the most that a side may carry, after what it has lost on the falling line. */
  private double ceiling(int side, double[] state, int at) {
    return sides[side].intercept() - (regains ? 0 : state[at + LIMIT_LOSS + side]);
  }

  /** Gives the hardening line, cut off by the falling line and held up by the residual. */
  private void envelope(Side side, double basic, double cap, double x, LawResponse out) {
    double strength = basic * side.strength();
    double hardening = basic * side.hardening();
    double rising = strength + hardening * (x - strength / stiffness);
    double fall = side.falling();
    if (regains && basic < 1) {
      fall *=
          strength <= side.residual()
              ? 0
              : (strength - side.residual()) / (side.strength() - side.residual());
    }
    double falling = cap * side.intercept() - fall * x;
    double force = Math.min(rising, falling);
    if (force <= side.residual()) {
      out.set(side.residual(), 0, 0, 0, true);
    } else {
      out.set(force, rising < falling ? hardening : -fall, 0, 0, true);
    }
  }

  /**
   * Replaces the force at the target, in the response, by the way there from zero force: over the
   * break point of pinching, and over the last turn if that is the stiffer way.
   */
  private void aim(
      double crossing,
      double target,
      double x,
      double slope,
      double[] state,
      int turn,
      LawResponse out) {
    double top = out.force;
    double knee =
        pinch[0] < 1 ? Math.max(crossing, (1 - pinch[1]) * (target - top / slope)) : crossing;
    // The line from the break point may not be steeper than unloading.
    double atKnee =
        knee == crossing
            ? 0
            : Math.max(
                pinch[0] * top * (knee - crossing) / (target - crossing),
                top - slope * (target - knee));
    double last = state[turn];
    double atLast = state[turn + 1];
    boolean stiffer =
        last > knee
            && atLast < top
            && (atLast - atKnee) * (target - knee) > (top - atKnee) * (last - knee);
    if (x < knee) {
      line(crossing, 0, knee, atKnee, x, out);
    } else if (!stiffer) {
      line(knee, atKnee, target, top, x, out);
    } else if (x < last) {
      line(knee, atKnee, last, atLast, x, out);
    } else {
      line(last, atLast, target, top, x, out);
    }
  }

  private static void line(
      double from, double start, double to, double end, double x, LawResponse out) {
    double rise = (end - start) / (to - from);
    out.set(start + rise * (x - from), rise, 0, 0, true);
  }

  /** Returns the share of the strength that is gone beyond the ultimate deformation. */
  private double torn(Side side, double x) {
    return Math.max(0, Math.min(1, TEARING * stiffness * (x - side.ultimate()) / side.intercept()));
  }

  /** Holds the force to the least that it has had on the falling line, and to what is not torn. */
  private void tear(Side side, double x, double ceiling, double tornBefore, LawResponse out) {
    if (out.force > ceiling) {
      out.set(ceiling, 0, 0, 0, true);
    }
    double torn = torn(side, x);
    double whole = 1 - Math.max(torn, tornBefore);
    double rate = torn > tornBefore && torn < 1 ? TEARING * stiffness / side.intercept() : 0;
    out.set(whole * out.force, whole * out.tangent - rate * out.force, 0, 0, true);
  }

  /** Adds the work of a slip, and softens the unloading by what this excursion has dissipated. */
  private void dissipate(boolean crosses, double spent, double wayUp, double[] state, int at) {
    if (crosses) {
      state[at + EARLIER_WORK] = state[at + WORK];
      state[at + EARLIER_SOFTENING] = state[at + SOFTENING];
    }
    if (spent > 0) {
      state[at + WORK] += spent;
      double work = state[at + WORK];
      double kept =
          (1 - state[at + EARLIER_SOFTENING])
              * (1 - beta(UNLOADING, work - state[at + EARLIER_WORK], work));
      // Unloading that is flatter than the way up would give back more than it took.
      double least =
          Math.max(LEAST_UNLOADING, Math.min(1 - state[at + SOFTENING], wayUp / stiffness));
      state[at + SOFTENING] = 1 - Math.max(least, kept);
    }
  }
}
