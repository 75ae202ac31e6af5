package org.hingeworks.mechanics.beam;

import static org.hingeworks.mechanics.beam.Basic.U;
import static org.hingeworks.mechanics.beam.Basic.YI;
import static org.hingeworks.mechanics.beam.Basic.ZI;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.study.Interaction;
import org.hingeworks.numerics.dense.Vectors;

/**
 * Notices when span loads pass the plastic strength of a beam between its fibre hinges, where it
 * stays elastic. It tries some neutral axes, each of which gives an upper bound of that strength.
 */
final class SpanGuard {
  static final String REMEDY =
      "the loads between its hinges pass its strength, where it cannot yield. Add the place where"
          + " the moment peaks to 'at'";

  /** The forces may pass the strength, or those at a hinge that hardens, by this factor. */
  private static final double MARGIN = 1.02;

  /** The span and the section are cut into this many parts. */
  private static final int PARTS = 16;

  /** A strain and two curvatures, and the work that the fully plastic section takes for them. */
  private record Mechanism(double[] strains, double work) {}

  private final List<Mechanism> mechanisms = new ArrayList<>();

  /** The hinges come first. */
  private final double[] places;

  private final int hinges;
  private final double[][] forces;
  private final SpanEffects effects;
  private double passed;

  private SpanGuard(Segment segment, BeamProperties properties, List<SpanLoad> loads) {
    double[] own = properties.yielding().rule().points();
    hinges = own.length;
    DoubleStream even = IntStream.range(1, PARTS).mapToDouble(k -> (double) k / PARTS);
    DoubleStream underLoads =
        loads.stream()
            .filter(SpanLoad::isPoint)
            .mapToDouble(load -> segment.share(load.from()))
            .filter(share -> share > 0 && share < 1);
    places =
        DoubleStream.concat(Arrays.stream(own), DoubleStream.concat(even, underLoads)).toArray();
    forces = new double[places.length][3];
    effects =
        new SpanEffects(
            segment,
            properties.rigidities(),
            HingeRule.placed(places, new double[places.length]),
            loads);
    List<Fibre> fibres = properties.section().principalFibres();
    for (int sense : new int[] {1, -1}) {
      bend(fibres, sense, 0);
      bend(fibres, 0, sense);
    }
  }

  /** Returns none unless the beam has fibre hinges, span loads, and a section with a strength. */
  static Optional<SpanGuard> of(Segment segment, BeamProperties properties, List<SpanLoad> loads) {
    Section section = properties.section();
    return loads.isEmpty()
            || properties.yielding().hinges().isEmpty()
            || !Interaction.exists(section)
        ? Optional.empty()
        : Optional.of(new SpanGuard(segment, properties, loads));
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

  void scale(double[] factors) {
    effects.scale(factors);
  }

  /** Takes the basic forces. */
  void observe(Chord chord, double[] q) {
    for (int k = 0; k < places.length; k++) {
      int place = SpanEffects.STATIONS + k;
      double at = places[k];
      forces[k][0] = q[U] + effects.shear(place).dot(chord.ex);
      forces[k][1] = (at - 1) * q[YI] + at * q[YI + 1] + effects.moment(place).dot(chord.ez);
      forces[k][2] = (at - 1) * q[ZI] + at * q[ZI + 1] - effects.moment(place).dot(chord.ey);
    }
    for (Mechanism mechanism : mechanisms) {
      double limit = mechanism.work();
      for (int k = 0; k < places.length; k++) {
        double work = Vectors.dot(mechanism.strains(), forces[k]);
        limit = k < hinges ? Math.max(limit, work) : limit;
        passed = work > MARGIN * limit ? 1 : passed;
      }
    }
  }

  void transfer(StateStream stream) {
    passed = stream.transfer(passed);
  }

  boolean isPassed() {
    return passed > 0;
  }
}
