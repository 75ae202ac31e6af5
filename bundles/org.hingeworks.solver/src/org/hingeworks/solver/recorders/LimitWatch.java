package org.hingeworks.solver.recorders;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.limits.Limit;
import org.hingeworks.solver.structure.Stateful;

/** One limit during one analysis: the worst demand at each place, and where it was first passed. */
final class LimitWatch implements Stateful {
  /** A smaller ratio is round-off. */
  private static final double ROUNDING = 1e-10;

  /** A demand, in SI units, and the index of its place. */
  record Worst(double demand, int place) {}

  final String name;
  final Limit.Demands demands;
  private final double[] peaks;

  /** The step, the progress and the place at which the ratio first exceeded 1. */
  private final double[] first = {Double.NaN, Double.NaN, 0};

  /** For each step, if they are kept: the progress, and the worst demand so far with its place. */
  private double[] history = {};

  private int historySize;

  LimitWatch(String name, Limit.Demands demands) {
    this.name = name;
    this.demands = demands;
    peaks = new double[demands.places().size()];
  }

  double ratio(double demand) {
    double ratio = demands.capacities().ratio(demand);
    return ratio < ROUNDING ? 0 : ratio;
  }

  /** Judges the values of each field at a step, and returns the largest ratio there. */
  double observe(int step, double progress, double[][] values) {
    int worst = 0;
    double largest = 0;
    for (int place = 0; place < peaks.length; place++) {
      double demand = demands.sizes().at(place, values);
      double ratio = ratio(demand);
      peaks[place] = ratio > ratio(peaks[place]) ? demand : peaks[place];
      worst = ratio > largest ? place : worst;
      largest = Math.max(largest, ratio);
    }
    if (largest > 1 && !wasExceeded()) {
      Vectors.copy(new double[] {step, progress, worst}, first);
    }
    return largest;
  }

  /** Keeps the worst so far, so that {@link #worstUpTo} can be asked. */
  void remember(double progress) {
    if (historySize == history.length) {
      history = Arrays.copyOf(history, 2 * historySize + 3);
    }
    Worst worst = worst();
    Vectors.copy(new double[] {progress, worst.demand(), worst.place()}, history, historySize);
    historySize += 3;
  }

  Worst worst() {
    int worst = 0;
    for (int place = 1; place < peaks.length; place++) {
      worst = ratio(peaks[place]) > ratio(peaks[worst]) ? place : worst;
    }
    return new Worst(peaks[worst], worst);
  }

  /** Returns the worst up to where the progress first passed a value, linear between steps. */
  Optional<Worst> worstUpTo(double progress) {
    for (int at = 3; at < historySize; at += 3) {
      double share = (progress - history[at - 3]) / (history[at] - history[at - 3]);
      if (share >= 0 && share <= 1) {
        double after = history[at + 1];
        double ratio = (1 - share) * ratio(history[at - 2]) + share * ratio(after);
        return Optional.of(
            new Worst(
                Math.copySign(ratio * demands.capacities().against(after), after),
                (int) history[at + 2]));
      }
    }
    return Optional.empty();
  }

  /** Returns the largest ratio of each member, or none if the places are not in members. */
  Map<String, Double> byMember() {
    Map<String, Double> ratios = new LinkedHashMap<>();
    for (int place = 0; place < peaks.length && demands.ofMembers(); place++) {
      ratios.merge(demands.owners().get(place), ratio(peaks[place]), Math::max);
    }
    return ratios;
  }

  boolean wasExceeded() {
    return !Double.isNaN(first[0]);
  }

  double firstStep() {
    return first[0];
  }

  double firstProgress() {
    return first[1];
  }

  String firstPlace() {
    return wasExceeded() ? demands.places().get((int) first[2]) : "";
  }

  /** Returns words such as "ratio 1.08 in storey 1 (demand 0.54 %, capacity 0.5 %)". */
  String describe(Worst worst) {
    return "ratio "
        + Numbers.rounded(ratio(worst.demand()), 3)
        + " in "
        + demands.places().get(worst.place())
        + " (demand "
        + demands.unit().format(Math.abs(worst.demand()))
        + ", capacity "
        + demands.unit().format(demands.capacities().against(worst.demand()))
        + ")";
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(peaks);
    stream.transfer(first);
    history = Stateful.resizing(Arrays.copyOf(history, historySize), stream);
    historySize = history.length;
  }
}
