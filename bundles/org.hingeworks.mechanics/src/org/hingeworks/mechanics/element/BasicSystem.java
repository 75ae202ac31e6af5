package org.hingeworks.mechanics.element;

import java.util.List;
import java.util.Optional;

/**
 * An element without its rigid motion: forces from deformations, with a history. Every trial starts
 * from the committed state.
 *
 * <p>In a frame element the deformations are the elongation, the twist, and the end rotations from
 * the chord about the principal y and z; then the rates of twist at the ends if it {@link #warps};
 * then its own {@link #freedoms}. A fibre's strain is e + z ky - y kz, where a curvature is the
 * end's rotation less the start's, over the length. In a {@link NodalElement} the deformations are
 * that element's freedoms.
 */
public interface BasicSystem {
  /** The index of the elongation. */
  int U = 0;

  /** The index of the twist. */
  int T = 1;

  /** The indices of the rotations about y and z, at the start (I) and at the end (J). */
  int YI = 2;

  int YJ = 3;
  int ZI = 4;
  int ZJ = 5;

  /** The number of deformations without warping and without freedoms of its own. */
  int SIZE = 6;

  /** Gives the forces q for deformations v. Returns false if the system finds no state. */
  boolean respond(double[] v, double[] q);

  /** Gives the derivatives of the last forces, by rows. */
  void tangent(double[] k);

  /** Makes the last response the committed one. */
  default void commit() {}

  /** Forgets all trials since the last commit, if anything is kept from one to the next. */
  default void revert() {}

  /** Saves or restores the committed state. */
  default void transfer(StateStream stream) {}

  /** Returns the energy that the system would give back from its last response. */
  double storedEnergy();

  /** Settles the slopes of the last response, as {@link Capability.Linearisation} describes. */
  default void linearise(boolean unloads) {}

  /** Returns the share of the section at the start (0) or the end (1) that has ever yielded. */
  default double yieldedShare(int end) {
    return 0;
  }

  /** Returns the plastic elongation (0), or rotation about y (1) or z (2), at an end. */
  default double plastic(int end, int component) {
    return 0;
  }

  /** Returns the rows of results that the system names itself. */
  default List<Readout> readouts() {
    return List.of();
  }

  /** Returns why the results so far may be unsafe, with the remedy, if there is a reason. */
  default Optional<String> caution() {
    return Optional.empty();
  }

  /** Returns whether the committed state has broken the element, so that its member must go. */
  default boolean hasFractured() {
    return false;
  }

  /** Sets the time that the next responses take, as {@link Trial#elapsed} describes. */
  default void elapse(double time) {}

  /** Sets the temperature, in a formulation that follows heat. */
  default void heat(Heat heat) {}

  /** Returns further freedoms of a frame element, at its start (node 0) or its end (node 1). */
  default List<Freedom> freedoms() {
    return List.of();
  }

  /** Returns whether the system gives the bimoments. If not, a frame element warps elastically. */
  default boolean warps() {
    return false;
  }

  /**
   * Returns where the system has its sections or hinges, as shares of a frame element's length. A
   * run warns if the moment elsewhere passes the strength of the member's section.
   */
  default double[] points() {
    return new double[] {0, 1};
  }

  /**
   * Returns whether the system follows {@link #spanForces}. If not, span loads turn the ends of a
   * frame element as they would those of the elastic beam-column, and v leaves that turn out.
   */
  default boolean takesSpanForces() {
    return false;
  }

  /** Sets the forces that span loads cause at one of the {@link #points}, if simply supported. */
  default void spanForces(int point, double axial, double momentY, double momentZ) {}

  /** Returns the work of those forces on the system's strains, up to the committed state. */
  default double spanWork() {
    return 0;
  }

  /**
   * Returns the compression up to which a frame element is accurate to second order, as a share of
   * its Euler load between pins. Beyond it a run warns. The default suits a system whose bending
   * does not feel the axial force; 0.5 suits a cubic deflection, and 4 the stability functions.
   */
  default double accurateCompression() {
    return 0.1;
  }
}
