package org.hingeworks.library.research.fire;

import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.HeatedMaterial;

/**
 * Von Mises steel whose modulus, curve and thermal strain follow temperature. The stress is E(T)
 * times the elastic strain, so no step size enters. It hardens isotropically: the effective plastic
 * strain p is kept, and means the point e = p + stress / E of the present curve.
 */
record HotSteel(Elasticity elasticity, double coldStrength, double hardening, Reductions table)
    implements HeatedMaterial {
  // The state: two plastic strains, p, a mark, three shares less 1, and the thermal strain.
  static final int SHEAR = 1;
  static final int SIZE = 8;
  private static final int FLOW = 2;
  private static final int YIELDED = 3;
  private static final int MODULUS = 4;
  private static final int PROPORTIONAL = 5;
  private static final int STRENGTH = 6;
  private static final int THERMAL = 7;

  /** The strain at which the ellipse of EN 1993-1-2, Figure 3.1, reaches the strength. */
  private static final double PLATEAU = 0.02;

  @Override
  public double modulus() {
    return elasticity.modulus();
  }

  @Override
  public double shearModulus() {
    return elasticity.shearModulus();
  }

  @Override
  public double density() {
    return elasticity.density();
  }

  @Override
  public double expansion() {
    return elasticity.expansion();
  }

  @Override
  public double yieldStrain() {
    return coldStrength / modulus();
  }

  @Override
  public int stateSize() {
    return SIZE;
  }

  @Override
  public boolean hasYielded(double[] state, int at) {
    return state[at + YIELDED] > 0;
  }

  /** Heat moves it off its cold line, so it is always asked. */
  @Override
  public double reserve(double strain, double shear, double[] state, int at) {
    return -1;
  }

  @Override
  public void heat(double rise, double[] state, int at) {
    state[at + MODULUS] = modulusShare(rise) - 1;
    state[at + PROPORTIONAL] = table.share(table.proportional(), rise) - 1;
    state[at + STRENGTH] = table.share(table.strength(), rise) - 1;
    state[at + THERMAL] =
        table.elongation().applyAsDouble(Reductions.ROOM + rise)
            - table.elongation().applyAsDouble(Reductions.ROOM);
  }

  @Override
  public double modulusShare(double rise) {
    return table.share(table.modulus(), rise);
  }

  @Override
  public double greatestRise() {
    return table.temperatures()[table.temperatures().length - 1] - Reductions.ROOM;
  }

  /** Returns a fibre's present moduli as a share of the cold ones. */
  static double softness(double[] state, int at) {
    return 1 + state[at + MODULUS];
  }

  /** Sets the stress and the slope of the curve at a strain: a line, an ellipse, and a line. */
  private void curve(double e, double[] state, int at, FibreResponse out) {
    double modulus = modulus() * softness(state, at);
    double limit = coldStrength * (1 + state[at + PROPORTIONAL]);
    double gain = coldStrength * (state[at + STRENGTH] - state[at + PROPORTIONAL]);
    double reach = gain > 1e-9 * limit ? PLATEAU - limit / modulus : 0;
    double left = limit / modulus + reach - e;
    if (left >= reach) {
      out.stress = modulus * e;
      out.tangent = modulus;
    } else if (left <= 0) {
      out.stress = limit + gain - hardening * modulus * left;
      out.tangent = hardening * modulus;
    } else {
      double c = gain * gain / (reach * modulus - 2 * gain);
      double square = reach * (reach + c / modulus);
      double ratio = Math.sqrt((c * reach * modulus + c * c) / square);
      double root = Math.sqrt(square - left * left);
      out.stress = limit - c + ratio * root;
      out.tangent = ratio * left / root;
    }
  }

  @Override
  public void respond(double strain, double shear, double[] state, int at, FibreResponse out) {
    follow(strain, shear, state, at, out);
  }

  /**
   * Returns the new p. With R on the curve, the stresses are R / A and R / B times the trial ones,
   * for A = R + E dp and B = R + 3 G dp.
   */
  private double follow(double strain, double shear, double[] state, int at, FibreResponse out) {
    double modulus = modulus() * softness(state, at);
    double rigidity = shearModulus() * softness(state, at);
    double normal = modulus * (strain - state[at + THERMAL] - state[at]);
    double tau = rigidity * (shear - state[at + SHEAR]);
    double effective = Math.sqrt(normal * normal + 3 * tau * tau);
    double e = state[at + FLOW] + effective / modulus;
    curve(e, state, at, out);
    if (effective <= out.stress * (1 + 1e-12)) {
      out.set(normal, modulus, shear - state[at + SHEAR], rigidity);
      return state[at + FLOW];
    }
    double r = 3 * rigidity / modulus;
    double a;
    double b;
    double slopeB;
    double weight;
    double change;
    int iterations = 0;
    do {
      curve(e, state, at, out);
      a = modulus * (e - state[at + FLOW]);
      b = r * a + (1 - r) * out.stress;
      slopeB = r * modulus + (1 - r) * out.tangent;
      double sum = normal * normal / (a * a) + 3 * tau * tau / (b * b);
      weight = normal * normal * modulus / (a * a * a) + 3 * tau * tau * slopeB / (b * b * b);
      change = sum * (Math.sqrt(sum) - 1) / weight;
      e += change;
    } while (Math.abs(change) > 1e-14 * e && ++iterations < 50);
    double radius = out.stress;
    double normalByE = normal * (out.tangent - radius * modulus / a) / a;
    double tauByE = tau * (out.tangent - radius * slopeB / b) / b;
    out.stress = radius * normal / a;
    out.shearStress = radius * tau / b;
    out.tangent = modulus * (radius / a + normalByE * normal / (a * a * weight));
    out.coupling = modulus * tauByE * normal / (a * a * weight);
    out.shearTangent = rigidity * (radius / b + tauByE * 3 * tau / (b * b * weight));
    return e - radius / modulus;
  }

  /** A fibre counts as yielded once it flows at nine tenths of its present strength. */
  @Override
  public void commit(double strain, double shear, double[] state, int at, FibreResponse out) {
    double flow = follow(strain, shear, state, at, out);
    if (flow > state[at + FLOW]) {
      state[at] = strain - state[at + THERMAL] - out.stress / (modulus() * softness(state, at));
      state[at + SHEAR] = shear - out.shearStress / (shearModulus() * softness(state, at));
      state[at + FLOW] = flow;
      double used = Math.hypot(out.stress, Math.sqrt(3) * out.shearStress) / coldStrength;
      state[at + YIELDED] = used > 0.9 * (1 + state[at + STRENGTH]) ? 1 : state[at + YIELDED];
    }
  }
}
