package org.hingeworks.mechanics.hysteresis;

/**
 * A law that tears by low-cycle fatigue. A range r of deformation has the life N = (r0 / r)^(1 / m)
 * (Coffin 1954, Manson 1953), and each half cycle adds the damage 1 / 2N (Miner 1945). Cycles are
 * counted as they close, by the rainflow rule of ASTM E1049, and every range that is still open
 * counts as half a cycle. The damage is therefore continuous in the deformation. All four sources
 * are cited from memory.
 */
final class FatigueLaw extends WrappedLaw {
  /** The most reversals that are remembered. Their ranges shrink from the oldest to the newest. */
  private static final int CAPACITY = 24;

  // The history: the committed deformation, the damage of all but the running half cycle, the
  // index of the newest reversal, the reversals, and the inner law's history.
  private static final int LAST = 0;
  private static final int DAMAGE = 1;
  private static final int NEWEST = 2;
  private static final int REVERSALS = 3;
  private static final int INNER = REVERSALS + CAPACITY;

  private final double breakingRange;
  private final double power;
  private final double tearing;

  FatigueLaw(Law inner, double breakingRange, double exponent, double tearing) {
    super(inner);
    this.breakingRange = breakingRange;
    this.tearing = tearing;
    power = 1 / exponent;
  }

  @Override
  public int stateSize() {
    return INNER + inner.stateSize();
  }

  @Override
  public boolean softens() {
    return true;
  }

  private double halfCycle(double range) {
    return Math.pow(Math.abs(range) / breakingRange, power) / 2;
  }

  /**
   * Returns a reversal. The one after the newest is the committed point, where a trial may turn.
   */
  private static double reversal(int index, double[] state, int at) {
    return state[at + (index > state[at + NEWEST] ? LAST : REVERSALS + index)];
  }

  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    int top = (int) state[at + NEWEST];
    double counted = state[at + DAMAGE];
    double leg = state[at + LAST] - reversal(top, state, at);
    if ((deformation - state[at + LAST]) * leg < 0) {
      counted += halfCycle(leg);
      top++;
    }
    // A cycle closes once the running range is as large as the range before it.
    while (top >= 2 && closes(deformation, top, state, at)) {
      double middle = reversal(top - 1, state, at);
      counted +=
          halfCycle(reversal(top, state, at) - middle)
              - halfCycle(middle - reversal(top - 2, state, at));
      top -= 2;
    }
    double range = deformation - reversal(top, state, at);
    double running = halfCycle(range);
    double torn = (counted + running - 1) / tearing;
    inner.follow(deformation, state, at + INNER, commits, out);
    if (torn > 0) {
      tear(
          Math.min(1, torn), torn < 1 && range != 0 ? power * running / (range * tearing) : 0, out);
    }
    if (commits) {
      state[at + DAMAGE] = counted;
      keepReversals(deformation, top, state, at);
    }
  }

  private static boolean closes(double deformation, int top, double[] state, int at) {
    double newest = reversal(top, state, at);
    return Math.abs(deformation - newest) >= Math.abs(newest - reversal(top - 1, state, at));
  }

  /**
   * Stores the reversals up to the top one. The first range stays half a cycle once it is exceeded.
   * A full memory forgets its smallest pair, whose damage stays counted.
   */
  private static void keepReversals(double deformation, int top, double[] state, int at) {
    int kept = top == 1 && closes(deformation, top, state, at) ? 0 : top < CAPACITY ? top : top - 2;
    state[at + REVERSALS + kept] = reversal(top, state, at);
    state[at + NEWEST] = kept;
    state[at + LAST] = deformation;
  }
}
