package org.hingeworks.mechanics.fibres;

import java.util.Arrays;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.Law;

/**
 * The history of one section, in the scaled components of its {@link FibreTable}. Its force is
 * strain - plastic strain (Shugyo 2001, Eq. 11), so only fibres that yield enter any sum.
 */
public final class FibreState {
  private static final int N = FibreTable.COMPONENTS;

  private final FibreTable table;
  private final FibreBatch[] batches;
  private final double[] committedPlastic = new double[N];
  private final double[] plastic = new double[N];

  /** The strains of the last response. */
  private final double[] last = new double[N];

  private final double[] loss = new double[N * N];
  private double yieldedShare;
  private boolean hasHistory;
  private boolean yielding;

  /** Whether the loss is that of a linear analysis, and whether yielding fibres unload in it. */
  private boolean linearised;

  private boolean unloads;

  /**
   * The strains of the first linear analysis of a state. Later ones keep their slopes, since
   * buckling takes any change of stiffness under a small load for a geometric one.
   */
  private final double[] settled = new double[N];

  private boolean isSettled;

  /** Fibres count with at least this share of their modulus in the tangent. */
  private double leastSlope = Double.NEGATIVE_INFINITY;

  public FibreState(FibreTable table) {
    this.table = table;
    batches = new FibreBatch[table.groups.length];
    for (int r = 0; r < batches.length; r++) {
      batches[r] = FibreBatch.of(table.groups[r]);
    }
  }

  /**
   * Returns the strain that every fibre can still take elastically. It is negative if one is off
   * its elastic line.
   */
  public double reserve(double[] strain) {
    double least = Double.POSITIVE_INFINITY;
    for (FibreBatch batch : batches) {
      least = Math.min(least, batch.reserve(strain));
      if (least < -Law.ROUNDING) {
        return -1;
      }
    }
    return Math.max(0, least);
  }

  /** Works out {@link #plastic} for trial strains. */
  public void respond(double[] strain) {
    revert();
    copy(strain, last);
    for (FibreBatch batch : batches) {
      yielding |= batch.respond(strain, leastSlope, plastic);
    }
  }

  private static void copy(double[] from, double[] to) {
    to[0] = from[0];
    to[1] = from[1];
    to[2] = from[2];
    to[3] = from[3];
  }

  /** Sets the temperature of the fibres that follow it. It is given in the principal axes. */
  public void heat(Heat heat) {
    double byArmY = table.scale(1) > 0 ? heat.alongZ() / table.scale(1) : 0;
    double byArmZ = table.scale(2) > 0 ? -heat.alongY() / table.scale(2) : 0;
    for (FibreBatch batch : batches) {
      if (batch instanceof LawBatch own) {
        own.heat(heat.rise(), byArmY, byArmZ);
      }
    }
  }

  /** Makes the last response permanent. */
  public void commit() {
    if (yielding) {
      for (FibreBatch batch : batches) {
        batch.commit(last);
      }
      copy(plastic, committedPlastic);
      hasHistory = true;
      yieldedShare = Math.max(yieldedShare, presentShare());
    }
  }

  /** Only ductile fibres count. Beside concrete, so do only those that are stretched or yielded. */
  private double presentShare() {
    double yielded = 0;
    double counted = 0;
    for (FibreBatch batch : batches) {
      if (Double.isFinite(batch.group.material.yieldStrain())) {
        yielded += batch.yieldedArea;
        counted += table.isMetallic() ? batch.group.wholeArea : stretchedArea(batch);
      }
    }
    return yielded > 0 ? Math.min(1, yielded / counted) : 0;
  }

  private double stretchedArea(FibreBatch batch) {
    double sum = 0;
    for (int f = 0; f < batch.hasYielded.length; f++) {
      sum += batch.hasYielded[f] > 0 || batch.group.strain(f, last) > 0 ? batch.group.area[f] : 0;
    }
    return sum;
  }

  /** Returns the largest size of a ductile fibre's strain, in yield strains. */
  public double ductility(double[] strain) {
    double largest = 0;
    for (FibreTable.Group group : table.groups) {
      double inverse = 1 / group.material.yieldStrain();
      for (int f = 0; f < group.area.length && inverse > 0; f++) {
        largest = Math.max(largest, Math.abs(group.strain(f, strain)) * inverse);
      }
    }
    return largest;
  }

  /** Returns whether a fibre of a softening material has passed its peak. */
  public boolean hasSoftened() {
    for (FibreBatch batch : batches) {
      if (batch.yieldedArea > 0 && batch.group.material.softens()) {
        return true;
      }
    }
    return false;
  }

  /** Sets the least share of E with which a fibre counts in the loss. Returns whether it is new. */
  public boolean setLeastSlope(double share) {
    boolean changes = share != leastSlope;
    leastSlope = share;
    return changes;
  }

  /** Returns whether any fibre has ever been committed off its first elastic line. */
  public boolean hasHistory() {
    return hasHistory;
  }

  /** Drops the trial response, which leaves the section elastic from its committed state. */
  public void revert() {
    copy(committedPlastic, plastic);
    yielding = false;
    linearised = false;
  }

  /** Makes the {@link #loss} of the last response that of a linear analysis: see {@link Kink}. */
  public void linearise(boolean unloading) {
    if (!isSettled || unloads != unloading) {
      copy(last, settled);
    }
    isSettled |= yielding;
    linearised = true;
    unloads = unloading;
  }

  /** Lets the next linear analysis find its own slopes, as the committed state has changed. */
  public void unsettle() {
    isSettled = false;
  }

  /** Saves or restores the committed state. */
  public void transfer(StateStream stream) {
    for (FibreBatch batch : batches) {
      batch.transfer(stream);
    }
    stream.transfer(committedPlastic);
    yieldedShare = stream.transfer(yieldedShare);
    hasHistory = true;
    revert();
  }

  /** Returns the live trial plastic strain. */
  public double[] plastic() {
    return plastic;
  }

  /** Returns the live committed plastic strain. */
  public double[] committedPlastic() {
    return committedPlastic;
  }

  /** Returns the identity less the tangent stiffness: its lower triangle, by rows of four. */
  public double[] loss() {
    Arrays.fill(loss, 0);
    for (int r = 0; r < batches.length && yielding; r++) {
      if (linearised) {
        batches[r].addLinearisedLoss(settled, unloads, loss);
      } else {
        batches[r].addLoss(last, loss);
      }
    }
    return loss;
  }

  /** Returns whether any fibre yielded in the last response. */
  public boolean isYielding() {
    return yielding;
  }

  /** Returns the share of the area that has ever yielded. */
  public double yieldedShare() {
    return yieldedShare;
  }
}
