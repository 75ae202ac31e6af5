package org.hingeworks.mechanics.frame.body;

import static org.hingeworks.mechanics.frame.basic.Basic.SIZE;
import static org.hingeworks.mechanics.frame.basic.Basic.T;
import static org.hingeworks.mechanics.frame.basic.Basic.U;
import static org.hingeworks.mechanics.frame.basic.Basic.WI;
import static org.hingeworks.mechanics.frame.basic.Basic.WJ;
import static org.hingeworks.mechanics.frame.basic.Basic.YI;
import static org.hingeworks.mechanics.frame.basic.Basic.YJ;
import static org.hingeworks.mechanics.frame.basic.Basic.ZI;
import static org.hingeworks.mechanics.frame.basic.Basic.ZJ;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.basic.Rigidities;
import org.hingeworks.mechanics.frame.loads.SpanLoadEffects;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.numerics.SharedArrays;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The elastic part of a beam: basic forces as the gradient of its strain energy.
 *
 * <p>The energy is written in modes: S = start - end rotation (single curvature) and D = start +
 * end (double curvature), for each plane and for the warping. It is a sum of terms k m^2 / 2, where
 * each measure m is a mode plus its second-order part: bowing and the Wagner shortening in the
 * elongation, and flexural-torsional coupling in the others. Torsion with warping is Vlasov's
 * (1961, cited from memory). docs/theory.md has the expressions.
 */
public final class ElasticBeam implements BeamBody, SpanLoadEffects.Bending {
  private static final int SY = YI;
  private static final int DY = YJ;
  private static final int SZ = ZI;
  private static final int DZ = ZJ;
  private static final int SW = WI;
  private static final int DW = WJ;

  private final double length;
  private final boolean warps;
  private final boolean coupled;
  private final double wagnerStiffness;
  private final double polarRadiusSquared;
  private final double axialFlexibility;

  /** What the shortening by twist adds to the measures SY and SZ of an asymmetric section. */
  private final double skewY;

  private final double skewZ;

  /** By mode: the linear stiffness, and factors of mode^2 / 2 in three sums. */
  private double[] stiffness = new double[SIZE];

  private double[] bowing = new double[SIZE];
  private double[] twistShortening = new double[SIZE];

  /** Under compression the bent beam is axially softer: the N^2 term of the stability functions. */
  private double[] softening = new double[SIZE];

  /** By mode: the rotation that the span loads cause, and the bowing that they add. */
  private double[] loadRotation = Basic.ZERO;

  private double[] loadBowing = Basic.ZERO;

  /** By mode: the deformation at which the beam carries no force. */
  private double[] free = Basic.ZERO;

  private final double[] mode = new double[SIZE];

  /** The force conjugate to each measure. */
  private final double[] resultant = new double[SIZE];

  private final double[] gradient = new double[SIZE];
  private double flexibility;
  private double wagnerForce;

  /**
   * The stability functions that replace the series in N, once the beam has been in high tension.
   */
  private @Nullable StabilityFunctions taut;

  /** The integrals of the span loads' axial force times the slopes of the modes: SS, SD and DD. */
  private double[] varyingAxial = {};

  public ElasticBeam(Rigidities r, double length, Geometry geometry) {
    this.length = length;
    warps = r.warping() > 0;
    coupled = geometry == Geometry.COROTATIONAL;
    axialFlexibility = length / r.axial();
    wagnerStiffness = r.wagner() / length;
    polarRadiusSquared = (r.bendingY() + r.bendingZ()) / r.axial();
    skewY = -r.monosymmetryY();
    skewZ = -r.monosymmetryZ();
    stiffness[U] = r.axial() / length;
    stiffness[T] = r.torsion() / length;
    setBending(SY, r.bendingY(), r.shearFlexibilityZ(), geometry.bows());
    setBending(SZ, r.bendingZ(), r.shearFlexibilityY(), geometry.bows());
    if (warps) {
      // Exact for mixed torsion: the stability functions of a beam in tension.
      double mu = length / 2 * Math.sqrt(r.torsion() / r.warping());
      double excess = mu < 1e-2 ? mu * mu / 3 * (1 - mu * mu / 15) : mu / Math.tanh(mu) - 1;
      stiffness[SW] = r.warping() / Math.pow(length, 3) * (1 + excess);
      stiffness[DW] = r.warping() / Math.pow(length, 3) * mu * mu / excess;
    }
    if (coupled) {
      twistShortening[T] = 1 / length;
      twistShortening[SW] = 1 / (12 * length);
      twistShortening[DW] = 1 / (20 * length);
    }
    stiffness = SharedArrays.of(stiffness);
    bowing = SharedArrays.of(bowing);
    twistShortening = SharedArrays.of(twistShortening);
    softening = SharedArrays.of(softening);
  }

