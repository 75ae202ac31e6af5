package org.hingeworks.solver.integrator;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.solver.structure.Stateful;

/** Chooses the points of a path that are solved for and recorded. */
public interface StepControl extends Stateful {
  /** Returns the path's parameter at a step, counted from 1, or NaN if the analysis is complete. */
  double next(int step, double position);

  /** Returns the share of the analysis that is done once a step has reached a position. */
  double share(int step, double position);

  /**
   * Judges a solved step before it is committed. If it is refused, {@link #next} is asked again.
   */
  default boolean accepts(double size) {
    return true;
  }

  /**
   * Judges every solved step or part of one. One that it does not want halved is then committed.
   *
   * @param halvings how often the recorded step has been halved to give this size
   */
  default boolean wantsHalved(double size, int halvings, boolean mayHalve) {
    return false;
  }

  /** Returns whether the part that follows a committed one should be no longer than that. */
  default boolean staysHalved(int halvings) {
    return false;
  }

  /** Returns why the analysis must stop after the step that was just taken, with the remedy. */
  default Optional<String> objection() {
    return Optional.empty();
  }

  @Override
  default void transfer(StateStream stream) {}

  /** Returns a control whose points are known in advance. */
  static StepControl points(int steps, IntToDoubleFunction points) {
    return new StepControl() {
      @Override
      public double next(int step, double position) {
        return step > steps ? Double.NaN : points.applyAsDouble(step);
      }

      @Override
      public double share(int step, double position) {
        return (double) step / steps;
      }
    };
  }
}
