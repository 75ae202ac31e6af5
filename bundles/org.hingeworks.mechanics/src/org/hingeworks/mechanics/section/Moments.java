package org.hingeworks.mechanics.section;

import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;

/** The moments of some areas at points, each weighted by its modulus. */
final class Moments {
  /** Below this share of its natural size, a moment is rounding. */
  private static final double ROUNDING = 1e-9;

  /**
   * A product of inertia below this share of sqrt(Iy Iz) counts as none. The concrete that bars
   * displace is taken from the fibres near them, which leaves such a trace in a symmetric section.
   * Where Iy equals Iz, any trace would turn the principal axes by a large angle.
   */
  private static final double UNCOUPLED = 1e-3;

  private final List<Fibre> points;
  private final SectionAxes axes;

  Moments(List<Fibre> points) {
    this.points = points;
    SectionAxes drawn = new SectionAxes(PlanePoint.ORIGIN, 0);
    double total = integral(drawn, 0, 0);
    double radius = Math.sqrt((integral(drawn, 2, 0) + integral(drawn, 0, 2)) / total);
    PlanePoint centroid =
        new PlanePoint(
            snapped(integral(drawn, 1, 0) / total, radius),
            snapped(integral(drawn, 0, 1) / total, radius));
    SectionAxes central = new SectionAxes(centroid, 0);
    double polar = integral(central, 2, 0) + integral(central, 0, 2);
    double coupling = integral(central, 1, 1);
    double mean = Math.sqrt(integral(central, 2, 0) * integral(central, 0, 2));
    double product = Math.abs(coupling) < UNCOUPLED * mean ? 0 : snapped(coupling, polar);
    double difference = snapped(polar - 2 * integral(central, 0, 2), polar);
    // With equal moments, as in an equal angle, y becomes the strong axis.
    double twice =
        difference == 0 ? -Math.signum(product) * Math.PI / 2 : Math.atan(2 * product / difference);
    axes = new SectionAxes(centroid, twice / 2 + 0.0);
  }

  private static double snapped(double value, double size) {
    return Math.abs(value) < ROUNDING * size ? 0 : value;
  }

  SectionAxes axes() {
    return axes;
  }

  /** Returns the integral of E y^m z^n in the principal axes. */
  double integral(int m, int n) {
    return integral(axes, m, n);
  }

  private double integral(SectionAxes in, int m, int n) {
    double sum = 0;
    for (Fibre point : points) {
      PlanePoint at = in.toPrincipal(point.at());
      double term = point.area() * point.material().modulus();
      for (int i = 0; i < m + n; i++) {
        term *= i < m ? at.y() : at.z();
      }
      sum += term;
    }
    return sum;
  }

  /** Returns the integrals of E y r^2 and E z r^2. */
  PlanePoint skew() {
    double size = Math.sqrt((integral(2, 0) + integral(0, 2)) * fourth());
    return new PlanePoint(
        snapped(integral(3, 0) + integral(1, 2), size),
        snapped(integral(2, 1) + integral(0, 3), size));
  }

  /** Returns the integral of E r^4. */
  double fourth() {
    return integral(4, 0) + 2 * integral(2, 2) + integral(0, 4);
  }

  /** Returns the axial strain and two curvatures at which initial strains carry no force. */
  double[] releaseStrains(List<Fibre> fibres) {
    double[] forces = new double[3];
    for (Fibre fibre : fibres) {
      PlanePoint at = axes.toPrincipal(fibre.at());
      double force = fibre.area() * fibre.material().modulus() * fibre.initialStrain();
      forces[0] -= force;
      forces[1] -= force * at.z();
      forces[2] += force * at.y();
    }
    return new double[] {
      forces[0] / integral(0, 0), forces[1] / integral(0, 2), forces[2] / integral(2, 0)
    };
  }
}