  private void setBending(int single, double rigidity, double shear, boolean secondOrder) {
    double shearRatio = 1 + 12 * rigidity * shear / (length * length);
    stiffness[single] = rigidity / length;
    stiffness[single + 1] = 3 * rigidity / (length * shearRatio);
    if (secondOrder) {
      bowing[single] = length / 12;
      bowing[single + 1] = length / (20 * shearRatio * shearRatio);
      softening[single] = Math.pow(length, 3) / (360 * rigidity) + length * shear / 6;
      softening[single + 1] = Math.pow(length, 3) / (1400 * rigidity);
    }
  }

  /** Sets the axial strain and the two curvatures that the beam takes when it is free. */
  public void release(double strain, double aboutY, double aboutZ) {
    free = new double[SIZE];
    free[U] = length * strain;
    free[SY] = -length * aboutY;
    free[SZ] = -length * aboutZ;
    free = SharedArrays.of(free);
  }

  /** Returns how many basic components are in use. */
  public int size() {
    return warps ? SIZE : WI;
  }

  /** Returns a typical stiffness of a basic component, for judging residuals. */
  public double typicalStiffness(int component) {
    if (component >= WI) {
      return (stiffness[SW] + stiffness[DW]) * length * length;
    }
    return component >= YI
        ? stiffness[component & ~1] + stiffness[component | 1]
        : stiffness[component] + (component == T ? 4 * stiffness[DW] : 0);
  }

  @Override
  public void load(int first, double rotationI, double rotationJ, double bowingI, double bowingJ) {
    if (loadRotation == Basic.ZERO) {
      loadRotation = new double[SIZE];
      loadBowing = new double[SIZE];
    }
    loadRotation[first] = rotationI - rotationJ;
    loadRotation[first + 1] = rotationI + rotationJ;
    if (bowing[first] > 0) {
      loadBowing[first] = (bowingI - bowingJ) / 2;
      loadBowing[first + 1] = (bowingI + bowingJ) / 2;
    }
  }

  /** Sets, or removes, the bending that is exact for any tension. */
  public void setTaut(@Nullable StabilityFunctions bending) {
    taut = bending;
  }

  /** Sets the live integrals of an axial force that varies along the beam. */
  public void varyAxialForce(double[] integrals) {
    varyingAxial = integrals;
  }

  /** Returns the stiffness of a mode of bending by itself, under the present axial force. */
  public double modeStiffness(int k) {
    return stiffness[k] + geometricStiffness(k);
  }

  @Override
  public boolean forces(double[] v, double[] q) {
    double t = v[T];
    double sy = v[YI] - v[YJ];
    double dy = v[YI] + v[YJ];
    double sz = v[ZI] - v[ZJ];
    double dz = v[ZI] + v[ZJ];
    double sw = warps ? length * (v[WI] - v[WJ]) : 0;
    double dw = warps ? length * (v[WI] + v[WJ]) - 2 * t : 0;
    double[] m = mode;
    m[DW] = dw;
    m[SW] = sw;
    m[DZ] = dz;
    m[SZ] = sz;
    m[DY] = dy;
    m[SY] = sy;
    m[T] = t;
    double[] r = resultant;
    r[DW] = stiffness[DW] * dw;
    r[SW] = stiffness[SW] * sw;
    r[DZ] = stiffness[DZ] * (dz - loadRotation[DZ]);
    r[SZ] = stiffness[SZ] * (sz - loadRotation[SZ] - free[SZ]);
    r[DY] = stiffness[DY] * (dy - loadRotation[DY]);
    r[SY] = stiffness[SY] * (sy - loadRotation[SY] - free[SY]);
    r[T] = stiffness[T] * t;
    double twisted =
        0.5
            * (twistShortening[DW] * dw * dw
                + twistShortening[SW] * sw * sw
                + twistShortening[T] * t * t);
    r[U] = axialForce(v[U] - free[U] + polarRadiusSquared * twisted);
    wagnerForce = polarRadiusSquared * r[U] + wagnerStiffness * twisted;
    if (coupled) {
      r[SY] += stiffness[SY] * skewY * twisted;
      r[SZ] += stiffness[SZ] * skewZ * twisted;
      couple(q);
      wagnerForce += skewY * r[SY] + skewZ * r[SZ];
    } else {
      Arrays.fill(q, 0);
    }
    addResultants(q);
    return true;
  }

