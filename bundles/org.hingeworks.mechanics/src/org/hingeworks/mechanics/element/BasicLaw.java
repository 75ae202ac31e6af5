package org.hingeworks.mechanics.element;

import java.util.List;

/**
 * The basic system of release 0.1.0, for a {@link BeamKind} or a {@link PlainElement}.
 *
 * @deprecated implement {@link BasicSystem}
 */
@Deprecated
public interface BasicLaw extends BasicSystem {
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

  @Override
  default List<Freedom> freedoms() {
    return List.of();
  }

  @Override
  boolean respond(double[] v, double[] q);

  @Override
  void tangent(double[] k);

  @Override
  default void linearise(boolean unloads) {}

  @Override
  void commit();

  @Override
  default void revert() {}

  @Override
  void transfer(StateStream stream);

  @Override
  double storedEnergy();

  @Override
  double yieldedShare(int end);

  @Override
  default double plastic(int end, int component) {
    return 0;
  }

  @Override
  default void heat(Heat heat) {}

  @Override
  default List<Readout> readouts() {
    return List.of();
  }

  /** Release 0.1.0 left it to the law to follow its compression. */
  @Override
  default double accurateCompression() {
    return Double.POSITIVE_INFINITY;
  }
}
