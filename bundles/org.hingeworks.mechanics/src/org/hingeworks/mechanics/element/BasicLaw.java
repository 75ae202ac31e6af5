package org.hingeworks.mechanics.element;

import java.util.List;

/**
 * A beam element without its rigid motion: forces from deformations. The first six deformations are
 * the elongation, the twist, and the end rotations from the chord; its own freedoms follow. A
 * fibre's strain is e + z ky - y kz, where a curvature is the end's rotation less the start's, over
 * the length. Every trial starts from the committed state. A {@link PlainElement} gives it any
 * other freedoms in place of those.
 */
public interface BasicLaw {
  int U = 0;
  int T = 1;
  int YI = 2;
  int YJ = 3;
  int ZI = 4;
  int ZJ = 5;
  int SIZE = 6;

  /**
   * Where an element lies in its member.
   *
   * @param index its place among the member's {@code count} elements, from 0 at the start
   * @param zoneBefore the length of the member's rigid zone before it, or 0
   * @param zoneAfter the same after it
   * @param axes those of the member
   * @param secondOrder whether its axial force should act on its bending
   */
  record Span(
      int index,
      int count,
      double length,
      double zoneBefore,
      double zoneAfter,
      Axes axes,
      boolean secondOrder) {
    /** Returns its start (0) or its end (1), whichever is nearer an end of the member. */
    public int outerEnd() {
      return 2 * index < count ? 0 : 1;
    }
  }

  /** Returns its own freedoms, at the element's start (0) or end (1). */
  default List<Freedom> freedoms() {
    return List.of();
  }

  /** Gives the forces q for deformations v. Returns false if it finds no state. */
  boolean respond(double[] v, double[] q);

  /** Gives the derivatives of the last forces, by rows. */
  void tangent(double[] k);

  /** Settles the slopes of the last response, as {@link Element#linearise} describes. */
  default void linearise(boolean unloads) {}

  /** Makes the last response the committed one. */
  void commit();

  /** Forgets all trials since the last commit, if it keeps anything from one to the next. */
  default void revert() {}

  /** Saves or restores the committed state. */
  void transfer(StateStream stream);

  /** Returns the energy that it would give back from its last response. */
  double storedEnergy();

  /** Returns the share of the section at the start (0) or the end (1) that has ever yielded. */
  double yieldedShare(int end);

  /** Returns the plastic elongation (0), or rotation about y (1) or z (2), at an end. */
  default double plastic(int end, int component) {
    return 0;
  }

  /** Sets the temperature, if its kind follows heat. */
  default void heat(Heat heat) {}

  /** Returns the results that it names itself. */
  default List<Readout> readouts() {
    return List.of();
  }
}
