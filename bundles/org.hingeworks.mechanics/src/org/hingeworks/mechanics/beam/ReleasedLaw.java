package org.hingeworks.mechanics.beam;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.mechanics.element.BasicLaw;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.SmallLu;
import org.hingeworks.numerics.dense.Vectors;

/**
 * A law some of whose forces are released. Each of those deformations is its own unknown, which
 * Newton's method moves until the force is gone, and is condensed out of the tangent.
 */
final class ReleasedLaw implements BasicLaw {
  private static final int MOST_ITERATIONS = 60;
  private static final int MOST_HALVINGS = 40;

  /** What is left of a released force, as a share of the others by their energy. */
  private static final double TOLERANCE = 1e-11;

  /** A plastic end may have no stiffness, and so keeps this share of its first one. */
  private static final double KEPT = 1e-10;

  private final BasicLaw law;
  private final int[] released;
  private final int size;
  private final double[] own;
  private final double[] committed;
  private final double[] k;
  private final double[] firstDiagonal;
  private final double[] step;
  private final SmallLu block;

  /** For each deformation, how the released ones follow it while the law is elastic. */
  private final double[][] following;

  /** The energy of a strain or an angle that is mere rounding. */
  private final double noise;

  ReleasedLaw(BasicLaw law, int[] released, double length) {
    this.law = law;
    this.released = released;
    size = SIZE + law.freedoms().size();
    own = new double[size];
    committed = new double[size];
    k = new double[size * size];
    firstDiagonal = new double[size];
    step = new double[released.length];
    block = new SmallLu(released.length);
    law.respond(own, new double[size]);
    law.tangent(k);
    Arrays.setAll(firstDiagonal, i -> k[i * (size + 1)]);
    noise = 1e-30 * (firstDiagonal[U] * length * length + firstDiagonal[YI]);
    factor();
    following = new double[size][released.length];
    for (int j = 0; j < size; j++) {
      if (Arrays.binarySearch(released, j) < 0) {
        follow(j, following[j]);
      }
    }
  }

  private void factor() {
    fillBlock();
    block.factor();
  }

  /** Returns the stiffness of the released deformations. */
  private double[] fillBlock() {
    int count = released.length;
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        block.matrix()[a * count + b] = k[released[a] * size + released[b]];
      }
      block.matrix()[a * (count + 1)] += KEPT * firstDiagonal[released[a]];
    }
    return block.matrix();
  }

  /** Gives the released deformations that keep their forces as they are, for a unit of another. */
  private void follow(int column, double[] result) {
    for (int a = 0; a < released.length; a++) {
      result[a] = -k[released[a] * size + column];
    }
    block.solve(result);
  }

  @Override
  public boolean respond(double[] v, double[] q) {
    Vectors.copy(v, own);
    for (int a = 0; a < released.length; a++) {
      own[released[a]] = committed[released[a]];
      for (int j = 0; j < size; j++) {
        own[released[a]] += following[j][a] * (v[j] - committed[j]);
      }
    }
    boolean sound = law.respond(own, q);
    for (int i = 0; sound && i < MOST_ITERATIONS; i++) {
      if (isFree(q)) {
        for (int index : released) {
          q[index] = 0;
        }
        return isStable();
      }
      sound = advance(q);
    }
    return false;
  }

  /**
   * The frame cannot see an element buckle between its releases, so such a state is refused. It has
   * a pivot below zero among the released deformations.
   */
  private boolean isStable() {
    law.tangent(k);
    double[] matrix = fillBlock();
    int count = released.length;
    for (int a = 0; a < count; a++) {
      if (!(matrix[a * (count + 1)] > 0)) {
        return false;
      }
      for (int b = a + 1; b < count; b++) {
        double ratio = matrix[b * count + a] / matrix[a * (count + 1)];
        for (int c = a + 1; c < count; c++) {
          matrix[b * count + c] -= ratio * matrix[a * count + c];
        }
      }
    }
    return true;
  }

  /** A force that is small beside the deformations' elastic ones is their rounding. */
  private boolean isFree(double[] q) {
    double all = 0;
    for (int i = 0; i < SIZE; i++) {
      all += firstDiagonal[i] * own[i] * own[i];
    }
    double left = 0;
    for (int index : released) {
      left += q[index] * q[index] / firstDiagonal[index];
    }
    return left <= TOLERANCE * TOLERANCE * all + noise;
  }

  /** Takes Newton's step, and halves it while it leads well past the least energy. */
  private boolean advance(double[] q) {
    law.tangent(k);
    factor();
    for (int a = 0; a < released.length; a++) {
      step[a] = -q[released[a]];
    }
    block.solve(step);
    double initial = slope(q);
    double share = 1;
    boolean sound = move(share, q);
    for (int i = 0; i < MOST_HALVINGS && !(sound && isNear(initial, slope(q))); i++) {
      share /= 2;
      sound = move(-share, q);
    }
    return sound;
  }

  private static boolean isNear(double initialSlope, double slope) {
    return slope / initialSlope > -0.5;
  }

  private double slope(double[] q) {
    double sum = 0;
    for (int a = 0; a < released.length; a++) {
      sum += step[a] * q[released[a]];
    }
    return sum;
  }

  private boolean move(double share, double[] q) {
    for (int a = 0; a < released.length; a++) {
      own[released[a]] += share * step[a];
    }
    return law.respond(own, q);
  }

  @Override
  public void tangent(double[] result) {
    law.tangent(k);
    factor();
    for (int j = 0; j < size; j++) {
      follow(j, step);
      for (int i = 0; i < size; i++) {
        result[i * size + j] = k[i * size + j];
        for (int a = 0; a < released.length; a++) {
          result[i * size + j] += k[i * size + released[a]] * step[a];
        }
      }
    }
    for (int index : released) {
      for (int i = 0; i < size; i++) {
        result[i * size + index] = 0;
        result[index * size + i] = 0;
      }
    }
  }

  @Override
  public void linearise(boolean unloads) {
    law.linearise(unloads);
  }

  @Override
  public void commit() {
    law.commit();
    Vectors.copy(own, committed);
  }

  @Override
  public void revert() {
    law.revert();
  }

  @Override
  public void transfer(StateStream stream) {
    law.transfer(stream);
    stream.transfer(committed);
  }

  @Override
  public List<Freedom> freedoms() {
    return law.freedoms();
  }

  @Override
  public double storedEnergy() {
    return law.storedEnergy();
  }

  @Override
  public double yieldedShare(int end) {
    return law.yieldedShare(end);
  }

  @Override
  public double plastic(int end, int component) {
    return law.plastic(end, component);
  }

  @Override
  public void heat(Heat heat) {
    law.heat(heat);
  }

  @Override
  public List<Readout> readouts() {
    return law.readouts();
  }
}
