package org.hingeworks.library.research.fire;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.PlasticPlane;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.formulation.ElementSite;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;
import org.hingeworks.numerics.dense.Vectors;

/**
 * A two-node element with one section at its middle (Kouhia, Paavola and Tuomala 1988). Every fibre
 * has the section's shear strain, and a shear force is the mean stress times the shear area.
 * Torsion is elastic, with the fibres' mean modulus.
 */
final class ShearedSection implements BasicSystem {
  private static final Readout.Layout LAYOUT =
      new Readout.Layout("hot-sections")
          .with("temperature", Dimension.TEMPERATURE)
          .with("largest_stress largest_shear_stress", Dimension.STRESS)
          .with("strain shear_strain_y shear_strain_z", Dimension.NONE);

  /** A fibre has the steel's state, and then its plastic shear strains along y and z. */
  private static final int WIDTH = HotSteel.SIZE + 2;

  private final List<Fibre> fibres;
  private final SectionConstants constants;
  private final HotSteel steel;
  private final double length;

  /** The end at which it reports its plastic deformation. */
  private final int hingeEnd;

  private final double[] state;
  private final double[] last = new double[SIZE];
  private final double[] forces = new double[SIZE];
  private final double[] stiffness = new double[SIZE * SIZE];

  /** The derivatives of a fibre's normal strain and two shears, and the area share of each. */
  private final double[][] rows = new double[3][SIZE];

  private final double[] shares;
  private final double[] stress = new double[3];
  private final double[] slopes = new double[9];
  private final double[] peaks = new double[2];
  private final LawResponse response = new LawResponse();
  private double energy;
  private double rise;

  ShearedSection(Section section, HotSteel steel, ElementSite site) {
    this.steel = steel;
    length = site.length();
    hingeEnd = site.outerEnd();
    fibres = section.principalFibres();
    constants = section.constants();
    state = new double[WIDTH * fibres.size()];
    shares =
        new double[] {
          1, constants.shearAreaY() / constants.area(), constants.shearAreaZ() / constants.area()
        };
    rows[0][U] = 1 / length;
    Arrays.fill(rows[1], ZI, ZJ + 1, -0.5);
    Arrays.fill(rows[2], YI, YJ + 1, 0.5);
  }

  @Override
  public void heat(Heat heat) {
    rise = heat.rise();
    for (int f = 0; f < fibres.size(); f++) {
      steel.heat(heat.at(fibres.get(f).y(), fibres.get(f).z()), state, WIDTH * f);
    }
  }

  @Override
  public boolean respond(double[] v, double[] q) {
    Vectors.copy(v, last);
    sum(false);
    Vectors.copy(forces, q);
    return true;
  }

  private void sum(boolean commits) {
    Arrays.fill(forces, 0);
    Arrays.fill(peaks, 0);
    Arrays.fill(stiffness, 0);
    energy = 0;
    double torsion = 0;
    for (int f = 0; f < fibres.size(); f++) {
      Fibre fibre = fibres.get(f);
      follow(fibre, WIDTH * f, commits);
      double volume = fibre.area() * length;
      double softness = HotSteel.softness(state, WIDTH * f);
      torsion +=
          softness
              * fibre.area()
              / constants.area()
              * steel.shearModulus()
              * constants.torsion()
              / length;
      for (int a = 0; a < 3; a++) {
        Vectors.addScaled(volume * shares[a] * stress[a], rows[a], forces);
        energy +=
            volume
                * shares[a]
                * stress[a]
                * stress[a]
                / (2 * softness * (a == 0 ? steel.modulus() : steel.shearModulus()));
        addSlopes(a, volume * shares[a]);
      }
    }
    stiffness[T * (SIZE + 1)] = torsion;
    forces[T] = torsion * last[T];
    energy += forces[T] * last[T] / 2;
  }

  private void addSlopes(int a, double volume) {
    for (int j = 0; j < SIZE; j++) {
      double change =
          volume
              * (slopes[3 * a] * rows[0][j]
                  + slopes[3 * a + 1] * rows[1][j]
                  + slopes[3 * a + 2] * rows[2][j]);
      for (int i = 0; i < SIZE; i++) {
        stiffness[i * SIZE + j] += rows[a][i] * change;
      }
    }
  }

  /** The shear stress keeps the direction of its trial, so the steel needs only its size. */
  private void follow(Fibre fibre, int at, boolean commits) {
    rows[0][YJ] = fibre.z() / length;
    rows[0][YI] = -rows[0][YJ];
    rows[0][ZI] = fibre.y() / length;
    rows[0][ZJ] = -rows[0][ZI];
    double strain = fibre.initialStrain() + Vectors.dot(rows[0], last);
    double alongY = Vectors.dot(rows[1], last) - state[at + HotSteel.SIZE];
    double alongZ = Vectors.dot(rows[2], last) - state[at + HotSteel.SIZE + 1];
    double shear = Math.sqrt(alongY * alongY + alongZ * alongZ);
    double y = shear > 0 ? alongY / shear : 1;
    double z = shear > 0 ? alongZ / shear : 0;
    steel.follow(strain, shear, state, at, false, response);
    double secant = shear > 0 ? response.shearStress / shear : response.shearTangent;
    double radial = response.shearTangent - secant;
    stress[0] = response.force;
    stress[1] = response.shearStress * y;
    stress[2] = response.shearStress * z;
    slopes[0] = response.tangent;
    slopes[1] = response.coupling * y;
    slopes[2] = response.coupling * z;
    slopes[3] = slopes[1];
    slopes[4] = secant + radial * y * y;
    slopes[5] = radial * y * z;
    slopes[6] = slopes[2];
    slopes[7] = slopes[5];
    slopes[8] = secant + radial * z * z;
    peaks[0] = Math.max(peaks[0], Math.abs(response.force));
    peaks[1] = Math.max(peaks[1], response.shearStress);
    if (commits) {
      steel.follow(strain, shear, state, at, true, response);
      state[at + HotSteel.SIZE] += state[at + HotSteel.SHEAR] * y;
      state[at + HotSteel.SIZE + 1] += state[at + HotSteel.SHEAR] * z;
      state[at + HotSteel.SHEAR] = 0;
    }
  }

  @Override
  public void tangent(double[] k) {
    Vectors.copy(stiffness, k);
  }

  @Override
  public void commit() {
    sum(true);
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(state);
  }

  @Override
  public double storedEnergy() {
    return energy;
  }

  @Override
  public double yieldedShare(int end) {
    return IntStream.range(0, fibres.size())
        .filter(f -> HotSteel.hasYielded(state, WIDTH * f))
        .mapToDouble(f -> fibres.get(f).area() / constants.area())
        .sum();
  }

  /** A fibre's state starts with its plastic strain. */
  @Override
  public double plastic(int end, int component) {
    PlasticPlane plane = new PlasticPlane();
    int count = end == hingeEnd && yieldedShare(end) > 0 ? fibres.size() : 0;
    for (int f = 0; f < count; f++) {
      Fibre fibre = fibres.get(f);
      plane.add(fibre.area(), fibre.y(), fibre.z(), length * state[WIDTH * f]);
    }
    return plane.component(component);
  }

  @Override
  public List<Readout> readouts() {
    return List.of(
        new Readout(
            LAYOUT,
            "span",
            (values, at) -> {
              values[at] = Reductions.ROOM + rise;
              Vectors.copy(peaks, values, at + 1);
              values[at + 3] = last[U] / length;
              values[at + 4] = Vectors.dot(rows[1], last);
              values[at + 5] = Vectors.dot(rows[2], last);
            }));
  }
}
