package org.hingeworks.library.research.flanges;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.formulation.ElementSite;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;
import org.hingeworks.numerics.dense.SmallLu;
import org.hingeworks.numerics.dense.Vectors;

/**
 * Two cantilevers that meet at the middle. Each has two flanges at d = root(I / A) from its axis.
 * An increment of plastic strain at a fixed end tapers to nothing where the line of stress meets
 * that of the elastic limit (Saisho 1988, Eq. 3). Vectors of three are U, YI and YJ.
 */
final class TwoFlangeSystem implements BasicSystem {
  private static final Readout.Layout LAYOUT =
      new Readout.Layout("flanges").with("stress_top stress_bottom", Dimension.STRESS);
  private static final int[] PLANE = {U, YI, YJ};
  private final SectionConstants c;
  private final Material material;
  private final EquivalentSection equivalent;
  private final double length;
  private final double arm;
  private final double strength;
  private final double order;

  /** Top and bottom: at the start, at the middle and at the end. */
  private final Flange[] flanges = new Flange[6];

  /** The committed plastic deformations; then the elongation and the rotation at each end. */
  private final double[] plastic = new double[7];

  private final double[] flow = new double[7];
  private final double[] last = new double[SIZE];
  private final double[] elastic = new double[3];
  private final double[] forces = new double[3];
  private final double[] gap = new double[3];
  private final double[] step = new double[3];
  private final double[] bowing = new double[3];
  private final double[] stiffness = new double[9];
  private final SmallLu jacobian = new SmallLu(3);

  TwoFlangeSystem(
      Section section, Flange.Steel steel, EquivalentSection equivalent, ElementSite site) {
    this.equivalent = equivalent;
    c = section.constants();
    material = section.material();
    length = site.length();
    arm = Math.sqrt(c.inertiaY() / c.area());
    strength = steel.strength();
    order = site.isSecondOrder() ? 1 : 0;
    Arrays.setAll(flanges, i -> new Flange(steel));
  }

  private double stress(int flange) {
    return equivalent.stress(forces[0] / c.area(), bending(flange));
  }

  /** Returns M / (A d), with the sign that stretches a flange. */
  private double bending(int flange) {
    double at = flange / 2 / 2.0;
    return (1 - 2 * (flange % 2)) * ((at - 1) * forces[1] + at * forces[2]) / (arm * c.area());
  }

  /** An end has equal flanges until it yields. */
  private double shownStress(int flange) {
    return yieldedShare(flange / 4) > 0 ? stress(flange) : forces[0] / c.area() + bending(flange);
  }

  private void findFlow() {
    Arrays.fill(flow, 0);
    for (int i = 0; i < 4; i++) {
      int end = i / 2;
      int fixed = 4 * end + i % 2;
      int free = 2 + i % 2;
      double strain = flanges[fixed].flow(stress(fixed));
      if (strain != 0) {
        double sense = Math.signum(strain);
        // The cantilever's length over that of the plastic zone.
        double taper =
            Math.max(
                -1,
                1
                    - (stress(free) - flanges[free].limit(sense))
                        / (stress(fixed) - flanges[fixed].limit(sense)));
        double share = taper >= 1 ? 0.5 / taper : 1 - taper / 2;
        double from = (taper >= 1 ? 1 / (3 * taper) : (0.5 - taper / 3) / share) / 2;
        double at = end == 0 ? from : 1 - from;
        double elongation = strain * share * length / 4;
        double turn = (1 - 2 * (i % 2)) * elongation / arm;
        flow[0] += elongation;
        flow[1] += (at - 1) * turn;
        flow[2] += at * turn;
        flow[3 + 2 * end] += elongation;
        flow[4 + 2 * end] += turn;
      }
    }
  }

