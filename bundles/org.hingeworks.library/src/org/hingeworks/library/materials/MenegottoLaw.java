package org.hingeworks.library.materials;

import java.util.Arrays;
import java.util.Optional;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.StandardLaw;

/**
 * The steel of Menegotto and Pinto (1973), with R as in Filippou, Popov and Bertero (1983), both
 * cited from memory. Each branch runs from the last reversal towards the corner where its elastic
 * line meets the hardening line: s = b e + (1 - b) e / (1 + e^R)^(1 / R), with e and s as shares of
 * the way there.
 *
 * <p>By that rule alone, a branch that starts after a small reversal overshoots the branch that was
 * interrupted. So each sense keeps its unfinished branches, and a branch that meets an earlier one
 * goes on along it.
 *
 * <p>A branch's strains and stresses are multiplied by its sense, so that it always rises. Stresses
 * are divided by E.
 */
final class MenegottoLaw implements Law {
  /** The distances, in yield strains, at which a full stack's branches are compared. */
  private static final double[] AHEAD = {0.2, 1, 4};

  /** The places for branches in each sense: one for each distance, the present one and a spare. */
  static final int REMEMBERED = AHEAD.length + 2;

  /** A reversal is small up to this many yield strains, which is the elastic range. */
  private static final double SMALL = 2;

  /** Up to this argument, five terms of the binomial series are exact within rounding. */
  private static final double SERIES = 1e-3;

  // The history: the present sense, the last point, and the extreme strains.
  private static final int SENSE = 0;
  private static final int LAST = 1;
  private static final int MAXIMUM = 3;
  private static final int MINIMUM = 4;

  /** For each sense, the number of its branches and then those, the oldest first. */
  private static final int STACKS = 5;

  // A branch: the strain and the stress at its start, and R.
  private static final int STRESS = 1;
  private static final int SHARPNESS = 2;
  private static final int BRANCH = 3;

  /**
   * R = R0 (1 - c1 x / (c2 + x)), for an earlier excursion x beyond the corner, in yield strains.
   */
  record Rounding(double initial, double loss, double halfway) {
    double at(double excursion) {
      return initial * (1 - loss * excursion / (halfway + excursion));
    }
  }

  private final double modulus;
  private final double compliance;
  private final double strength;
  private final double yieldStrain;
  private final double slopeRatio;
  private final Rounding rounding;
  private final int capacity;

  /** The strain up to which the first branch is straight within 1e-10 of the yield stress. */
  private final double straight;

  /**
   * The capacity is the number of places for branches in each sense. With one, the law is OpenSees'
   * Steel02.
   */
  MenegottoLaw(
      double modulus, double strength, double slopeRatio, Rounding rounding, int capacity) {
    this.modulus = modulus;
    compliance = 1 / modulus;
    this.strength = strength;
    this.slopeRatio = slopeRatio;
    this.rounding = rounding;
    this.capacity = capacity;
    yieldStrain = strength / modulus;
    straight = yieldStrain * Math.pow(1e-10 * rounding.initial(), 1 / (rounding.initial() + 1));
  }

  @Override
  public Optional<StandardLaw> standard() {
    return Optional.of(
        new StandardLaw.Menegotto(
            strength,
            slopeRatio,
            rounding.initial(),
            rounding.loss(),
            rounding.halfway(),
            capacity > 1));
  }

  @Override
  public int stateSize() {
    return passed(0, capacity - 1);
  }

  @Override
  public double stiffness() {
    return modulus;
  }

  @Override
  public double strength(boolean positive) {
    return strength;
  }

  @Override
  public double reserve(double strain, double[] state, int at) {
    return state[at + SENSE] == 0 ? straight - Math.abs(strain) : -1;
  }