  /**
   * Returns N for the elongation without the shortening by deflection, and sets the flexibility.
   */
  private double axialForce(double straight) {
    StabilityFunctions exact = taut;
    if (exact != null) {
      exact.solve(straight, axialFlexibility, mode, loadRotation);
      flexibility = axialFlexibility + exact.flexibility;
      return exact.axial;
    }
    double elongation = straight + bowed();
    flexibility = axialFlexibility + (elongation < 0 ? softened() : 0);
    return elongation / flexibility;
  }

  /** Returns what the axial force adds to the force of a mode of bending. */
  private double byAxialForce(int k, double n, double square) {
    StabilityFunctions exact = taut;
    double own =
        exact == null
            ? n * loadBowing[k] + (n * bowing[k] - square * softening[k]) * mode[k]
            : exact.force[k] - stiffness[k] * (mode[k] - loadRotation[k]);
    return varyingAxial.length == 0
        ? own
        : own + varyingAxial[2 * (k % 2)] * mode[k] + varyingAxial[1] * mode[k ^ 1];
  }

  private double bowed() {
    double[] m = mode;
    return (0.5 * bowing[DZ] * m[DZ] + loadBowing[DZ]) * m[DZ]
        + (0.5 * bowing[SZ] * m[SZ] + loadBowing[SZ]) * m[SZ]
        + ((0.5 * bowing[DY] * m[DY] + loadBowing[DY]) * m[DY]
            + (0.5 * bowing[SY] * m[SY] + loadBowing[SY]) * m[SY]);
  }

  private double softened() {
    double[] m = mode;
    return 0.5
        * (softening[DZ] * m[DZ] * m[DZ]
            + softening[SZ] * m[SZ] * m[SZ]
            + (softening[DY] * m[DY] * m[DY] + softening[SY] * m[SY] * m[SY]));
  }

  /** Adds the resultants and what the axial force makes of each mode, and goes over to the ends. */
  private void addResultants(double[] q) {
    double[] m = mode;
    double[] r = resultant;
    double n = r[U];
    double square = n < 0 ? 0.5 * n * n : 0;
    double dw = q[DW] + r[DW] + wagnerForce * twistShortening[DW] * m[DW];
    double sw = q[SW] + r[SW] + wagnerForce * twistShortening[SW] * m[SW];
    double dz = q[DZ] + r[DZ] + byAxialForce(DZ, n, square);
    double sz = q[SZ] + r[SZ] + byAxialForce(SZ, n, square);
    double dy = q[DY] + r[DY] + byAxialForce(DY, n, square);
    double sy = q[SY] + r[SY] + byAxialForce(SY, n, square);
    double lever = warps ? length : 0;
    q[U] = n;
    q[T] += r[T] + wagnerForce * twistShortening[T] * m[T] - (warps ? 2 * dw : 0);
    q[YI] = dy + sy;
    q[YJ] = dy - sy;
    q[ZI] = dz + sz;
    q[ZJ] = dz - sz;
    q[WI] = lever * (dw + sw);
    q[WJ] = lever * (dw - sw);
  }

  @Override
  public double energy() {
    double twice = resultant[U] * resultant[U] * flexibility;
    double twisted = 0;
    for (int k = T; k < size(); k++) {
      double force = resultant[k] + stiffness[k] * loadRotation[k];
      twice += force * force / stiffness[k];
      twisted += twistShortening[k] * mode[k] * mode[k] / 2;
    }
    return (twice + wagnerStiffness * twisted * twisted) / 2 + tautEnergy();
  }

  /** Returns what exact bending adds to the energy of the modes, with the span loads' own. */
  private double tautEnergy() {
    StabilityFunctions exact = taut;
    if (exact == null) {
      return 0;
    }
    double sum = exact.strainEnergy() - exact.axial * exact.axial * exact.flexibility / 2;
    for (int k = SY; k < SW; k++) {
      sum -= stiffness[k] * mode[k] * mode[k] / 2;
    }
    return sum;
  }

