package org.hingeworks.solver.strategy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.structure.Part;
import org.hingeworks.solver.structure.Structure;

/**
 * Chooses time steps by the error of equilibrium at the middle of each, dt K dv / 8 (ANSR-III, Eq.
 * 3.15). That is (change of resisting force - dt K v0) / 4, with K the step's mean tangent.
 */
public final class Midstep implements StepControl {
  /** The errors, in newtons, between which a step is kept; and the shortest and longest steps. */
  public record Limits(double lower, double upper, double shortest, double longest) {}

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

  public Midstep(Structure structure, Limits limits, double first, double duration) {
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
    for (Part part : structure.parts()) {
      part.addProduct(1, part.stiffness(), structure.inertia().velocities(), result);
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
    double worst =
        IntStream.range(0, reduced.length)
            .filter(i -> structure.freedoms().direction(structure.constraints().freedomOf(i)) < 3)
            .mapToDouble(i -> Math.abs(reduced[i]))
            .max()
            .orElse(0);
    calmSteps = worst < limits.lower() ? calmSteps + 1 : 0;
    if (worst > limits.upper() && size > limits.shortest()) {
      size = Math.max(size / 2, limits.shortest());
      return false;
    }
    if (calmSteps == 2) {
      calmSteps = 0;
      size = Math.min(2 * size, limits.longest());
    }
    return true;
  }

  @Override
  public void transfer(StateStream stream) {
    size = stream.transfer(size);
    calmSteps = (int) stream.transfer(calmSteps);
  }
}
