package org.hingeworks.library.research.fire;

import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.HeatedMaterial;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.PlainMaterial;
import org.hingeworks.mechanics.material.ShearCoupledLaw;

/**
 * Von Mises steel whose modulus, curve and thermal strain follow temperature. The stress is E(T)
 * times the elastic strain, so no step size enters. It hardens isotropically: the effective plastic
 * strain p is kept, and means the point e = p + stress / E of the present curve.
 */
record HotSteel(Elasticity elasticity, double coldStrength, double hardening, Reductions table)
    implements ShearCoupledLaw {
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

  double modulus() {
    return elasticity.modulus();
  }

  double shearModulus() {
    return elasticity.shearModulus();
  }

  @Override
  public double stiffness() {
    return modulus();
  }

  @Override
  public double strength(boolean positive) {
    return coldStrength;
  }

  @Override
  public int stateSize() {
    return SIZE;
  }

  static boolean hasYielded(double[] state, int at) {
    return state[at + YIELDED] > 0;
  }

  /** Heat moves it off its cold line, so it is always asked. */
  @Override
  public double reserve(double strain, double shear, double[] state, int at) {
    return -1;
  }

  void heat(double rise, double[] state, int at) {
    state[at + MODULUS] = table.share(table.modulus(), rise) - 1;
    state[at + PROPORTIONAL] = table.share(table.proportional(), rise) - 1;
    state[at + STRENGTH] = table.share(table.strength(), rise) - 1;
    state[at + THERMAL] =
        table.elongation().applyAsDouble(Reductions.ROOM + rise)
            - table.elongation().applyAsDouble(Reductions.ROOM);
  }

  /** Returns a fibre's present moduli as a share of the cold ones. */
  static double softness(double[] state, int at) {
    return 1 + state[at + MODULUS];
  }

  /** Sets the stress and the slope of the curve at a strain: a line, an ellipse, and a line. */
  private void curve(double e, double[] state, int at, LawResponse out) {
    double modulus = modulus() * softness(state, at);
    double limit = coldStrength * (1 + state[at + PROPORTIONAL]);
    double gain = coldStrength * (state[at + STRENGTH] - state[at + PROPORTIONAL]);
    double reach = gain > 1e-9 * limit ? PLATEAU - limit / modulus : 0;
    double left = limit / modulus + reach - e;
    if (left >= reach) {
      out.force = modulus * e;
      out.tangent = modulus;
    } else if (left <= 0) {
      out.force = limit + gain - hardening * modulus * left;
      out.tangent = hardening * modulus;
    } else {
      double c = gain * gain / (reach * modulus - 2 * gain);
      double square = reach * (reach + c / modulus);
      double ratio = Math.sqrt((c * reach * modulus + c * c) / square);
      double root = Math.sqrt(square - left * left);
      out.force = limit - c + ratio * root;
      out.tangent = ratio * left / root;
    }
  }

  /**
   * Returns the new p. With R on the curve, the stresses are R / A and R / B times the trial ones,
   * for A = R + E dp and B = R + 3 G dp.
   */
  private double flow(double strain, double shear, double[] state, int at, LawResponse out) {
    double modulus = modulus() * softness(state, at);
    double rigidity = shearModulus() * softness(state, at);
    double normal = modulus * (strain - state[at + THERMAL] - state[at]);
    double tau = rigidity * (shear - state[at + SHEAR]);
    double effective = Math.sqrt(normal * normal + 3 * tau * tau);
    double e = state[at + FLOW] + effective / modulus;
    curve(e, state, at, out);
    if (effective <= out.force * (1 + 1e-12)) {
      out.force = normal;
      out.tangent = modulus;
      out.setElasticShear(shear - state[at + SHEAR], rigidity);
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
      b = r * a + (1 - r) * out.force;
      slopeB = r * modulus + (1 - r) * out.tangent;
      double sum = normal * normal / (a * a) + 3 * tau * tau / (b * b);
      weight = normal * normal * modulus / (a * a * a) + 3 * tau * tau * slopeB / (b * b * b);
      change = sum * (Math.sqrt(sum) - 1) / weight;
      e += change;
    } while (Math.abs(change) > 1e-14 * e && ++iterations < 50);
    double radius = out.force;
    double normalByE = normal * (out.tangent - radius * modulus / a) / a;
    double tauByE = tau * (out.tangent - radius * slopeB / b) / b;
    out.force = radius * normal / a;
    out.shearStress = radius * tau / b;
    out.tangent = modulus * (radius / a + normalByE * normal / (a * a * weight));
    out.coupling = modulus * tauByE * normal / (a * a * weight);
    out.shearTangent = rigidity * (radius / b + tauByE * 3 * tau / (b * b * weight));
    return e - radius / modulus;
  }

  /** A fibre counts as yielded once it flows at nine tenths of its present strength. */
  @Override
  public void follow(
      double strain, double shear, double[] state, int at, boolean commits, LawResponse out) {
    double flow = flow(strain, shear, state, at, out);
    boolean flows = flow > state[at + FLOW];
    double strong = 0.9 * coldStrength * (1 + state[at + STRENGTH]);
    out.complete(
        strain - state[at + THERMAL],
        1 / (modulus() * softness(state, at)),
        flows && out.force * out.force + 3 * out.shearStress * out.shearStress > strong * strong);
    if (commits && flows) {
      state[at] = out.plastic;
      state[at + SHEAR] = shear - out.shearStress / (shearModulus() * softness(state, at));
      state[at + FLOW] = flow;
      state[at + YIELDED] = out.yielding ? 1 : state[at + YIELDED];
    }
  }

  /** Returns the material that follows this law. */
  Material material() {
    return new Heated(this);
  }

  private static final class Heated extends PlainMaterial implements HeatedMaterial {
    private final HotSteel steel;

    Heated(HotSteel steel) {
      super(steel.elasticity, steel);
      this.steel = steel;
    }

    @Override
    public void heat(double rise, double[] state, int at) {
      steel.heat(rise, state, at);
    }

    @Override
    public double modulusShare(double rise) {
      return steel.table.share(steel.table.modulus(), rise);
    }

    @Override
    public double greatestRise() {
      double[] temperatures = steel.table.temperatures();
      return temperatures[temperatures.length - 1] - Reductions.ROOM;
    }
  }
}
