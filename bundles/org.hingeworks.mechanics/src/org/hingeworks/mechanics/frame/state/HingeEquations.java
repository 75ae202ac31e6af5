package org.hingeworks.mechanics.frame.state;

import static org.hingeworks.mechanics.frame.basic.Basic.SIZE;
import static org.hingeworks.mechanics.frame.basic.Basic.T;
import static org.hingeworks.mechanics.frame.basic.Basic.U;
import static org.hingeworks.mechanics.frame.basic.Basic.YI;
import static org.hingeworks.mechanics.frame.basic.Basic.YJ;
import static org.hingeworks.mechanics.frame.basic.Basic.ZI;
import static org.hingeworks.mechanics.frame.basic.Basic.ZJ;
import static org.hingeworks.mechanics.frame.basic.Basic.rowProduct;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.SeriesHinge;
import org.hingeworks.mechanics.formulation.BackForce;
import org.hingeworks.numerics.dense.SmallLu;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The linearized equations of the hinges in a {@link HingeSolver}, at their last response. Vectors
 * have an entry for each action of each hinge in turn. Only hinges that move enter the matrix.
 */
public final class HingeEquations {
  /** Keeps the equations regular where two hinges without hardening yield under one force. */
  private static final double LEAST_SLOPE = 1e-9;

  final int size;

  /** The first entry of each hinge. */
  final int[] firsts;

  /** For each entry: its row of B, and the beam's stiffness against it. */
  final double[] statics;

  final double[] typical;
  private final SeriesSystem series;
  private final SeriesHinge[] hinges;
  private final BackForce[] backs;
  private final int[] hingeOf;
  private final double[] step;
  private final double[] flow;

  /** The entries of the hinges that are not rigid come first in this array. */
  private final int[] moving;

  private int movingCount;
  private final @Nullable SmallLu[] systems;
  private final double[] packed;

  /** The beam's tangent K, and K times each moving row of B. */
  private final double[] stiffness = new double[SIZE * SIZE];

  private final double[] pulls;
  private final double[] forceChange = new double[SIZE];

  HingeEquations(SeriesSystem series, SeriesHinge[] hinges, BackForce[] backs, double length) {
    this.series = series;
    this.hinges = hinges;
    this.backs = backs;
    size = Arrays.stream(hinges).mapToInt(hinge -> hinge.actions.length).sum();
    hingeOf = new int[size];
    firsts = new int[hinges.length];
    statics = new double[size * SIZE];
    typical = new double[size];
    for (int h = 0, i = 0; h < firsts.length; h++) {
      firsts[h] = i;
      for (Action action : hinges[h].actions) {
        hingeOf[i] = h;
        setStatics(action, hinges[h].at, length, statics, i * SIZE);
        for (int c = 0; c < SIZE; c++) {
          typical[i] += Math.pow(statics[i * SIZE + c], 2) * series.elastic.typicalStiffness(c);
        }
        i++;
      }
    }
    step = new double[size];
    flow = new double[size];
    moving = new int[size];
    packed = new double[size];
    pulls = new double[size * SIZE];
    systems = new @Nullable SmallLu[size + 1];
    if (backs.length > 0) {
      prepareBacks();
    }
  }

  /** Writes the row that gives a force at a share of the length from the basic forces. */
  public static void setStatics(Action action, double at, double length, double[] rows, int row) {
    switch (action) {
      case N -> rows[row + U] = 1;
      case T -> rows[row + T] = 1;
      case VY -> Arrays.fill(rows, row + ZI, row + ZJ + 1, -1 / length);
      case VZ -> Arrays.fill(rows, row + YI, row + YJ + 1, 1 / length);
      default -> {
        int first = row + (action == Action.MY ? YI : ZI);
        rows[first] = at - 1;
        rows[first + 1] = at;
      }
    }
  }

  private void prepareBacks() {
    series.update(new double[SIZE], 1e-9);
    series.tangent(stiffness);
    series.revert();
    double[] relief = new double[size * size];
    for (int j = 0; j < size; j++) {
      pull(j);
      for (int i = 0; i < size; i++) {
        relief[i * size + j] = rowProduct(statics, i, pulls, j);
      }
    }
    for (BackForce back : backs) {
      back.prepare(relief, size);
    }
  }

  private void pull(int entry) {
    for (int c = 0; c < SIZE; c++) {
      pulls[entry * SIZE + c] = rowProduct(stiffness, c, statics, entry);
    }
  }