  @Override
  public void follow(double strain, double[] state, int at, boolean commits, LawResponse out) {
    double step = strain - state[at + LAST];
    boolean turns = state[at + SENSE] == 0 || step * state[at + SENSE] < -ROUNDING;
    double sense = turns ? Math.copySign(1, step) : state[at + SENSE];
    if (!turns) {
      goOn(sense * strain, state, at, commits, out);
    } else if (commits) {
      turn(sense, state, at);
      goOn(sense * strain, state, at, true, out);
      makeRoom(sense * strain, state, at, out);
    } else {
      tryTurn(sense, sense * strain, state, at, out);
    }
    if (commits) {
      state[at + LAST] = strain;
      state[at + LAST + 1] = sense * out.force;
      state[at + MAXIMUM] = Math.max(state[at + MAXIMUM], strain);
      state[at + MINIMUM] = Math.min(state[at + MINIMUM], strain);
    }
    out.force *= sense * modulus;
    out.tangent *= modulus;
    out.complete(strain, compliance, Math.abs(strain) >= yieldStrain);
  }

  private int stack(double sense, int at) {
    return at + STACKS + (sense > 0 ? 0 : 1 + BRANCH * capacity);
  }

  private static int branch(int stack, int index) {
    return stack + 1 + BRANCH * index;
  }

  /** Returns where the stress is kept that a branch of the present sense has passed already. */
  private int passed(int at, int index) {
    return at + STACKS + 2 * (1 + BRANCH * capacity) + index;
  }

  /** Follows the lowest branch of the present sense. A commit forgets those after it. */
  private void goOn(double strain, double[] state, int at, boolean commits, LawResponse out) {
    int stack = stack(state[at + SENSE], at);
    int present = (int) state[stack] - 1;
    along(strain, state, branch(stack, present), 0, out);
    int lowest = present;
    for (int i = present - 1; i >= 0; i--) {
      double before = out.force;
      if (before > state[passed(at, i)]) {
        double stress = lower(strain, state, branch(stack, i), 0, out);
        lowest = stress < before ? i : lowest;
        if (commits) {
          state[passed(at, i)] = stress;
        }
      }
    }
    if (commits) {
      state[stack] = lowest + 1;
    }
  }

  /** Gives what a turn and a step would, and leaves the history as it is. */
  private void tryTurn(double sense, double strain, double[] state, int at, LawResponse out) {
    int stack = stack(sense, at);
    curve(
        strain,
        sense * state[at + LAST],
        sense * state[at + LAST + 1],
        sharpness(sense, state, at),
        out);
    for (int i = 0; capacity > 1 && i < state[stack]; i++) {
      double shift = shift(sense, state, at, branch(stack, i));
      if (Double.isFinite(shift)) {
        lower(strain, state, branch(stack, i), shift, out);
      }
    }
  }

  /** Starts a branch at the last point. */
  private void turn(double sense, double[] state, int at) {
    int stack = stack(sense, at);
    int count = 0;
    for (int i = 0; capacity > 1 && i < state[stack]; i++) {
      double shift = shift(sense, state, at, branch(stack, i));
      if (Double.isFinite(shift)) {
        int kept = branch(stack, count++);
        System.arraycopy(state, branch(stack, i), state, kept, BRANCH);
        state[kept] -= shift;
        state[kept + STRESS] -= slopeRatio * shift;
      }
    }
    int added = branch(stack, count);
    state[added] = sense * state[at + LAST];
    state[added + STRESS] = sense * state[at + LAST + 1];
    state[added + SHARPNESS] = sharpness(sense, state, at);
    state[stack] = count + 1;
    state[at + SENSE] = sense;
    Arrays.fill(state, passed(at, 0), passed(at, count), -Double.MAX_VALUE);
  }

