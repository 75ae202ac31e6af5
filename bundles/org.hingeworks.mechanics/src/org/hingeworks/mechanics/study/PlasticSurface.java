package org.hingeworks.mechanics.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;

/**
 * The axial forces and moments that a section can carry together, as a convex surface.
 *
 * <p>For a section with fibres it is the fully plastic limit. Each of many neutral axes gives a
 * tangent plane, on which the work of the forces equals that of the fibres at their strengths. So
 * the surface never lies inside the true one.
 *
 * <p>Where the shape or the reinforcement is not known, it is the ellipsoid N^2 / A^2 + My^2 / (A
 * Iy) + Mz^2 / (A Iz) = f^2. By Bessel's inequality, no stress within the strength f passes that.
 */
public final class PlasticSurface {
  private static final int ANGLES = 48;
  private static final int OFFSETS = 32;

  /** For each tangent plane, the factors of N, My and Mz whose sum is 1 on it. */
  private final double[] planes;

  /** The ratios of a unit N, My and Mz alone: each positive, and then negative. */
  private final double[] alone = new double[6];

  private PlasticSurface(double[] planes) {
    this.planes = planes;
    for (int i = 0; i < planes.length; i++) {
      int own = 2 * (i % 3) + (planes[i] > 0 ? 0 : 1);
      alone[own] = Math.max(alone[own], Math.abs(planes[i]));
    }
  }

  private PlasticSurface(SectionConstants constants, double strength) {
    planes = new double[0];
    double[] squares = {constants.area(), constants.inertiaY(), constants.inertiaZ()};
    Arrays.setAll(alone, i -> 1 / (strength * Math.sqrt(constants.area() * squares[i / 2])));
  }

  /** Returns the surface of a section, if all its materials have a strength. */
  public static Optional<PlasticSurface> of(Section section) {
    if (Interaction.exists(section)
        && section.fibres().stream().anyMatch(fibre -> fibre.material().strength(true) > 0)) {
      return Optional.of(new PlasticSurface(tangentPlanes(section)));
    }
    double strength =
        Stream.concat(Stream.of(section.material()), section.fibres().stream().map(Fibre::material))
            .mapToDouble(material -> Math.max(material.strength(true), material.strength(false)))
            .max()
            .orElseThrow();
    return Double.isFinite(strength) && strength > 0
        ? Optional.of(new PlasticSurface(section.constants(), strength))
        : Optional.empty();
  }

  private static double[] tangentPlanes(Section section) {
    List<Fibre> fibres = section.fibres();
    PlanePoint centroid = section.axes().centroid();
    double slenderness = Math.sqrt(section.constants().inertiaY() / section.constants().inertiaZ());
    double[] pull =
        fibres.stream().mapToDouble(f -> f.area() * f.material().strength(true)).toArray();
    double[] push =
        fibres.stream().mapToDouble(f -> f.area() * f.material().strength(false)).toArray();
    DoubleStream.Builder planes = DoubleStream.builder();
    addPlane(planes, 1, 0, 0, Arrays.stream(pull).sum());
    addPlane(planes, -1, 0, 0, Arrays.stream(push).sum());
    for (int i = 0; i < ANGLES; i++) {
      double turn = 2 * Math.PI * i / ANGLES;
      double angle = Math.atan2(slenderness * Math.sin(turn), Math.cos(turn));
      double[] arms =
          fibres.stream().mapToDouble(f -> Resultant.arm(f.at().minus(centroid), angle)).toArray();
      DoubleSummaryStatistics reach = Arrays.stream(arms).summaryStatistics();
      for (int k = 0; k <= OFFSETS; k++) {
        // The neutral axes crowd towards the faces, where flanges and compression zones lie.
        double share = (1 - Math.cos(Math.PI * k / OFFSETS)) / 2;
        double neutral = reach.getMin() + share * (reach.getMax() - reach.getMin());
        double work = 0;
        for (int f = 0; f < arms.length; f++) {
          work += (arms[f] - neutral) * (arms[f] > neutral ? pull[f] : -push[f]);
        }
        addPlane(planes, -neutral, Math.cos(angle), Math.sin(angle), work);
      }
    }
    return planes.build().toArray();
  }

  /** Adds the plane of a strain and two curvatures, with the fibres' plastic work on them. */
  private static void addPlane(
      DoubleStream.Builder planes, double strain, double aboutY, double aboutZ, double work) {
    if (work > 0) {
      planes.add(strain / work).add(aboutY / work).add(aboutZ / work);
    }
  }

  /** Returns a number that {@link #ratio} never passes, and that takes far less time. */
  public double ratioAtMost(double axial, double momentY, double momentZ) {
    return alone(0, axial) + alone(1, momentY) + alone(2, momentZ);
  }

  private double alone(int component, double force) {
    return force > 0 ? force * alone[2 * component] : -force * alone[2 * component + 1];
  }

  /**
   * Returns the number by which forces must be divided to lie on the surface. Tension is positive,
   * and the moments are about the drawn axes at the centroid.
   */
  public double ratio(double axial, double momentY, double momentZ) {
    if (planes.length == 0) {
      return Math.hypot(alone(0, axial), Math.hypot(alone(1, momentY), alone(2, momentZ)));
    }
    double most = 0;
    for (int i = 0; i < planes.length; i += 3) {
      double ratio = planes[i] * axial + planes[i + 1] * momentY + planes[i + 2] * momentZ;
      most = ratio > most ? ratio : most;
    }
    return most;
  }
}
