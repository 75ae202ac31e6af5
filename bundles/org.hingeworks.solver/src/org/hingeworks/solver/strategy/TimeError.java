package org.hingeworks.solver.strategy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.solver.structure.Structure;

/**
 * Even time steps, with an estimate of the error of each: e = c dt^2 da, where da is the change of
 * acceleration (Zienkiewicz and Xie, 1991; cited from memory). In a mode of frequency w, da = -w^2
 * du, and Newmark's rule lengthens the period by the share c (w dt)^2, with c = (beta - 1/12) / 2.
 * Vectors are measured in the norm of the masses.
 */
public final class TimeError implements StepControl {
  /** A step is halved if its error passes this share of the largest motion so far. */
  private static final double TOLERANCE = 3e-4;

  /** The largest motion counts as at least this share of the frame's size. */
  private static final double LEAST_MOTION = 2e-4;

  private static final int MOST_HALVINGS = 4;

  /** So many steps in a row must be fit for twice their length, since that needs new factors. */
  private static final int CALM_STEPS = 8;

  private final StepControl even;
  private final boolean controls;
  private final Structure structure;
  private final Newmark path;
  private final Tangent tangent;
  private final int[] moving;
  private final double[] start;
  private final double[] errors;
  private final double[] reduced;

  /** The square of the largest motion since the start. */
  private double peak;

  /** Over all steps: the sums of |e M du| and of du M du. */
  private double lag;

  private double travel;
  private int calmSteps = CALM_STEPS;

  /**
   * Takes the steps at which results are recorded.
   *
   * @param controls whether steps with too large an error are halved, or only measured
   */
  public TimeError(
      StepControl even, boolean controls, Structure structure, Newmark path, Tangent tangent) {
    this.even = even;
    this.controls = controls;
    this.structure = structure;
    this.path = path;
    this.tangent = tangent;
    double[] masses = structure.inertia().masses();
    moving =
        IntStream.range(0, masses.length)
            .filter(i -> masses[i] > 0 && structure.constraints().isFree(i))
            .toArray();
    start = structure.motion().committed().clone();
    errors = new double[masses.length];
    reduced = new double[structure.constraints().size()];
    double heaviest =
        IntStream.range(0, 3)
            .mapToDouble(
                axis ->
                    Arrays.stream(moving)
                        .filter(i -> structure.freedoms().direction(i) == axis)
                        .mapToDouble(i -> masses[i])
                        .sum())
            .max()
            .orElse(0);
    peak = heaviest * Math.pow(LEAST_MOTION * structure.model().size(), 2);
  }

  @Override
  public double next(int step, double position) {
    return even.next(step, position);
  }

  @Override
  public double share(int step, double position) {
    return even.share(step, position);
  }

  @Override
  public boolean wantsHalved(double size, int halvings, boolean mayHalve) {
    double[] masses = structure.inertia().masses();
    double[] now = structure.motion().displacements();
    double[] before = structure.motion().committed();
    double factor = Math.max(1.0 / 24, (path.beta() - 1.0 / 12) / 2) * size * size;
    double motion = 0;
    double stepLag = 0;
    double stepTravel = 0;
    for (int i : moving) {
      errors[i] = factor * (path.trialAccelerations()[i] - structure.inertia().accelerations()[i]);
      motion += masses[i] * (now[i] - start[i]) * (now[i] - start[i]);
      stepLag += masses[i] * errors[i] * (now[i] - before[i]);
      stepTravel += masses[i] * (now[i] - before[i]) * (now[i] - before[i]);
    }
    double excess = controls ? excess(size, Math.max(peak, motion), halvings > 0) : 0;
    if (excess > 1 && mayHalve && halvings < MOST_HALVINGS) {
      calmSteps = 0;
      return true;
    }
    // The error grows with the cube of the step.
    calmSteps = excess < 0.1 || halvings == 0 ? calmSteps + 1 : 0;
    peak = Math.max(peak, motion);
    lag += Math.abs(stepLag);
    travel += stepTravel;
    return false;
  }

  /**
   * Returns how many tolerances the error is. A mode that is far too stiff for the step can err by
   * no more than its own motion, so an error that matters is first passed through the step's
   * matrix, (M + beta dt^2 K)^-1 M.
   */
  private double excess(double size, double largestSquared, boolean halved) {
    double allowed = TOLERANCE * Math.sqrt(largestSquared);
    if (!(norm() > (halved ? 0.1 : 1) * allowed)) {
      return 0;
    }
    double[] masses = structure.inertia().masses();
    Arrays.setAll(errors, i -> masses[i] * errors[i] / (path.beta() * size * size));
    structure.constraints().reduce(errors, reduced);
    tangent.solve(reduced, reduced);
    structure.constraints().expand(reduced, errors);
    return norm() / allowed;
  }

  private double norm() {
    double[] masses = structure.inertia().masses();
    double sum = 0;
    for (int i : moving) {
      sum += masses[i] * errors[i] * errors[i];
    }
    return Math.sqrt(sum);
  }

  @Override
  public boolean staysHalved(int halvings) {
    return halvings <= MOST_HALVINGS && calmSteps < CALM_STEPS;
  }

  /** Returns the share by which the steps have changed the periods of the motion, on average. */
  public double periodError() {
    return travel > 0 ? lag / travel : 0;
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(start);
    peak = stream.transfer(peak);
    lag = stream.transfer(lag);
    travel = stream.transfer(travel);
    calmSteps = (int) stream.transfer(calmSteps);
  }
}
