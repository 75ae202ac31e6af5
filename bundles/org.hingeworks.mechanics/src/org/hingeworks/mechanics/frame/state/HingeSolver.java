package org.hingeworks.mechanics.frame.state;

import static org.hingeworks.mechanics.frame.basic.Basic.SIZE;
import static org.hingeworks.mechanics.frame.basic.Basic.WI;
import static org.hingeworks.mechanics.frame.basic.Basic.rowProduct;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.connection.SeriesHinge;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.formulation.BackForce;
import org.hingeworks.mechanics.hysteresis.Kink;
import org.hingeworks.numerics.dense.Vectors;

/**
 * Hinges in series with a {@link SeriesSystem}, v = inner + B' w, where B gives their forces from
 * the basic ones. Newton's method with a line search finds the t of each hinge at which it carries
 * what the beam and the span loads put on it. Each search starts from the committed state.
 */
public final class HingeSolver {
  private static final int MOST_ITERATIONS = 40;
  private static final int MOST_SEARCHES = 25;

  /** Each attempt closes in on the deformations in this many stages. */
  private static final int[] STAGES = {1, 4, 32};

  /**
   * A step is at most this many times the unbalance over the beam's stiffness, and the motion so
   * far.
   */
  private static final double REACH = 30;

  /** The deformations that are left to the series system. */
  public final double[] inner = new double[SIZE];

  // For each action of each hinge in turn: the span loads' share, and the committed deformation.
  public final double[] loads;
  public final double[] committed;

  private final SeriesSystem series;
  private final SeriesHinge[] hinges;
  private final BackForce[] backs;
  private final int size;
  private final HingeEquations equations;
  private final int[] firsts;
  private final double[] statics;
  private final double[] typical;
  private final double[] t;
  private final double[] deformation;
  private final double[] demand;
  private final double[] residual;
  private final double[] step;
  private final double[] start;
  private final double[] target = new double[SIZE];
  private final double[] committedTarget = new double[SIZE];
  private double elapsed;
  private double tolerance;

  public HingeSolver(
      SeriesSystem series, List<SeriesHinge> hinges, List<BackForce> backs, double length) {
    this.series = series;
    this.hinges = hinges.toArray(new SeriesHinge[0]);
    this.backs = backs.toArray(new BackForce[0]);
    equations = new HingeEquations(series, this.hinges, this.backs, length);
    size = equations.size;
    firsts = equations.firsts;
    statics = equations.statics;
    typical = equations.typical;
    loads = new double[size];
    committed = new double[size];
    t = new double[size];
    deformation = new double[size];
    demand = new double[size];
    residual = new double[size];
    step = new double[size];
    start = new double[size];
  }

  /** Finds the state for total deformations. Returns false if that fails. */
  public boolean update(double[] v, Trial trial) {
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
      series.revert();
    }
    return false;
  }

  /** Guesses t with every hinge's deformation as it was committed. */
  private boolean predict() {
    Vectors.copy(committed, deformation);
    boolean sound = findDemand();
    for (int i = 0; i < size; i++) {
      t[i] = committed[i] + equations.compliance(i) * demand[i];
    }
    return sound;
  }

  private boolean findDemand() {
    Vectors.copy(target, inner);
    for (int i = 0; i < size; i++) {
      for (int c = 0; deformation[i] != 0 && c < SIZE; c++) {
        inner[c] -= statics[i * SIZE + c] * deformation[i];
      }
    }
    boolean sound = series.update(inner, tolerance / 10);
    for (int i = 0; i < size; i++) {
      demand[i] = loads[i] + rowProduct(statics, i, series.forces, 0);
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
      equations.aim(residual, step);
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
      forces += series.forces[c] * series.forces[c] / series.elastic.typicalStiffness(c);
    }
    return tolerance * tolerance * (forces + energy(loads)) / 10 + 1e-26 * rounding + 1e-40;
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

  /** Returns the work of the unbalance on the step, or NaN if the series system fails. */
  private double move(double share) {
    Vectors.copy(start, t);
    Vectors.addScaled(share, step, t);
    return evaluate() ? Vectors.dot(step, residual) : Double.NaN;
  }

  /** Gives d(forces) / d(deformations), in rows of eight. */
  public void tangent(double[] k) {
    equations.tangent(k);
  }

  /** Moves each hinge just off a corner of its law, to the side that {@link Kink} describes. */
  public void linearise(boolean unloads) {
    for (int h = 0; h < hinges.length; h++) {
      SeriesHinge hinge = hinges[h];
      double[] forces = hinge.force.clone();
      double best = 0;
      double stiffest = respondAside(h, forces, 0);
      for (double side : new double[] {-1, 1}) {
        double stiffness = respondAside(h, forces, side);
        if (stiffness > stiffest && (unloads || isIdle(hinge, forces))) {
          best = side;
          stiffest = stiffness;
        }
      }
      respondAside(h, forces, best);
    }
  }

  /** Moves a hinge along its forces, and returns the sum of its slopes over the beam's. */
  private double respondAside(int h, double[] forces, double side) {
    SeriesHinge hinge = hinges[h];
    double[] aside = Arrays.copyOfRange(t, firsts[h], firsts[h] + forces.length);
    for (int a = 0; a < aside.length; a++) {
      boolean rigid = hinge.compliance[a] > 0;
      aside[a] += side * Kink.REACH * (rigid ? hinge.compliance[a] * forces[a] : a == 0 ? 1 : 0);
    }
    hinge.respond(aside, 0);
    double sum = 0;
    for (int a = 0; a < aside.length; a++) {
      sum += hinge.tangent[a * (aside.length + 1)] / typical[firsts[h] + a];
    }
    return sum;
  }

  private static boolean isIdle(SeriesHinge hinge, double[] forces) {
    return IntStream.range(0, forces.length)
        .allMatch(a -> Math.abs(forces[a]) <= Kink.REACH * hinge.tangent[a * (forces.length + 1)]);
  }

  public void commit() {
    for (SeriesHinge hinge : hinges) {
      hinge.commit();
    }
    for (BackForce back : backs) {
      back.commit();
    }
    Vectors.copy(deformation, committed);
    Vectors.copy(target, committedTarget);
  }

  public void transfer(StateStream stream) {
    stream.transfer(committed);
    stream.transfer(committedTarget);
    for (SeriesHinge hinge : hinges) {
      hinge.transfer(stream);
    }
    for (BackForce back : backs) {
      back.transfer(stream);
    }
  }

  public double storedEnergy() {
    double sum = 0;
    for (SeriesHinge hinge : hinges) {
      sum += hinge.storedEnergy();
    }
    return sum;
  }
}
