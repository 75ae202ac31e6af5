package org.hingeworks.solver.structure;

import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;

/** Values with a trial state, a committed one, and their change in the last committed step. */
public final class TrialVector implements Stateful {
  public final double[] trial;
  public final double[] committed;
  public final double[] lastChange;

  TrialVector(int size) {
    trial = new double[size];
    committed = new double[size];
    lastChange = new double[size];
  }

  void commit() {
    for (int i = 0; i < trial.length; i++) {
      lastChange[i] = trial[i] - committed[i];
      committed[i] = trial[i];
    }
  }

  /** Makes the trial values the committed ones plus a share of the last step. */
  void probe(double share) {
    Vectors.copy(committed, trial);
    Vectors.addScaled(share, lastChange, trial);
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(committed);
    stream.transfer(lastChange);
  }
}
