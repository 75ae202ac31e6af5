package org.hingeworks.mechanics.beam;

import java.util.List;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.numerics.dense.Vectors;

/** A hinged beam that starts with forces, whose pull on its nodes is taken off again. */
final class PreloadedBeam extends HingedBeam {
  private final double[] preset;
  private final double[] total = new double[Basic.SIZE];
  private final double[] pull;
  private double atRest;
  private double workOfPull;

  /** Throws an input error if the beam cannot have the forces. */
  PreloadedBeam(
      ElementPosition segment,
      FrameProperties properties,
      List<SpanLoad> loads,
      HingeLayout layout,
      InitialForces initial) {
    super(segment, properties, loads, layout);
    preset = initial.deformations(initial.of(layout), law);
    pull = new double[freedoms().size()];
    boolean sound = super.update(new ZeroTrial(new double[pull.length]), pull);
    commit();

    if (!sound || hinges().stream().anyMatch(hinge -> hinge.yieldedShare() > 0)) {
      throw initial.refusal();
    }
    atRest = storedEnergy();
  }

  @Override
  boolean solve(double[] v, Trial trial) {
    Vectors.copy(v, total);
    Vectors.addScaled(1, preset, total);
    return super.solve(total, trial);
  }

  @Override
  public boolean update(Trial trial, double[] forces) {
    boolean sound = super.update(trial, forces);
    Vectors.addScaled(-1, pull, forces);
    workOfPull = Vectors.dot(pull, trial.displacements());
    return sound;
  }

  /** It counts from the start, less the work of what holds the initial forces. */
  @Override
  public double storedEnergy() {
    return super.storedEnergy() - atRest - workOfPull;
  }
}
