package org.hingeworks.library.surfaces;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.SmallLu;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The forces on the corners of a quadrilateral in its plane, with its inner modes condensed. A map
 * R gives the modes from the corners, so that the report's B* is B (I, R). The stiffness is always
 * that of its Eq. 4.15, which is the exact tangent only while the modes are in balance.
 */
final class Continuum {
  private static final int CORNERS = Interpolation.CORNERS;
  private static final int MODES = Interpolation.MODES;
  private static final int ALL = Interpolation.ALL;
  private static final int MOST_ITERATIONS = 80;

  /** The forces left on the inner modes, as a share of all forces by their energy. */
  private static final double TOLERANCE = 1e-11;

  /** How the inner modes are found. The last three are those of the report's Table 7.4. */
  enum Modes {
    NONE,
    BALANCED,

    /** Strains and forces by the elastic B*. */
    ELASTIC,

    /** Strains by the B* of the last stiffness, and forces by the elastic one. */
    MIXED,

    /** Both by that of the last stiffness. */
    TANGENT
  }

  final List<Interpolation.Site> sites;
  final SolidPoint[] points;
  private final Modes modes;
  private final double[] motion = new double[ALL];
  private final double[] committed = new double[ALL];

  /** Where the map of strains has held since: strains add up from map to map (Eq. 5.50). */
  private final double[] base = new double[ALL];

  private final double[] forces = new double[ALL];
  private final double[] full = new double[ALL * ALL];
  private final double[] scales = new double[MODES];

  /** R for each corner freedom: of the elastic solid, and of the last stiffness. */
  private final double[][] elastic = new double[CORNERS][MODES];

  private final double[][] present = new double[CORNERS][MODES];

  /** Which of those gives the strains, and which the forces. */
  private final double[][] straining;

  private final double[][] resisting;
  private final double[] step = new double[MODES];
  private final double[] pulled = new double[ALL];
  private final SmallLu inner = new SmallLu(MODES);

  Continuum(Interpolation interpolation, Plasticity material, boolean planeStress, Modes modes) {
    this.modes = modes;
    straining = modes == Modes.MIXED || modes == Modes.TANGENT ? present : elastic;
    resisting = modes == Modes.TANGENT ? present : elastic;
    sites = interpolation.sites;
    List<Flow> flows = material.flows().get();
    points =
        sites.stream()
            .map(site -> new SolidPoint(material, flows, planeStress))
            .toArray(SolidPoint[]::new);
    if (modes != Modes.NONE) {
      evaluate();
      assemble(0);
      Arrays.setAll(scales, i -> full[(CORNERS + i) * (ALL + 1)]);
      condense(elastic, 0);
      condense(present, 0);
    }
  }

  /** Gives the forces for displacements of the corners. Returns false if it finds no state. */
  boolean respond(double[] corners, double[] result) {
    Vectors.copy(base, motion);
    for (int i = 0; i < CORNERS; i++) {
      motion[i] = corners[i];
      for (int m = 0; m < MODES; m++) {
        motion[CORNERS + m] += straining[i][m] * (corners[i] - base[i]);
      }
    }
    boolean sound = evaluate() && (modes != Modes.BALANCED || balance());
    for (int i = 0; i < CORNERS; i++) {
      result[i] = forces[i];
      for (int m = 0; m < MODES; m++) {
        result[i] += resisting[i][m] * forces[CORNERS + m];
      }
    }
    return sound;
  }

  private boolean evaluate() {
    Arrays.fill(forces, 0);
    boolean sound = true;
    for (int p = 0; p < points.length; p++) {
      double[][] rows = sites.get(p).rows();
      for (int i = 0; i < rows.length; i++) {
        points[p].strain[i] = Vectors.dot(rows[i], motion);
      }
      sound &= points[p].respond();
      for (int i = 0; i < rows.length; i++) {
        Vectors.addScaled(sites.get(p).volume() * points[p].stress[i], rows[i], forces);
      }
    }
    return sound;
  }

