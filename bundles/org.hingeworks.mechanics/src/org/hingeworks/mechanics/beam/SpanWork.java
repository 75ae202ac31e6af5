package org.hingeworks.mechanics.beam;

import static org.hingeworks.mechanics.beam.Basic.END;
import static org.hingeworks.mechanics.beam.Basic.SIZE;

import java.util.Arrays;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The work that span loads and imposed strains do on a beam, by the trapezoidal rule. It leaves out
 * the elastic bending of the beam with its ends held, and so does the stored energy.
 */
final class SpanWork {
  private static final int CHORD = 2 * SIZE;

  /** Pairs of force and motion: for the elastic part, what is imposed, the ends, and sag. */
  private final double[] forces = new double[CHORD + 7];

  private final double[] motions = new double[forces.length];

  private final double[] loadForces = new double[SIZE];
  private final double[] reactions = new double[2 * END];
  private final double[] sag = new double[2];
  private double total;

  /** Takes the committed state, with the translations of the flexible part's ends. */
  void commit(
      SeriesSystem law, StressFreeShape free, SpanLoadEffects loads, double[] translations) {

    law.elastic.loadForces(loadForces);
    Arrays.fill(reactions, 0);
    loads.addReactions(reactions);
    for (int i = 0; i < SIZE; i++) {
      add(i, loadForces[i], law.elasticPart[i]);
      add(SIZE + i, law.forces[i], -free.imposed[i]);
    }
    for (int i = 0; i < 6; i++) {
      add(CHORD + i, -reactions[i / 3 * END + i % 3], translations[i]);
    }
    law.elastic.tautWork(sag);
    add(CHORD + 6, sag[0], sag[1]);
  }

  private void add(int index, double force, double motion) {
    total += (force + forces[index]) / 2 * (motion - motions[index]);
    forces[index] = force;
    motions[index] = motion;
  }

  /** Takes the committed forces of a beam on which nothing works as yet. */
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
