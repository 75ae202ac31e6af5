package org.hingeworks.mechanics.beam;

import static org.hingeworks.mechanics.beam.Basic.SIZE;
import static org.hingeworks.mechanics.beam.Basic.T;
import static org.hingeworks.mechanics.beam.Basic.U;
import static org.hingeworks.mechanics.beam.Basic.WI;
import static org.hingeworks.mechanics.beam.Basic.YI;
import static org.hingeworks.mechanics.beam.Basic.YJ;
import static org.hingeworks.mechanics.beam.Basic.ZI;
import static org.hingeworks.mechanics.beam.Basic.ZJ;
import static org.hingeworks.mechanics.beam.Basic.rowProduct;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.SeriesHinge;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.hinges.BackForce;
import org.hingeworks.numerics.dense.SmallLu;
import org.hingeworks.numerics.dense.Vectors;

/**
 * Hinges in series with a beam's law, v = inner + B' w, where B gives their forces from the basic
 * ones. Newton's method with a line search finds the t of each hinge at which it carries what the
 * beam and the span loads put on it. Each search starts from the committed state.
 */
final class HingeChain {
  private static final int MOST_ITERATIONS = 40;
  private static final int MOST_SEARCHES = 25;

  /** Each attempt closes in on the deformations in this many stages. */
  private static final int[] STAGES = {1, 4, 32};

  /** Keeps the equations regular where two hinges without hardening yield under one force. */
  private static final double LEAST_SLOPE = 1e-9;

  /**
   * A step is at most this many times the unbalance over the beam's stiffness, and the motion so
   * far.
   */
  private static final double REACH = 30;

  /** The deformations that are left to the beam's own law. */
  final double[] inner = new double[SIZE];

  // For each action of each hinge in turn: the span loads' share, and the committed deformation.
  final double[] loads;
  final double[] committed;

  private final SeriesLaw law;
  private final SeriesHinge[] hinges;
  private final BackForce[] backs;
  private final int size;
  private final int[] hingeOf;
  private final int[] firsts;
  private final double[] statics;
  private final double[] typical;
  private final double[] t;
  private final double[] deformation;
  private final double[] demand;
  private final double[] residual;
  private final double[] step;
  private final double[] start;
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
  private final double[] target = new double[SIZE];
  private final double[] committedTarget = new double[SIZE];
  private double elapsed;
  private double tolerance;

  HingeChain(SeriesLaw law, List<SeriesHinge> hinges, List<BackForce> backs, double length) {
    this.law = law;
    this.hinges = hinges.toArray(new SeriesHinge[0]);
    this.backs = backs.toArray(new BackForce[0]);
    size = hinges.stream().mapToInt(hinge -> hinge.actions.length).sum();
    hingeOf = new int[size];
    firsts = new int[hinges.size()];
    statics = new double[size * SIZE];
    typical = new double[size];
    for (int h = 0, i = 0; h < firsts.length; h++) {
      firsts[h] = i;
      for (Action action : hinges.get(h).actions) {
        hingeOf[i] = h;
        setStatics(action, hinges.get(h).at, length, statics, i * SIZE);
        for (int c = 0; c < SIZE; c++) {
          typical[i] += Math.pow(statics[i * SIZE + c], 2) * law.elastic.typicalStiffness(c);
        }
        i++;
      }
    }
    loads = new double[size];
    committed = new double[size];
    t = new double[size];
    deformation = new double[size];
    demand = new double[size];
    residual = new double[size];
    step = new double[size];
    start = new double[size];
    flow = new double[size];
    moving = new int[size];
    packed = new double[size];
    pulls = new double[size * SIZE];
    systems = new @Nullable SmallLu[size + 1];
    if (!backs.isEmpty()) {
      prepareBacks();
    }
  }