  /** Newton's method with a line search, until no force is left on the modes. */
  private boolean balance() {
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double error = 0;
      double rounding = 0;
      for (int m = 0; m < MODES; m++) {
        step[m] = -forces[CORNERS + m];
        error += step[m] * step[m] / scales[m];
        rounding +=
            1e-26 * scales[m] * (Vectors.dot(motion, motion) + Vectors.dot(committed, committed));
      }
      if (error <= TOLERANCE * TOLERANCE * energy() + rounding) {
        return true;
      }
      assemble(CORNERS);
      factor(1e-9);
      inner.solve(step);
      if (!advance()) {
        return false;
      }
    }
    return false;
  }

  private boolean advance() {
    double initial = slope();
    double share = 1;
    boolean sound = move(share);
    for (int i = 0; i < 50 && !(sound && slope() <= 0.3 * Math.abs(initial)); i++) {
      share /= 2;
      sound = move(-share);
    }
    return sound;
  }

  private boolean move(double share) {
    for (int m = 0; m < MODES; m++) {
      motion[CORNERS + m] += share * step[m];
    }
    return evaluate();
  }

  private double slope() {
    double sum = 0;
    for (int m = 0; m < MODES; m++) {
      sum += step[m] * forces[CORNERS + m];
    }
    return sum;
  }

  /** Sums B' C B, in the rows from one on. */
  private void assemble(int from) {
    Arrays.fill(full, 0);
    for (int p = 0; p < points.length; p++) {
      double[][] rows = sites.get(p).rows();
      for (int i = 0; i < rows.length; i++) {
        Arrays.fill(pulled, 0);
        for (int j = 0; j < rows.length; j++) {
          Vectors.addScaled(
              sites.get(p).volume() * points[p].tangent[i * rows.length + j], rows[j], pulled);
        }
        for (int a = from; a < ALL; a++) {
          for (int b = 0; b < ALL; b++) {
            full[a * ALL + b] += rows[i][a] * pulled[b];
          }
        }
      }
    }
  }

  /** A mode may have no stiffness without hardening, and so keeps a share of its elastic one. */
  private void factor(double kept) {
    for (int i = 0; i < MODES * MODES; i++) {
      inner.matrix()[i] =
          full[(CORNERS + i / MODES) * ALL + CORNERS + i % MODES]
              + (i % (MODES + 1) == 0 ? kept * scales[i / MODES] : 0);
    }
    inner.factor();
  }

  private void condense(double[][] map, double kept) {
    factor(kept);
    for (int i = 0; i < CORNERS; i++) {
      for (int m = 0; m < MODES; m++) {
        map[i][m] = -full[(CORNERS + m) * ALL + i];
      }
      inner.solve(map[i]);
    }
  }

  /** Gives the condensed stiffness of the last trial, by rows. */
  void tangent(double[] k) {
    assemble(0);
    if (straining == present) {
      // A map that gives strains must stay bounded where a mode has no stiffness.
      condense(present, 1e-6);
      Vectors.copy(motion, base);
    } else if (modes != Modes.NONE) {
      condense(present, 1e-12);
    }
    for (int i = 0; i < CORNERS; i++) {
      for (int j = 0; j < CORNERS; j++) {
        k[i * CORNERS + j] = full[i * ALL + j];
        for (int m = 0; m < MODES; m++) {
          k[i * CORNERS + j] += full[i * ALL + CORNERS + m] * present[j][m];
        }
      }
    }
  }

  void commit() {
    Vectors.copy(motion, committed);
    for (SolidPoint point : points) {
      point.commit();
    }
    revert();
  }

  void revert() {
    Vectors.copy(committed, base);
  }

  void transfer(StateStream stream) {
    stream.transfer(committed);
    for (SolidPoint point : points) {
      point.transfer(stream);
    }
    for (int i = 0; i < CORNERS && straining == present; i++) {
      stream.transfer(present[i]);
    }
    revert();
  }

  double energy() {
    double sum = 0;
    for (int p = 0; p < points.length; p++) {
      sum += sites.get(p).volume() * points[p].energy();
    }
    return sum;
  }
}
