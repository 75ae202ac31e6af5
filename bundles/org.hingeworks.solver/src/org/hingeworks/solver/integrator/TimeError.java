package org.hingeworks.solver.integrator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.Structure;

/**
 * Even time steps, with two estimates of their error. Vectors are measured in the norm of the
 * masses, and da is a step's change of acceleration.
 *
 * <p>The trapezoidal rule misses dt^3 a'' / 12 of the velocity in a step, with a'' from the da of
 * this step and the last. That is large at an impact or a snap, and such a step is halved.
 *
 * <p>In a mode of frequency w, da = -w^2 du, and Newmark's rule lengthens the period by the share
 * (beta - 1/12) (w dt)^2 / 2. That error is averaged over the whole motion.
 */
public final class TimeError implements StepControl {
  /** A step is halved if it misses this share of the largest velocity so far. */
  private static final double TOLERANCE = 2e-3;

  /** The largest velocity counts as at least this share of the frame's size in a second. */
  private static final double LEAST_SPEED = 2e-3;

  /** A step is halved if it and the motion so far have this error of period. */
  private static final double PERIOD_TOLERANCE = 2.5e-3;

  /** A speed below this share of the largest is what is left of the solver's tolerance. */
  private static final double ROUNDING = 1e-3;

  private static final int MAX_HALVINGS = 5;

  /** So many steps in a row must be fit for twice their length, since that needs new factors. */
  private static final int CALM_STEPS = 8;

  /** The share of the tolerance below which a step is fit for twice its length: under 1 / 2^3. */
  private static final double CALM = 0.1;

  private final StepControl even;
  private final boolean controls;
  private final Structure structure;
  private final Newmark path;
  private final Tangent tangent;
  private final double[] masses;
  private final int[] moving;
  private final double[] errors;
  private final double[] reduced;

  /** The rate of change of each acceleration over the last step. */
  private final double[] jerks;

  private double largestSpeed;
  private double largestMiss;

  /** Over all steps: the sums of the error of period times du M du, and of du M du. */
  private double lag;

  private double travel;

  /** The lag and the travel of the step that is being judged. */
  private double stepLag;

  private double stepTravel;
  private int calmSteps = CALM_STEPS;

  /**
   * Starts the estimates, for even steps at which results are recorded.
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
    masses = structure.inertia().masses();
    moving =
        IntStream.range(0, masses.length)
            .filter(i -> masses[i] > 0 && structure.constraints().isFree(i))
            .toArray();
    errors = new double[masses.length];
    jerks = new double[masses.length];
    reduced = new double[structure.constraints().size()];
    double heaviest = IntStream.range(0, 3).mapToDouble(this::massAlong).max().orElse(0);
    largestSpeed = Math.sqrt(heaviest) * LEAST_SPEED * structure.model().size();
  }

  private double massAlong(int axis) {
    return Arrays.stream(moving)
        .filter(i -> structure.freedoms().direction(i) == axis)
        .mapToDouble(i -> masses[i])
        .sum();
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
    largestSpeed = Math.max(largestSpeed, norm(structure.inertia().velocities()));
    double allowed = TOLERANCE * largestSpeed;
    double miss = missedVelocity(size, (halvings > 0 ? CALM : 1) * allowed);
    measurePeriod(size);
    // A step whose own error is large counts only once the whole motion's is.
    double stretch = travel > 0 ? Math.min(stepLag / stepTravel, periodError()) : 0;
    boolean coarse = miss > allowed || stretch > PERIOD_TOLERANCE;
    if (controls && coarse && mayHalve && halvings < MAX_HALVINGS) {
      calmSteps = 0;
      return true;
    }
    boolean near = miss > CALM * allowed || stretch > PERIOD_TOLERANCE / 5;
    calmSteps = controls && halvings > 0 && near ? 0 : calmSteps + 1;
    keep(size, miss);
    return false;
  }

  private double changeOfAcceleration(int freedom) {
    return path.trialAccelerations()[freedom] - structure.inertia().accelerations()[freedom];
  }

  /**
   * A mode that is far too stiff for the step can err by no more than its own motion. So an error
   * that is not negligible is passed through the step's matrix, (M + beta dt^2 K)^-1 M.
   */
  private double missedVelocity(double size, double negligible) {
    for (int i : moving) {
      errors[i] = size * (changeOfAcceleration(i) - size * jerks[i]) / 12;
    }
    if (norm(errors) > negligible) {
      Arrays.setAll(errors, i -> masses[i] * errors[i] / (path.beta() * size * size));
      structure.constraints().reduce(errors, reduced);
      tangent.solve(reduced, reduced);
      structure.constraints().expand(reduced, errors);
    }
    return norm(errors);
  }

  /** The rule of linear acceleration, beta = 1/6, is the most accurate that is in use. */
  private void measurePeriod(double size) {
    double[] now = structure.motion().displacements();
    double[] before = structure.motion().committed();
    double work = 0;
    stepTravel = 0;
    for (int i : moving) {
      double moved = now[i] - before[i];
      work += masses[i] * changeOfAcceleration(i) * moved;
      stepTravel += masses[i] * moved * moved;
    }
    stepLag = (Math.max(path.beta(), 1.0 / 6) - 1.0 / 12) / 2 * size * size * Math.abs(work);
  }

  private void keep(double size, double miss) {
    for (int i : moving) {
      jerks[i] = changeOfAcceleration(i) / size;
    }
    largestMiss = Math.max(largestMiss, miss);
    // Motion by rounding alone has no period.
    if (stepTravel > Math.pow(ROUNDING * largestSpeed * size, 2)) {
      lag += stepLag;
      travel += stepTravel;
    }
  }

  private double norm(double[] values) {
    double sum = 0;
    for (int i : moving) {
      sum += masses[i] * values[i] * values[i];
    }
    return Math.sqrt(sum);
  }

  @Override
  public boolean staysHalved(int halvings) {
    return halvings <= MAX_HALVINGS && calmSteps < CALM_STEPS;
  }

  /** Returns the share by which the steps have changed the periods of the motion, on average. */
  public double periodError() {
    return travel > 0 ? lag / travel : 0;
  }

  /** Returns the most that one step has missed, as a share of the largest velocity. */
  public double velocityError() {
    return largestSpeed > 0 ? largestMiss / largestSpeed : 0;
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(jerks);
    largestSpeed = stream.transfer(largestSpeed);
    largestMiss = stream.transfer(largestMiss);
    lag = stream.transfer(lag);
    travel = stream.transfer(travel);
    calmSteps = (int) stream.transfer(calmSteps);
  }
}
