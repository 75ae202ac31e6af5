package org.hingeworks.library.research.flanges;

/** One flange at one place, driven by its stress: two kinematic surfaces give a trilinear curve. */
final class Flange {
  /** The yield stress and that at the knee, and the plastic strain for a unit shift of each. */
  record Steel(double strength, double knee, double first, double second) {}

  private static final int ONSET = 2;
  private static final int SENSE = 3;
  private final Steel steel;

  /** The two centres; then the stress at which its last excursion began, and the sense of that. */
  final double[] state = new double[4];

  Flange(Steel steel) {
    this.steel = steel;
  }

  private double shift(int surface, double stress) {
    double relative = stress - state[surface];
    double radius = surface == 0 ? steel.strength() : steel.knee();
    return Math.abs(relative) <= radius ? 0 : relative - Math.copySign(radius, relative);
  }

  /** Returns the plastic strain on the way from the committed state. */
  double flow(double stress) {
    return steel.first() * shift(0, stress) + steel.second() * shift(1, stress);
  }

  /** Returns the elastic limit of an excursion in one sense. */
  double limit(double sense) {
    return state[SENSE] == sense ? state[ONSET] : state[0] + sense * steel.strength();
  }

  void commit(double stress) {
    double shift = shift(0, stress);
    if (shift != 0) {
      state[ONSET] = limit(Math.signum(shift));
      state[SENSE] = Math.signum(shift);
      state[0] += shift;
      state[1] += shift(1, stress);
    }
  }

  boolean hasYielded() {
    return state[SENSE] != 0;
  }
}