  /** Sets the forces and the stiffness of a cubic beam that bows. Returns the size of the gap. */
  private double evaluate() {
    double axial = material.modulus() * c.area() / length;
    double bending = material.modulus() * c.inertiaY() / length;
    bowing[0] = 1;
    bowing[1] = order * length * (4 * elastic[1] - elastic[2]) / 30;
    bowing[2] = order * length * (4 * elastic[2] - elastic[1]) / 30;
    forces[0] = axial * (elastic[0] + (bowing[1] * elastic[1] + bowing[2] * elastic[2]) / 2);
    Arrays.setAll(stiffness, i -> axial * bowing[i / 3] * bowing[i % 3]);
    for (int i = 1; i < 3; i++) {
      forces[i] = bending * (4 * elastic[i] + 2 * elastic[3 - i]) + forces[0] * bowing[i];
      stiffness[4 * i] += 4 * bending + order * forces[0] * length * 4 / 30;
      stiffness[2 * i + 3] += 2 * bending - order * forces[0] * length / 30;
    }
    findFlow();
    Arrays.setAll(gap, i -> last[PLANE[i]] - elastic[i] - plastic[i] - flow[i]);
    return (Math.abs(gap[0]) + arm * (Math.abs(gap[1]) + Math.abs(gap[2]))) / length;
  }

  /** Factors I + C K, where C is the differenced change of the flow with the forces. */
  private void linearize() {
    double[] matrix = jacobian.matrix();
    Arrays.setAll(matrix, i -> i % 4 == 0 ? 1 : 0);
    for (int n = 0; n < 6 && (flow[0] != 0 || flow[1] != 0); n++) {
      int j = n / 2;
      double change = (1 - 2 * (n % 2)) * 1e-8 * strength * c.area() * (j == 0 ? 1 : arm);
      double kept = forces[j];
      forces[j] += change;
      findFlow();
      forces[j] = kept;
      for (int i = 0; i < matrix.length; i++) {
        matrix[i] += flow[i / 3] / (2 * change) * stiffness[3 * j + i % 3];
      }
      findFlow();
    }
    jacobian.factor();
  }

  @Override
  public boolean respond(double[] v, double[] q) {
    Vectors.copy(v, last);
    Arrays.setAll(elastic, i -> v[PLANE[i]] - plastic[i]);
    double allowed = 1e-11 * strength / material.modulus();
    double error = evaluate();
    for (int iteration = 0; iteration < 60 && error > allowed; iteration++) {
      linearize();
      Vectors.copy(gap, step);
      jacobian.solve(step);
      double before = error;
      Vectors.addScaled(1, step, elastic);
      error = evaluate();
      for (int cut = 0; cut < 8 && error >= before; cut++) {
        Vectors.scale(0.5, step);
        Vectors.addScaled(-1, step, elastic);
        error = evaluate();
      }
    }
    linearize();
    for (int i = 0; i < 3; i++) {
      q[PLANE[i]] = forces[i];
    }
    return error <= allowed;
  }

  @Override
  public void tangent(double[] k) {
    Arrays.fill(k, 0);
    for (int j = 0; j < 3; j++) {
      Arrays.fill(step, 0);
      step[j] = 1;
      jacobian.solve(step);
      for (int i = 0; i < stiffness.length; i++) {
        k[PLANE[i / 3] * SIZE + PLANE[j]] += stiffness[i] * step[i % 3];
      }
    }
  }

  /** The elastic beam has a cubic deflection. */
  @Override
  public double accurateCompression() {
    return 0.5;
  }

  @Override
  public void commit() {
    Vectors.addScaled(1, flow, plastic);
    Arrays.fill(flow, 0);
    for (int i = 0; i < flanges.length; i++) {
      flanges[i].commit(stress(i));
    }
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(plastic);
    for (Flange flange : flanges) {
      stream.transfer(flange.state);
    }
  }

  @Override
  public double storedEnergy() {
    double bending =
        2
            * c.inertiaY()
            / length
            * (elastic[1] * elastic[1] + elastic[1] * elastic[2] + elastic[2] * elastic[2]);
    return material.modulus() * bending
        + forces[0] * forces[0] * length / (2 * material.modulus() * c.area());
  }

  @Override
  public double yieldedShare(int end) {
    return (flanges[4 * end].hasYielded() ? 0.5 : 0)
        + (flanges[4 * end + 1].hasYielded() ? 0.5 : 0);
  }

  @Override
  public double plastic(int end, int component) {
    return component == 2 ? 0 : plastic[3 + 2 * end + component];
  }

  @Override
  public List<Readout> readouts() {
    return IntStream.range(0, 2)
        .mapToObj(
            end ->
                new Readout(
                    LAYOUT,
                    end == 0 ? "start" : "end",
                    (values, at) -> {
                      values[at] = shownStress(4 * end);
                      values[at + 1] = shownStress(4 * end + 1);
                    }))
        .toList();
  }
}