  double compliance(int entry) {
    return hinges[hingeOf[entry]].compliance[entry - firsts[hingeOf[entry]]];
  }

  /** Returns dw / dt for two entries of one hinge. */
  private double yielding(int row, int column) {
    return (row == column ? 1 : 0) - compliance(row) * slope(row, column);
  }

  private double slope(int row, int column) {
    SeriesHinge hinge = hinges[hingeOf[row]];
    int first = firsts[hingeOf[row]];
    return hinge.tangent[(row - first) * hinge.force.length + column - first];
  }

  private int end(int entry) {
    return firsts[hingeOf[entry]] + hinges[hingeOf[entry]].force.length;
  }

  /** Returns by how much a unit deformation of one moving entry lowers the demand on any other. */
  private double relief(int row, int column) {
    double sum = rowProduct(statics, row, pulls, column);
    for (BackForce back : backs) {
      sum += back.slope(row, column);
    }
    return sum;
  }

  private void findMoving() {
    movingCount = 0;
    for (int h = 0; h < hinges.length; h++) {
      int to = firsts[h] + hinges[h].force.length;
      boolean moves = false;
      for (int i = firsts[h]; i < to; i++) {
        moves |= Math.abs(yielding(i, i)) > 1e-13;
      }
      for (int i = firsts[h]; moves && i < to; i++) {
        moving[movingCount++] = i;
        pull(i);
      }
    }
  }

  /** Factors ds / dt + relief * dw / dt, for the hinges that move. */
  private void linearize() {
    series.tangent(stiffness);
    findMoving();
    double[] matrix = system().matrix();
    for (int a = 0; a < movingCount; a++) {
      int row = moving[a];
      for (int b = 0; b < movingCount; b++) {
        flow[moving[b]] = relief(row, moving[b]);
      }
      for (int b = 0; b < movingCount; b++) {
        int column = moving[b];
        double sum = hingeOf[row] == hingeOf[column] ? slope(row, column) : 0;
        for (int k = firsts[hingeOf[column]]; k < end(column); k++) {
          sum += flow[k] * yielding(k, column);
        }
        matrix[a * movingCount + b] = sum + (a == b ? LEAST_SLOPE * typical[row] : 0);
      }
    }
    system().factor();
  }

  private SmallLu system() {
    SmallLu system = systems[movingCount];
    if (system == null) {
      system = new SmallLu(movingCount);
      systems[movingCount] = system;
    }
    return system;
  }

  /**
   * Solves for the packed forces. Gives the step of the moving hinges, their flow, and K B' flow.
   */
  private void solvePacked() {
    system().solve(packed);
    for (int a = 0; a < movingCount; a++) {
      step[moving[a]] = packed[a];
    }
    Arrays.fill(forceChange, 0);
    for (int a = 0; a < movingCount; a++) {
      int row = moving[a];
      flow[row] = 0;
      for (int k = firsts[hingeOf[row]]; k < end(row); k++) {
        flow[row] += yielding(row, k) * step[k];
      }
      for (int c = 0; c < SIZE; c++) {
        forceChange[c] += pulls[row * SIZE + c] * flow[row];
      }
    }
  }

  /** Finds the Newton step. A rigid hinge just takes what is then demanded of it. */
  void aim(double[] residual, double[] result) {
    linearize();
    for (int a = 0; a < movingCount; a++) {
      packed[a] = -residual[moving[a]];
    }
    solvePacked();
    for (int i = 0, next = 0; i < size; i++) {
      if (next < movingCount && moving[next] == i) {
        next++;
      } else {
        double change = residual[i];
        for (int a = 0; a < movingCount; a++) {
          change += relief(i, moving[a]) * flow[moving[a]];
        }
        step[i] = -compliance(i) * change;
      }
    }
    Vectors.copy(step, result);
  }

  /** Gives d(forces) / d(deformations), in rows of eight. */
  void tangent(double[] k) {
    linearize();
    Vectors.copy(stiffness, k);
    for (int column = 0; movingCount > 0 && column < SIZE; column++) {
      for (int a = 0; a < movingCount; a++) {
        packed[a] = 0;
        for (int c = 0; c < SIZE; c++) {
          packed[a] += statics[moving[a] * SIZE + c] * stiffness[c * SIZE + column];
        }
      }
      solvePacked();
      for (int c = 0; c < SIZE; c++) {
        k[c * SIZE + column] -= forceChange[c];
      }
    }
  }
}
