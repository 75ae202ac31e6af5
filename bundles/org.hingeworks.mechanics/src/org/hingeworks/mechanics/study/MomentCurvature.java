package org.hingeworks.mechanics.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;

/** A section that is bent about a fixed axis under a constant axial force. */
public final class MomentCurvature {
  private static final double LARGEST_STRAIN = 0.5;

  /** One state of the curve. The strain is that at the centroid. */
  public record Point(double curvature, double strain, Resultant forces) {}

  private final Section section;
  private final double[] arms;
  private final double[][] histories;
  private final LawResponse response = new LawResponse();

  private MomentCurvature(Section section, double angle) {
    this.section = section;
    arms =
        section.fibres().stream()
            .mapToDouble(fibre -> Resultant.arm(fibre.at().minus(section.axes().centroid()), angle))
            .toArray();
    histories =
        section.fibres().stream()
            .map(fibre -> new double[fibre.material().law().stateSize()])
            .toArray(double[][]::new);
  }

  /** Returns 20 times the curvature that strains the two faces by 0.2 % each way. */
  public static double usualCurvature(Section section, double angle) {
    DoubleSummaryStatistics reach =
        section.regions().stream()
            .flatMap(region -> region.boundary().corners().stream())
            .mapToDouble(corner -> Resultant.arm(corner, angle))
            .summaryStatistics();
    return 0.08 / (reach.getMax() - reach.getMin());
  }

  /**
   * Returns the curve from no curvature on. It ends early, or is empty, where the section no longer
   * carries the axial force.
   *
   * @param angle of the axis of bending, from y towards z
   */
  public static List<Point> of(
      Section section, double axial, double angle, double curvature, int steps) {
    MomentCurvature bent = new MomentCurvature(section, angle);
    List<Point> points = new ArrayList<>();
    double strain = 0;
    for (int step = 0; step <= steps; step++) {
      double reached = curvature * step / steps;
      strain = bent.balance(axial, reached, strain);
      if (Double.isNaN(strain)) {
        break;
      }
      points.add(new Point(reached, strain, bent.forces(strain, reached, true)));
    }
    return points;
  }

  /** Returns the strain next to a start at which the force is carried, or NaN. */
  private double balance(double axial, double curvature, double start) {
    double sense = Math.signum(axial - forces(start, curvature, false).axial());
    DoubleUnaryOperator excess =
        reach -> sense * (forces(start + sense * reach, curvature, false).axial() - axial);
    double near = 0;
    for (double far = 1e-5; far < LARGEST_STRAIN; far *= 1.2) {
      if (excess.applyAsDouble(far) >= 0) {
        return start + sense * Bisection.root(excess, near, far);
      }
      near = far;
    }
    return Double.NaN;
  }

  private Resultant forces(double strain, double curvature, boolean commits) {
    return Resultant.of(
        section,
        f -> {
          Fibre fibre = section.fibres().get(f);
          double own = fibre.initialStrain() + strain + curvature * arms[f];
          fibre.material().law().follow(own, histories[f], 0, commits, response);
          return response.force;
        });
  }
}