  /** Writes the row that gives a force at a share of the length from the basic forces. */
  static void setStatics(Action action, double at, double length, double[] rows, int row) {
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
    law.update(inner, 1e-9);
    law.tangent(stiffness);
    law.revert();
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

  /** Finds the state for total deformations. Returns false if that fails. */
  boolean update(double[] v, Trial trial) {
    elapsed = trial.elapsed();
    tolerance = trial.tolerance();
    for (int stages : STAGES) {
      boolean solved = true;
      for (int stage = 1; solved && stage <= stages; stage++) {
        for (int c = 0; c < SIZE; c++) {
          target[c] = v[c] + (committedTarget[c] - v[c]) * (stages - stage) / stages;
        }
        solved = (stage > 1 || predict()) && iterate();
      }
      if (solved) {
        return true;
      }
      law.revert();
    }
    return false;
  }

  /** Takes the hinges to stay as they were committed. */
  private boolean predict() {
    Vectors.copy(committed, deformation);
    boolean sound = findDemand();
    for (int i = 0; i < size; i++) {
      t[i] = committed[i] + compliance(i) * demand[i];
    }
    return sound;
  }

  private double compliance(int entry) {
    return hinges[hingeOf[entry]].compliance[entry - firsts[hingeOf[entry]]];
  }

  private boolean findDemand() {
    Vectors.copy(target, inner);
    for (int i = 0; i < size; i++) {
      for (int c = 0; deformation[i] != 0 && c < SIZE; c++) {
        inner[c] -= statics[i * SIZE + c] * deformation[i];
      }
    }
    boolean sound = law.update(inner, tolerance / 10);
    for (int i = 0; i < size; i++) {
      demand[i] = loads[i] + rowProduct(statics, i, law.forces, 0);
    }
    for (BackForce back : backs) {
      back.relieve(deformation, committed, elapsed, demand);
    }
    return sound;
  }

  /** Brings everything up to date with t. */
  private boolean evaluate() {
    for (int h = 0; h < hinges.length; h++) {
      SeriesHinge hinge = hinges[h];
      hinge.respond(t, firsts[h]);
      for (int a = 0, i = firsts[h]; a < hinge.force.length; a++, i++) {
        residual[i] = hinge.force[a];
        double own = t[i] - hinge.compliance[a] * hinge.force[a];
        deformation[i] = Math.abs(own - committed[i]) > 1e-15 * Math.abs(t[i]) ? own : committed[i];
      }
    }
    boolean sound = findDemand();
    Vectors.addScaled(-1, demand, residual);
    return sound;
  }

  private boolean iterate() {
    boolean sound = evaluate();
    for (int iteration = 0; sound && iteration < MOST_ITERATIONS; iteration++) {
      double error = energy(residual);
      if (error <= allowed()) {
        return true;
      }
      linearize();
      aim();
      sound = Double.isFinite(error) && advance(error);
    }
    return false;
  }

  private double energy(double[] forces) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += forces[i] * forces[i] / typical[i];
    }
    return sum;
  }

  /** The forces are differences of deformations, whose rounding they share. */
  private double allowed() {
    double rounding = 0;
    for (int i = 0; i < size; i++) {
      rounding += typical[i] * t[i] * t[i];
    }
    double forces = 0;
    for (int c = 0; c < WI; c++) {
      forces += law.forces[c] * law.forces[c] / law.elastic.typicalStiffness(c);
    }
    return tolerance * tolerance * (forces + energy(loads)) / 10 + 1e-26 * rounding + 1e-40;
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
    law.tangent(stiffness);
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
  private void aim() {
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
  }

  /** Moves along the step, and back to where the unbalance no longer pushes hard against it. */
  private boolean advance(double error) {
    double length = 0;
    double soFar = error;
    for (int i = 0; i < size; i++) {
      length += typical[i] * step[i] * step[i];
      soFar += typical[i] * Math.pow(t[i] - committed[i], 2);
    }
    Vectors.copy(t, start);
    double initial = Vectors.dot(step, residual);
    double low = 0;
    double atLow = 1;
    double high = Math.min(1, REACH * Math.sqrt(soFar / length));
    double atHigh = move(high) / initial;
    double last = atHigh;
    for (int i = 0; i < MOST_SEARCHES && (last < -0.3 || i > 0 && last > 0.3); i++) {
      double share = low + (high - low) * Math.max(0.1, Math.min(0.9, atLow / (atLow - atHigh)));
      last = move(share) / initial;
      if (last > 0) {
        low = share;
        atLow = last;
      } else {
        high = share;
        atHigh = last;
      }
    }
    return !Double.isNaN(last);
  }

  /** Returns the work of the unbalance on the step, or NaN if the beam's law fails. */
  private double move(double share) {
    Vectors.copy(start, t);
    Vectors.addScaled(share, step, t);
    return evaluate() ? Vectors.dot(step, residual) : Double.NaN;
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

  void commit() {
    for (SeriesHinge hinge : hinges) {
      hinge.commit();
    }
    for (BackForce back : backs) {
      back.commit();
    }
    Vectors.copy(deformation, committed);
    Vectors.copy(target, committedTarget);
  }

  void transfer(StateStream stream) {
    stream.transfer(committed);
    stream.transfer(committedTarget);
    for (SeriesHinge hinge : hinges) {
      hinge.transfer(stream);
    }
    for (BackForce back : backs) {
      back.transfer(stream);
    }
  }

  double storedEnergy() {
    double sum = 0;
    for (SeriesHinge hinge : hinges) {
      sum += hinge.storedEnergy();
    }
    return sum;
  }
}