  /** The ninth pair is the size of the span loads, and the sag that the modes leave out. */
  @Override
  public void loadWork(double[] v, double[] q, double[] forces, double[] motions) {
    loadForces(forces);
    Vectors.copy(v, motions, 0);
    StabilityFunctions exact = taut;
    forces[SIZE] = exact == null ? 0 : exact.loadSize();
    double product = exact == null ? 0 : exact.loadTimesDeflection;
    for (int k = SY; k < SW; k++) {
      product -= stiffness[k] * loadRotation[k] * mode[k];
    }
    motions[SIZE] = forces[SIZE] > 0 ? product / forces[SIZE] : 0;
  }

  /** Returns how far the span loads turn an end of the simply supported beam: YI to ZJ. */
  double loadRotation(int end) {
    return (loadRotation[end | 1] + (end % 2 == 0 ? 1 : -1) * loadRotation[end & ~1]) / 2;
  }

  /** Gives the stiffness of some modes and of a varying axial force, in rows of eight. */
  void supplement(int[] modes, double[] k) {
    Arrays.fill(k, 0);
    for (int i : modes) {
      k[i * SIZE + i] = stiffness[i];
    }
    addVaryingTerms(k);
    toBasic(k);
  }

  /** Gives the basic forces that stand for the span loads. */
  public void loadForces(double[] q) {
    for (int k = 0; k < SIZE; k++) {
      q[k] = stiffness[k] * loadRotation[k];
    }
    toBasic(q, 0, 1);
  }

  /** The shape about which the tangent is taken stays as it was. */
  @Override
  public void addForces(double[] v, double[] change, double[] q) {
    double[] strained = deformationChange(change, size());
    Vectors.addScaled(1, v, strained);
    double[] shape = mode.clone();
    forces(strained, q);
    Vectors.copy(shape, mode);
  }

  private double geometricStiffness(int k) {
    StabilityFunctions exact = taut;
    if (exact != null && k >= SY && k < SW) {
      return exact.stiffness[k] - stiffness[k];
    }
    double axial = resultant[U];
    double stiffening = axial * bowing[k] + wagnerForce * twistShortening[k];
    return axial < 0 ? stiffening - axial * axial / 2 * softening[k] : stiffening;
  }

  /** Adds the coupling to the resultants, and gives what its gradient adds to the forces. */
  private void couple(double[] q) {
    double[] m = mode;
    double[] r = resultant;
    double ss = m[SW] * (1 / 12.0);
    double sd = m[DW] * (1 / 20.0) - m[T] / 4;
    double ds = m[DW] * (1 / 60.0) + m[T] * (1 / 12.0);
    double dd = m[SW] * (1 / 20.0);
    double twist = (m[SY] * m[DZ] - m[DY] * m[SZ]) / 4;
    r[SY] += stiffness[SY] * (ss * m[SZ] + sd * m[DZ]);
    r[DY] += stiffness[DY] * (ds * m[SZ] + dd * m[DZ]);
    r[SZ] -= stiffness[SZ] * (ss * m[SY] + sd * m[DY]);
    r[DZ] -= stiffness[DZ] * (ds * m[SY] + dd * m[DY]);
    r[T] += stiffness[T] * twist;
    r[DW] -= 2 * stiffness[DW] * twist;
    double torque = (r[T] - 2 * r[DW]) / 4;
    q[SY] = torque * m[DZ] - ss * r[SZ] - ds * r[DZ];
    q[DY] = -torque * m[SZ] - sd * r[SZ] - dd * r[DZ];
    q[SZ] = -torque * m[DY] + ss * r[SY] + ds * r[DY];
    q[DZ] = torque * m[SY] + sd * r[SY] + dd * r[DY];
    double onSd = r[SY] * m[DZ] - r[SZ] * m[DY];
    double onDs = r[DY] * m[SZ] - r[DZ] * m[SY];
    q[T] = onDs * (1 / 12.0) - onSd / 4;
    q[DW] = onDs * (1 / 60.0) + onSd * (1 / 20.0);
    q[SW] =
        (r[SY] * m[SZ] - r[SZ] * m[SY]) * (1 / 12.0) + (r[DY] * m[DZ] - r[DZ] * m[DY]) * (1 / 20.0);
  }

