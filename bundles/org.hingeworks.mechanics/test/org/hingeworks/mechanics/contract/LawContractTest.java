package org.hingeworks.mechanics.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hingeworks.mechanics.fibres.MisesSteel;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.material.Elasticity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract passes a sound law, and finds each fault that it is meant to. */
class LawContractTest {
  private static final Law SOUND = Laws.bilinear(1, 1, 0.1);

  /** The bilinear law, with one fault. */
  private record Faulty(String fault) implements Law {
    @Override
    public double stiffness() {
      return 1;
    }

    @Override
    public int stateSize() {
      return fault.equals("outside its own history") ? 0 : 1;
    }

    @Override
    public double reserve(double deformation, double[] state, int at) {
      return SOUND.reserve(deformation, state, at) + (fault.equals("within the reserve") ? 0.1 : 0);
    }

    @Override
    public void follow(
        double deformation, double[] state, int at, boolean commits, LawResponse out) {
      SOUND.follow(deformation, state, at, commits, out);
      out.tangent *= fault.equals("The tangent") ? 1.001 : 1;
      out.stored *= fault.equals("energy is negative") ? -1 : 1;
      state[at] += fault.equals("A trial has changed") && !commits ? 1e-300 : 0;
      state[at] += fault.equals("after a commit") && commits ? 0.01 : 0;
    }
  }

  @Test
  void passesSoundLaws() {
    LawContract.check(new Faulty(""), 5);
    LawContract.check(new MisesSteel(new Elasticity(200e9, 80e9, 0, 0), 300e6, 0.02), 0.01);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The tangent",
        "A trial has changed",
        "energy is negative",
        "after a commit",
        "outside its own history",
        "within the reserve"
      })
  void finds(String fault) {
    String message =
        assertThrows(AssertionError.class, () -> LawContract.check(new Faulty(fault), 5))
            .getMessage();
    assertTrue(message.contains(fault), message);
  }
}
