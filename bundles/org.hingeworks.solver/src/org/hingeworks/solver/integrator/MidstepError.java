package org.hingeworks.solver.integrator;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/**
 * Chooses time steps by the error of equilibrium at the middle of each, dt K dv / 8 (ANSR-III, Eq.
 * 3.15). That is (change of resisting force - dt K v0) / 4, with K the step's mean tangent. DRAIN's
 * error of impulse is lost; we read it as that error's integral over the step, dt^2 K dv / 12.
 */
public final class MidstepError implements StepControl {
  /** The sizes of an error between which a step is kept. */
  public record Band(double lower, double upper) {}

  /**
   * How the step changes.
   *
   * @param calm so many steps in a row must be below both bands before it grows
   */
  public record Pace(double shrink, double grow, int calm, double shortest, double longest) {}

  /**
   * What is allowed, in newtons and newton seconds.
   *
   * @param lever moments count over this length
   * @param maximum an error of force that even the shortest step must not pass
   */
  public record Limits(Band force, Band impulse, double lever, double maximum, Pace pace) {}

  private final Structure structure;
  private final Limits limits;
  private final double duration;

  /** At the start of the step: the resisting forces, and K v0. */
  private final double[] resisting;

  private final double[] rate;

  private final double[] error;
  private final double[] reduced;
  private double size;
  private int calmSteps;
  private int startedStep;
  private boolean passedMost;

  public MidstepError(Structure structure, Limits limits, double first, double duration) {
    this.structure = structure;
    this.limits = limits;
    this.duration = duration;
    size = first;
    resisting = new double[structure.freedoms().size()];
    rate = new double[resisting.length];
    error = new double[resisting.length];
    reduced = new double[structure.constraints().size()];
  }

  @Override
  public double next(int step, double position) {
    if (step != startedStep) {
      startedStep = step;
      structure.evaluate();
      Vectors.copy(structure.resisting(), resisting);
      findRate(rate);
    }
    return position >= duration
        ? Double.NaN
        : position + 1.001 * size < duration ? position + size : duration;
  }

  private void findRate(double[] result) {
    structure.findTangents();
    Arrays.fill(result, 0);
    for (ElementInstance element : structure.elements()) {
      element.addProduct(1, element.stiffness(), structure.inertia().velocities(), result);
    }
  }

  @Override
  public double share(int step, double position) {
    return position / duration;
  }

  @Override
  public boolean accepts(double taken) {
    findRate(error);
    Arrays.setAll(
        error,
        i -> (structure.resisting()[i] - resisting[i] - taken * (rate[i] + error[i]) / 2) / 4);
    structure.constraints().reduce(error, reduced);
    double worst = IntStream.range(0, reduced.length).mapToDouble(this::force).max().orElse(0);
    double impulse = 2 * taken * worst / 3;
    Pace pace = limits.pace();
    calmSteps =
        worst < limits.force().lower() && impulse < limits.impulse().lower() ? calmSteps + 1 : 0;
    boolean large =
        worst > Math.min(limits.force().upper(), limits.maximum())
            || impulse > limits.impulse().upper();
    if (large && size > pace.shortest()) {
      size = Math.max(size * pace.shrink(), pace.shortest());
      return false;
    }
    if (calmSteps == pace.calm()) {
      calmSteps = 0;
      size = Math.min(pace.grow() * size, pace.longest());
    }
    passedMost = worst > limits.maximum();
    return true;
  }

  private double force(int equation) {
    int direction = structure.freedoms().direction(structure.constraints().freedomOf(equation));
    return Math.abs(reduced[equation]) / Math.pow(limits.lever(), direction / 3);
  }

  @Override
  public Optional<String> objection() {
    return passedMost
        ? Optional.of("the shortest step leaves too large an error. Allow a shorter one.")
        : Optional.empty();
  }

  @Override
  public void transfer(StateStream stream) {
    size = stream.transfer(size);
    calmSteps = (int) stream.transfer(calmSteps);
  }
}