  /** Turns forces on the modes into basic forces, in place, along a row or a column. */
  private void toBasic(double[] a, int at, int stride) {
    if (warps) {
      a[at + T * stride] -= 2 * a[at + DW * stride];
    }
    for (int k = YI; k < SIZE; k += 2) {
      double factor = k < WI ? 1 : warps ? length : 0;
      double single = a[at + k * stride];
      double twofold = a[at + (k + 1) * stride];
      a[at + k * stride] = factor * (twofold + single);
      a[at + (k + 1) * stride] = factor * (twofold - single);
    }
  }

  @Override
  public void tangent(double[] k) {
    Arrays.fill(k, 0);
    double compression = Math.min(resultant[U], 0);
    gradient[U] = 1;
    for (int i = T; i < SIZE; i++) {
      double shortening = bowing[i] + polarRadiusSquared * twistShortening[i];
      gradient[i] = loadBowing[i] + (shortening - compression * softening[i]) * mode[i];
      k[i * SIZE + i] = geometricStiffness(i);
    }
    addVaryingTerms(k);
    addSquare(1 / flexibility, k);
    if (coupled) {
      addCoupledTerms(k);
    } else {
      for (int i = T; i < SIZE; i++) {
        k[i * SIZE + i] += stiffness[i];
      }
    }
    toBasic(k);
  }

  /** Turns a stiffness of the modes into one of the basic components, in place. */
  private void toBasic(double[] k) {
    for (int i = 0; i < SIZE; i++) {
      toBasic(k, i * SIZE, 1);
    }
    for (int i = 0; i < SIZE; i++) {
      toBasic(k, i, SIZE);
    }
  }

  /** Puts in what exact bending, and an axial force that varies along the beam, change. */
  private void addVaryingTerms(double[] k) {
    StabilityFunctions exact = taut;
    for (int i = SY; i < SW && exact != null; i++) {
      gradient[i] = exact.shorteningRate[i];
    }
    for (int i = SY; i < SW && varyingAxial.length > 0; i++) {
      k[i * SIZE + i] += varyingAxial[2 * (i % 2)];
      k[i * SIZE + (i ^ 1)] += varyingAxial[1];
    }
  }

  private void addCoupledTerms(double[] k) {
    double[] m = mode;
    for (int i = 0; i < SIZE; i++) {
      gradient[i] = twistShortening[i] * m[i];
    }
    addSquare(wagnerStiffness, k);
    addPlane(SY, SZ, 1, k);
    addPlane(SZ, SY, -1, k);
    addTwist(T, 0.25, k);
    addTwist(DW, -0.5, k);
    k[SW * SIZE + SW] += stiffness[SW];
  }

  /** Adds the two measures of one bending plane, which the twist couples to the other plane. */
  private void addPlane(int own, int other, double sign, double[] k) {
    addBending(own, other, other + 1, sign / 12, -sign / 4, sign / 20, k);
    addBending(own + 1, other + 1, other, sign / 20, sign / 12, sign / 60, k);
  }

  /** Adds the measure own + a SW like + (b T + c DW) unlike. */
  private void addBending(int own, int like, int unlike, double a, double b, double c, double[] k) {
    double skew = own == SY ? skewY : own == SZ ? skewZ : 0;
    for (int i = 0; i < SIZE; i++) {
      gradient[i] = skew * twistShortening[i] * mode[i];
    }
    gradient[own] = 1;
    addProduct(own, a, SW, like, k);
    addProduct(own, b, T, unlike, k);
    addProduct(own, c, DW, unlike, k);
    addSquare(stiffness[own], k);
  }

  /** Adds the measure own + a (SY DZ - DY SZ). */
  private void addTwist(int own, double a, double[] k) {
    Arrays.fill(gradient, 0);
    gradient[own] = 1;
    addProduct(own, a, SY, DZ, k);
    addProduct(own, -a, DY, SZ, k);
    addSquare(stiffness[own], k);
  }

  private void addProduct(int measure, double factor, int i, int j, double[] k) {
    gradient[i] += factor * mode[j];
    gradient[j] += factor * mode[i];
    k[i * SIZE + j] += factor * resultant[measure];
    k[j * SIZE + i] += factor * resultant[measure];
  }

  private void addSquare(double factor, double[] k) {
    for (int i = 0; i < SIZE; i++) {
      double scaled = factor * gradient[i];
      if (scaled != 0) {
        Basic.addRow(scaled, gradient, 0, k, i * SIZE);
      }
    }
  }
}
