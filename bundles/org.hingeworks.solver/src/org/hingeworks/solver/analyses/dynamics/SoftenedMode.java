package org.hingeworks.solver.analyses.dynamics;

import java.util.stream.IntStream;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.domain.Role;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.damping.Damping;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/**
 * The damping that a frame gets once it has softened. The shape u is its motion at the step of a
 * history with the largest u' M u. With R the change of the resisting forces, its secant frequency
 * is w^2 = u' R / u' M u, and its share of critical damping is u' C u / (2 w u' M u).
 */
final class SoftenedMode implements Stateful {
  /** The summary tells of a period that has grown by this factor. */
  private static final double SOFTENED = 1.5;

  /**
   * The run warns if the share of damping is this many times the first mode's; with bearings, less.
   */
  private static final double EXCESSIVE = 2.5;

  private static final double EXCESSIVE_ON_BEARINGS = 1.5;

  /** The run does not warn of a rise by less than this share of critical damping. */
  private static final double SLIGHT = 0.015;

  private final Structure structure;
  private final Damping damping;
  private final double firstFrequency;
  private final double firstRatio;
  private final double excessive;
  private final int[] massive;
  private final double[] start;
  private final double[] startForces;

  /**
   * The largest u' M u; the secant frequency there; and the shares by the secant and the tangent.
   */
  private final double[] state = new double[4];

  /** Starts from a structure that has been evaluated at the start of the history. */
  SoftenedMode(Structure structure, Damping damping, Modes modes) {
    this.structure = structure;
    this.damping = damping;
    firstFrequency = modes.circularFrequency(0);
    firstRatio = damping.ratio(modes.shape(0), firstFrequency);
    boolean bearings =
        structure.model().members().stream().anyMatch(member -> member.role() == Role.BEARING);
    excessive =
        Math.max(firstRatio + SLIGHT, firstRatio * (bearings ? EXCESSIVE_ON_BEARINGS : EXCESSIVE));
    double[] masses = structure.inertia().masses();
    massive = IntStream.range(0, masses.length).filter(i -> masses[i] > 0).toArray();
    start = structure.motion().committed().clone();
    startForces = structure.resisting().clone();
  }

  /** Looks at the committed state. */
  void observe() {
    double[] u = structure.motion().committed();
    double mass = 0;
    for (int i : massive) {
      mass += structure.inertia().masses()[i] * (u[i] - start[i]) * (u[i] - start[i]);
    }
    if (mass <= state[0]) {
      return;
    }
    double[] shape = u.clone();
    Vectors.addScaled(-1, start, shape);
    double frequency =
        Math.sqrt(
            (Vectors.dot(shape, structure.resisting()) - Vectors.dot(shape, startForces)) / mass);
    Vectors.copy(new double[] {mass, frequency, 0, 0}, state);
    if (SOFTENED * frequency < firstFrequency) {
      double power = damping.powerOfMotion(shape);
      state[2] = power / (2 * frequency * mass);
      state[3] = state[2] > excessive ? power / (2 * Math.sqrt(tangent(shape) * mass)) : 0;
    }
  }

  private double tangent(double[] shape) {
    structure.findTangents();
    double[] forces = new double[shape.length];
    structure
        .elements()
        .forEach(element -> element.addProduct(1, element.stiffness(), shape, forces));
    return Vectors.dot(shape, forces);
  }

  void report(AnalysisRun run) {
    if (!(SOFTENED * state[1] < firstFrequency)) {
      return;
    }
    Unit percent = Units.of("%");
    String period = Units.of("s").format(2 * Math.PI / state[1]);
    run.report(
        "at its peak the frame has softened to a secant period of "
            + period
            + ", with "
            + percent.format(state[2])
            + " damping");
    if (state[2] > excessive) {
      // The tangent of a turned frame is no guide if it is stiffer than the secant.
      String onTangent =
          state[3] > state[2] ? " (" + percent.format(state[3]) + " on its tangent)" : "";
      run.warn(
          "The softened or isolated mode, of "
              + period
              + ", gets "
              + percent.format(state[2])
              + " of critical damping"
              + onTangent
              + ", against "
              + percent.format(firstRatio)
              + " in the first mode, so its sway may be too small. To keep damping out of it,"
              + " write 'damping elastic' with the share.");
    }
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(state);
  }
}