  /**
   * Returns the strain by which an earlier branch must slide back along the hardening line, so that
   * the last point is not above it. It is not finite if the branch is over: if the reversal has
   * gone back past its start, or has left it behind and is not small.
   */
  private double shift(double sense, double[] state, int at, int branch) {
    double strain = sense * state[at + LAST];
    double along = strain - state[branch];
    if (along < 0) {
      return Double.NaN;
    }
    double reach = reach(state[branch], state[branch + STRESS]);
    double rise = sense * state[at + LAST + 1] - state[branch + STRESS] - slopeRatio * along;
    double share = rise / ((1 - slopeRatio) * reach);
    if (share <= along / (along + reach)) {
      // Every branch lies above that of R = 1.
      return 0;
    }
    double r = state[branch + SHARPNESS];
    double shift = reach * share * Math.pow(1 - Math.pow(share, r), -1 / r) - along;
    int other = stack(-sense, at);
    double reversal = -strain - state[branch(other, (int) state[other] - 1)];
    return shift <= 0 || reversal < SMALL * yieldStrain ? Math.max(0, shift) : Double.NaN;
  }

  /** Frees a place in a full stack: that of the oldest branch which is not the lowest ahead. */
  private void makeRoom(double strain, double[] state, int at, LawResponse out) {
    int stack = stack(state[at + SENSE], at);
    if (capacity == 1 || state[stack] < capacity) {
      return;
    }
    double stress = out.force;
    double tangent = out.tangent;
    int needed = 0;
    for (double ahead : AHEAD) {
      int lowest = 0;
      out.force = Double.MAX_VALUE;
      for (int i = 0; i < capacity - 1; i++) {
        double before = out.force;
        lowest =
            lower(strain + ahead * yieldStrain, state, branch(stack, i), 0, out) < before
                ? i
                : lowest;
      }
      needed |= 1 << lowest;
    }
    int spare = Integer.numberOfTrailingZeros(~needed);
    System.arraycopy(
        state,
        branch(stack, spare + 1),
        state,
        branch(stack, spare),
        BRANCH * (capacity - 1 - spare));
    System.arraycopy(state, passed(at, spare + 1), state, passed(at, spare), capacity - 2 - spare);
    state[stack]--;
    out.force = stress;
    out.tangent = tangent;
  }

  /** Returns R for a branch that starts at the last point. */
  private double sharpness(double sense, double[] state, int at) {
    double start = sense * state[at + LAST];
    double corner = start + reach(start, sense * state[at + LAST + 1]);
    double extreme = Math.max(yieldStrain, sense > 0 ? state[at + MAXIMUM] : -state[at + MINIMUM]);
    return rounding.at(Math.abs(extreme - corner) / yieldStrain);
  }

  /** Returns the strain from the start of a branch to its corner. */
  private double reach(double startStrain, double startStress) {
    return Math.max(
        1e-9 * yieldStrain,
        yieldStrain - (startStress - slopeRatio * startStrain) / (1 - slopeRatio));
  }

  /** Returns the stress on a branch, and makes that the response if it is lower. */
  private double lower(double strain, double[] state, int branch, double shift, LawResponse out) {
    double stress = out.force;
    double tangent = out.tangent;
    along(strain, state, branch, shift, out);
    double own = out.force;
    if (own >= stress) {
      out.force = stress;
      out.tangent = tangent;
    }
    return own;
  }

  private void along(double strain, double[] state, int branch, double shift, LawResponse out) {
    curve(
        strain,
        state[branch] - shift,
        state[branch + STRESS] - slopeRatio * shift,
        state[branch + SHARPNESS],
        out);
  }

  private void curve(
      double strain, double startStrain, double startStress, double r, LawResponse out) {
    double share = Math.abs(strain - startStrain) / reach(startStrain, startStress);
    double power = Math.pow(share, r);
    double curved =
        (1 - slopeRatio) * (power > 1 ? inverseRoot(1 / power, r) / share : inverseRoot(power, r));
    out.force = startStress + (slopeRatio + curved) * (strain - startStrain);
    out.tangent = slopeRatio + curved / (1 + power);
  }

  /** Returns (1 + p)^(-1 / r). Far from a corner p is small, and the binomial series is quicker. */
  private static double inverseRoot(double p, double r) {
    if (p > SERIES) {
      return Math.pow(1 + p, -1 / r);
    }
    double n = 1 / r;
    return 1 - n * p * (1 - (n + 1) / 2 * p * (1 - (n + 2) / 3 * p * (1 - (n + 3) / 4 * p)));
  }
}
