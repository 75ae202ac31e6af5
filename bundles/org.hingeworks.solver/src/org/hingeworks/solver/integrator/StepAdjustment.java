package org.hingeworks.solver.integrator;

/** Adjusts the motion at the end of a time step, beyond what the rule in time gives. */
public interface StepAdjustment {
  /** Is told that the state at the start of a step has been evaluated. */
  void begin();

  /** Is told that the state at an event within the step has been evaluated. */
  void pass();

  /** Changes the velocities at the end of the step. */
  void velocities(double[] velocities);

  /** Changes the accelerations at the end of the step, and the unbalance with them. */
  void accelerations(double[] unbalance, double[] accelerations);
}
