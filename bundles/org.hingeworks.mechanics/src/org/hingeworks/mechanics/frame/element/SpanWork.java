package org.hingeworks.mechanics.frame.element;

import static org.hingeworks.mechanics.frame.basic.Basic.END;
import static org.hingeworks.mechanics.frame.basic.Basic.SIZE;

import java.util.Arrays;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.frame.loads.SpanLoadEffects;
import org.hingeworks.mechanics.frame.state.SeriesSystem;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The work that span loads and imposed strains do on a beam, by the trapezoidal rule. It leaves out
 * the elastic bending of the beam with its ends held, and so does the stored energy.
 */
final class SpanWork {
  private static final int CHORD = 2 * SIZE;

  /** Pairs of force and motion: eight for the body, eight imposed, six of the ends, and the sag. */
  private final double[] forces = new double[CHORD + 7];

  private final double[] motions = new double[forces.length];

  private final double[] loadForces = new double[SIZE + 1];
  private final double[] loadMotions = new double[SIZE + 1];
  private final double[] reactions = new double[2 * END];

  private double total;

  /** Adds the work of a committed step, given the translations of the flexible part's ends. */
  void commit(
      SeriesSystem series, StressFreeShape free, SpanLoadEffects loads, double[] translations) {

    series.body.loadWork(series.bodyPart, series.forces, loadForces, loadMotions);
    Arrays.fill(reactions, 0);
    loads.addReactions(reactions);
    for (int i = 0; i < SIZE; i++) {
      add(i, loadForces[i], loadMotions[i]);
      add(SIZE + i, series.forces[i], -free.imposed[i]);
    }
    for (int i = 0; i < 6; i++) {
      add(CHORD + i, -reactions[i / 3 * END + i % 3], translations[i]);
    }
    add(CHORD + 6, loadForces[SIZE], loadMotions[SIZE]);
  }

  private void add(int index, double force, double motion) {
    total += (force + forces[index]) / 2 * (motion - motions[index]);
    forces[index] = force;
    motions[index] = motion;
  }

  /** Notes the committed forces of an element on which nothing works as yet. */
  void rest(double[] basicForces) {
    Vectors.copy(basicForces, forces, SIZE);
  }

  double total() {
    return total;
  }

  void transfer(StateStream stream) {
    stream.transfer(forces);
    stream.transfer(motions);
    total = stream.transfer(total);
  }
}
