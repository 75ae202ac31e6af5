package org.hingeworks.mechanics.frame.sections;

import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.fibres.FibreState;

/**
 * Tells the plastic curvature of a section from that of cracking. It is zero until steel has
 * yielded or the section has passed its peak. From then on it is the curvature less the moment over
 * the secant stiffness at that first yield. Without concrete that secant is the elastic stiffness.
 * Values are in a section's scaled components.
 */
final class PlasticCurvature {
  /** A section that yields in tension alone has no telling secant; this bounds its cracking. */
  private static final double MOST_CRACKING = 30;

  /** The curvature of cracking over the elastic one, or -1 before yield; then the two results. */
  private final double[] state = {-1, 0, 0};

  /**
   * Updates the plastic curvature of a section that has just been committed.
   *
   * @param cracks whether it has fibres other than of ductile metal
   */
  void commit(FibreState fibres, double[] strain, boolean cracks, boolean pastPeak) {
    double[] inelastic = fibres.committedPlastic();
    if (state[0] < 0 && (fibres.yieldedShare() > 0 || pastPeak)) {
      // The step has gone beyond first yield by the ductility of the most strained bar.
      double atYield = Math.hypot(strain[1], strain[2]) / Math.max(1, fibres.ductility(strain));
      double elastic = Math.hypot(strain[1] - inelastic[1], strain[2] - inelastic[2]);
      double cracking = cracks && elastic > 0 ? atYield / elastic - 1 : 0;
      state[0] = Math.max(0, Math.min(MOST_CRACKING, cracking));
    }
    for (int c = 1; c < 3 && state[0] >= 0; c++) {
      double plastic = inelastic[c] - state[0] * (strain[c] - inelastic[c]);
      // Axial force closes cracks on unloading sooner than the secant says.
      state[c] = plastic * inelastic[c] > 0 ? plastic : 0;
    }
  }

  /** Returns the plastic curvature about y (1) or z (2). */
  double curvature(int component) {
    return state[component];
  }

  void transfer(StateStream stream) {
    stream.transfer(state);
  }
}
