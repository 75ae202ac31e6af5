package org.hingeworks.solver.structure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.prepare.PreparedModel;

/** For each load case: the sum of its span loads, and a force that tells its size. */
public final class LoadTotals {
  private final List<PreparedModel.LoadCase> cases;
  private final Vector3[] spans;
  private final double[] sizes;

  LoadTotals(PreparedModel model) {
    cases = model.loads();
    spans = new Vector3[cases.size()];
    sizes = new double[cases.size()];
    count(member -> true);
    double size = model.size();
    for (PreparedModel.LoadCase load : cases) {
      double sum =
          load.spans().stream().mapToDouble(force -> force.load().resultant().length()).sum();
      sum += load.followers().stream().mapToDouble(force -> Math.abs(force.value())).sum();
      sum +=
          load.nodal().stream()
              .mapToDouble(f -> Math.abs(f.value()) / (f.direction().isTranslation() ? 1 : size))
              .sum();
      sizes[load.index()] = sum + restrainedForce(load, model, size);
    }
  }

  /**
   * Strains and settlements may cause no force at all, so a share of what they could cause counts.
   */
  private static double restrainedForce(
      PreparedModel.LoadCase load, PreparedModel model, double size) {
    double strain =
        load.strains().stream()
                .mapToDouble(
                    s ->
                        Math.abs(s.axial())
                            + (s.curvature().length()
                                    + s.rise().length() * s.member().design().length())
                                * size
                                / 100)
                .max()
                .orElse(0)
            + load.settlements().stream()
                .mapToDouble(s -> Math.abs(s.value()) / (s.direction().isTranslation() ? size : 1))
                .max()
                .orElse(0);
    return strain == 0
        ? 0
        : 1e-3
            * strain
            * model.members().stream()
                .flatMap(member -> member.design().crossSection().stream())
                .mapToDouble(section -> section.material().modulus() * section.constants().area())
                .average()
                .orElse(0);
  }

  /** Sums the span loads of the members that are there. */
  void count(Predicate<PreparedModel.Member> isPresent) {
    Arrays.setAll(
        spans,
        c ->
            cases.get(c).spans().stream()
                .filter(force -> isPresent.test(force.member()))
                .map(force -> force.load().resultant())
                .reduce(Vector3.ZERO, Vector3::plus));
  }

  public Vector3 ofSpans(double[] weights) {
    Vector3 sum = Vector3.ZERO;
    for (int c = 0; c < spans.length; c++) {
      sum = sum.plus(spans[c].times(weights[c]));
    }
    return sum;
  }

  /** Returns the sum of the magnitudes of the forces. Moments count over the model's size. */
  public double magnitude(double[] weights) {
    double sum = 0;
    for (int c = 0; c < sizes.length; c++) {
      sum += Math.abs(weights[c]) * sizes[c];
    }
    return sum;
  }
}
