package org.hingeworks.mechanics.contract;

import java.util.Arrays;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;

/** What a section relies on in a {@link Material}. */
public final class MaterialContract {
  private static final double STEP = 1e-9;

  private final Material material;
  private final double[] state;

  private MaterialContract(Material material) {
    this.material = material;
    // The history does not start the array, as it would not in a section.
    state = new double[1 + material.stateSize()];
  }

  /** Cycles the material up to a strain, without shear and with it. */
  public static void check(Material material, double amplitude) {
    for (double shearShare : new double[] {0, 0.6}) {
      MaterialContract contract = new MaterialContract(material);
      for (double share : Expect.path()) {
        contract.step(share * amplitude, shearShare * share * amplitude);
      }
    }
  }

  private FibreResponse respond(double strain, double shear) {
    FibreResponse response = new FibreResponse();
    material.respond(strain, shear, state, 1, response);
    return response;
  }

  private void step(double strain, double shear) {
    double[] before = state.clone();
    FibreResponse trial = respond(strain, shear);
    Expect.that(Arrays.equals(before, state), "A trial has changed the committed state");
    checkTangent(strain, shear, trial);
    boolean yields = material.reserve(strain, shear, state, 1) < -Material.ROUNDING;
    Expect.that(yields == material.yields(strain, shear, state, 1), "yields and reserve disagree");
    Expect.that(Arrays.equals(before, state), "A trial or a query has changed the committed state");
    FibreResponse committed = new FibreResponse();
    material.commit(strain, shear, state, 1, committed);
    double rounding = 1e-11 * material.modulus();
    Expect.near(trial.stress, committed.stress, rounding, "The committed stress");
    Expect.near(trial.stress, respond(strain, shear).stress, rounding, "The stress after a commit");
    Expect.that(state[0] == 0, "A commit has written outside its own history");
    for (double away : new double[] {-1e-4, 1e-4}) {
      checkReserve(strain + away, shear, trial.stress + material.modulus() * away);
    }
  }

  private void checkTangent(double strain, double shear, FibreResponse at) {
    double allowed = 1e-4 * material.modulus();
    FibreResponse longer = respond(strain + STEP, shear);
    FibreResponse shorter = respond(strain - STEP, shear);
    FibreResponse more = respond(strain, shear + STEP);
    FibreResponse less = respond(strain, shear - STEP);
    double span = 2 * STEP;
    Expect.near((longer.stress - shorter.stress) / span, at.tangent, allowed, "The tangent");
    Expect.near((more.stress - less.stress) / span, at.coupling, allowed, "The coupling");
    if (shear != 0) {
      double slope = (more.shearStress - less.shearStress) / span;
      Expect.near(slope, at.shearTangent, allowed, "The shear tangent");
    }
  }

  private void checkReserve(double strain, double shear, double elasticStress) {
    double reserve = Math.min(1, material.reserve(strain, shear, state, 1));
    for (int side = -1; side <= 1 && reserve >= 0; side++) {
      double change = 0.999 * side * reserve;
      Expect.near(
          elasticStress + material.modulus() * change,
          respond(strain + change, shear).stress,
          1e-11 * material.modulus(),
          "The stress within the reserve");
    }
  }
}
