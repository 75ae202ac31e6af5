package org.hingeworks.mechanics.frame.body;

import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.basic.BasicInverse;

/**
 * The part of a frame element that lies between its end conditions: the elastic beam-column, or a
 * formulation's own basic system. Vectors have the eight basic components.
 */
public interface BeamBody {
  /** Stands for the basic system of a body that has no history and no results of its own. */
  BasicSystem NO_SYSTEM =
      new BasicSystem() {
        @Override
        public boolean respond(double[] v, double[] q) {
          return true;
        }

        @Override
        public void tangent(double[] k) {}

        @Override
        public double storedEnergy() {
          return 0;
        }
      };

  /** Returns the formulation's own basic system, which keeps the body's history and results. */
  default BasicSystem system() {
    return NO_SYSTEM;
  }

  /** Reads what the span loads now do to the elastic beam. */
  default void followLoads() {}

  /** Settles the body's slopes for a linear analysis. */
  default void linearise(boolean unloads) {}

  /** Ends the search for the forces q. Returns false if the body has buckled unseen. */
  default boolean settleReleases(double[] q) {
    return true;
  }

  /** Gives the basic forces q for the body's deformations v. Returns false if it finds no state. */
  boolean forces(double[] v, double[] q);

  /** Gives the derivatives of the last forces, in rows of eight. */
  void tangent(double[] k);

  /** Adds a small change to the forces q at the deformations v, for a geometric stiffness. */
  void addForces(double[] v, double[] change, double[] q);

  /** Returns the strain energy at the last forces, without that of the span loads alone. */
  double energy();

  /** Gives nine forces and the motions that they work on, for the work of the span loads. */
  void loadWork(double[] v, double[] q, double[] forces, double[] motions);

  /** Gives the change of the deformations that the tangent needs for a change of the forces. */
  default double[] deformationChange(double[] forceChange, int size) {
    BasicInverse flexibility = new BasicInverse(size);
    tangent(flexibility.matrix);
    flexibility.invert();
    double[] change = new double[Basic.SIZE];
    Basic.multiply(flexibility.matrix, size, forceChange, 0, change, 0);
    return change;
  }
}
