package org.hingeworks.mechanics.frame.guards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.frame.loads.SpanMoments;
import org.hingeworks.mechanics.frame.sections.FibreLayout;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.study.Interaction;
import org.hingeworks.numerics.dense.Vectors;

/**
 * Notices when the moment between a beam's hinges passes its plastic strength, where it stays
 * elastic. It tries some neutral axes, each of which gives an upper bound of that strength by the
 * kinematic theorem of limit analysis.
 */
public final class SpanGuard extends Guard {
  private static final String REMEDY =
      "the loads between its hinges pass its strength, where it cannot yield. ";

  /** The forces may pass the strength, or those at a hinge that hardens, by this factor. */
  private static final double MARGIN = 1.02;

  /** The section is cut into this many parts. */
  private static final int PARTS = 16;

  /** A strain and two curvatures, and the work that the fully plastic section takes for them. */
  private record Mechanism(double[] strains, double work) {}

  private final List<Mechanism> mechanisms = new ArrayList<>();
  private final Section section;
  private final SpanMoments moments;
  private final double[] hinges;

  /** Whether the element starts at an inner node that has no hinge. */
  private final boolean watchesStart;

  private SpanGuard(
      Section section, SpanMoments moments, double[] hinges, boolean isCut, String remedy) {
    super((REMEDY + remedy).intern());
    watchesStart = isCut && Arrays.stream(hinges).noneMatch(at -> at == 0);
    this.section = section;
    this.moments = moments;
    this.hinges = hinges;
  }

  /** Returns a guard, if the element yields at some places only and its section has a strength. */
  public static Optional<Guard> of(Section section, SpanMoments moments, FibreLayout fibreLayout) {
    if (fibreLayout.rule() == IntegrationRule.NONE || fibreLayout.rule().isSpread()) {
      return Optional.empty();
    }
    return of(
        section,
        moments,
        fibreLayout.rule().points(),
        fibreLayout.isCut(),
        fibreLayout.hinges().isEmpty() && fibreLayout.rule().count() > 0
            ? "Give it a section, or a node, where the moment peaks"
            : "Add the place where the moment peaks to 'at'");
  }

  /**
   * Returns the guard of an element that yields at some places, given as shares of its length.
   *
   * @param isCut whether the element starts where its member was divided
   */
  public static Optional<Guard> of(
      Section section, SpanMoments moments, double[] hinges, boolean isCut, String remedy) {
    return Interaction.exists(section)
        ? Optional.of(new SpanGuard(section, moments, hinges, isCut, remedy))
        : Optional.empty();
  }

  private void bend(List<Fibre> fibres, double aboutY, double aboutZ) {
    ToDoubleFunction<Fibre> arm = fibre -> aboutY * fibre.z() - aboutZ * fibre.y();
    DoubleSummaryStatistics reach = fibres.stream().mapToDouble(arm).summaryStatistics();
    for (int k = 0; k <= PARTS; k++) {
      double axis = reach.getMin() + (reach.getMax() - reach.getMin()) * k / PARTS;
      double work = 0;
      for (Fibre fibre : fibres) {
        double strain = arm.applyAsDouble(fibre) - axis;
        work += fibre.area() * fibre.material().strength(strain > 0) * Math.abs(strain);
      }
      mechanisms.add(new Mechanism(new double[] {-axis, aboutY, aboutZ}, work));
    }
  }

  @Override
  protected boolean isPassed(double[] q) {
    for (int plane = 0; plane < 2; plane++) {
      moments.findPeak(plane, q);
      if (moments.peakPlace > 0 && passes(q, forces(q, moments.peakPlace))) {
        return true;
      }
    }
    return watchesStart && passes(q, forces(q, 0));
  }

  private double[] forces(double[] q, double place) {
    return new double[] {
      moments.axial(q, place), moments.moment(0, q, place), moments.moment(1, q, place)
    };
  }

  private boolean passes(double[] q, double[] inSpan) {
    for (int sense = 1; sense >= -1 && mechanisms.size() < 4 * PARTS; sense -= 2) {
      bend(section.principalFibres(), sense, 0);
      bend(section.principalFibres(), 0, sense);
    }
    for (Mechanism mechanism : mechanisms) {
      double work = Vectors.dot(mechanism.strains(), inSpan) / MARGIN;
      if (work > mechanism.work()
          && Arrays.stream(hinges)
              .allMatch(place -> work > Vectors.dot(mechanism.strains(), forces(q, place)))) {
        return true;
      }
    }
    return false;
  }
}
