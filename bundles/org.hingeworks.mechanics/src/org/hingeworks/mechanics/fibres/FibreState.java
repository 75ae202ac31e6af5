package org.hingeworks.mechanics.fibres;

import java.util.Arrays;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.material.Material;

/**
 * The history of one section, in the scaled components of its {@link FibreTable}. Its force is
 * strain - plastic strain (Shugyo 2001, Eq. 11), so only fibres that yield enter any sum.
 */
public final class FibreState {
  private static final int N = FibreTable.COMPONENTS;

  private final FibreTable table;
  private final FibreRun[] runs;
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
    runs = new FibreRun[table.groups.length];
    for (int r = 0; r < runs.length; r++) {
      runs[r] = FibreRun.of(table.groups[r]);
    }
  }

  /**
   * Returns the strain that every fibre can still take elastically. It is negative if one is off
   * its elastic line.
   */
  public double reserve(double[] strain) {
    double least = Double.POSITIVE_INFINITY;
    for (FibreRun run : runs) {
      least = Math.min(least, run.reserve(strain));
      if (least < -Material.ROUNDING) {
        return -1;
      }
    }
    return Math.max(0, least);
  }

  /** Works out {@link #plastic} for trial strains. */
  public void respond(double[] strain) {
    revert();
    copy(strain, last);
    for (FibreRun run : runs) {
      yielding |= run.respond(strain, leastSlope, plastic);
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
    for (FibreRun run : runs) {
      if (run instanceof LawRun own) {
        own.heat(heat.rise(), byArmY, byArmZ);
      }
    }
  }

  /** Makes the last response permanent. */
  public void commit() {
    if (yielding) {
      for (FibreRun run : runs) {
        run.commit(last);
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
    for (FibreRun run : runs) {
      if (Double.isFinite(run.group.material.yieldStrain())) {
        yielded += run.yieldedArea;
        counted += table.isDuctile() ? run.group.wholeArea : stretchedArea(run);
      }
    }
    return yielded > 0 ? Math.min(1, yielded / counted) : 0;
  }

  private double stretchedArea(FibreRun run) {
    double sum = 0;
    for (int f = 0; f < run.hasYielded.length; f++) {
      sum += run.hasYielded[f] > 0 || run.group.strain(f, last) > 0 ? run.group.area[f] : 0;
    }
    return sum;
  }

  /** Returns the largest size of a ductile fibre's strain, in yield strains. */
  public double ductility(double[] strain) {
    double most = 0;
    for (FibreTable.Group group : table.groups) {
      double inverse = 1 / group.material.yieldStrain();
      for (int f = 0; f < group.area.length && inverse > 0; f++) {
        most = Math.max(most, Math.abs(group.strain(f, strain)) * inverse);
      }
    }
    return most;
  }

  /** Returns whether a fibre of a softening material has passed its peak. */
  public boolean hasSoftened() {
    for (FibreRun run : runs) {
      if (run.yieldedArea > 0 && run.group.material.softens()) {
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
    for (FibreRun run : runs) {
      run.transfer(stream);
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
    for (int r = 0; r < runs.length && yielding; r++) {
      if (linearised) {
        runs[r].addLinearisedLoss(settled, unloads, loss);
      } else {
        runs[r].addLoss(last, loss);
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
