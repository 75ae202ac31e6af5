package org.hingeworks.prepare.checks;

import org.hingeworks.core.problems.Problems;
import org.hingeworks.prepare.PreparedModel;

/** The checks of a frame whose items are all sound. A new check is a class, and a line here. */
public final class FrameChecks {
  private FrameChecks() {}

  /** Looks for faults of the whole frame and then, if it has none, for slips. */
  public static void check(PreparedModel model, Written written, Problems problems) {
    new HangingColumns(model, problems).check();
    new CoincidentNodes(model, written.apart(), problems).check();
    new OddMembers(model, problems).check();
    model.loads().forEach(new IdleLoads(model, problems)::check);
    if (problems.hasErrors()) {
      return;
    }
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
