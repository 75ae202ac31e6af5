package org.hingeworks.model.slips;

import org.hingeworks.core.problems.Problems;
import org.hingeworks.prepare.PreparedModel;

/** Checks a sound model for slips. */
public final class Slips {
  private Slips() {}

  /** Takes the model with what its statements said before they were expanded. */
  public static void check(PreparedModel model, Written written, Problems problems) {
    Topology topology = new Topology(model, written.apart());
    new NearNodes(model, topology, problems).check();
    new UnjoinedEnds(model, topology, problems).check();
    InfillThrust.check(model, topology, problems);
    SurfaceOnBeams.check(written.surfaces(), topology, problems);
    UpwardPressure.check(written.surfaces(), problems);
    AppliedLoads applied = new AppliedLoads(model, written.shares());
    LoadTwice.check(model, applied, problems);
    StatedMasses masses = StatedMasses.of(model, written.massesFromLoads());
    MassTwice.check(masses, problems);
    WeightAsMass.check(model, masses, applied, problems);
  }
}
