package org.hingeworks.mechanics.frame.element;

import static org.hingeworks.mechanics.frame.basic.Basic.SIZE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.SeriesHinge;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.loads.SpanLoadEffects;
import org.hingeworks.mechanics.frame.state.HingeEquations;
import org.hingeworks.mechanics.frame.state.HingeSolver;
import org.hingeworks.mechanics.frame.state.SeriesSystem;
import org.hingeworks.mechanics.frame.transformation.CoordinateTransformation;
import org.hingeworks.numerics.dense.Vectors;

/** The hinges of no length in one frame element: their loads, their solver and their results. */
final class ConcentratedHinges {
  private static final String SPAN_YIELDS =
      "the loads between its hinges pass its strength, where it cannot yield. Give it"
          + " divisions, or cuts where the moment peaks";

  /** The forces in the span may pass the strength by this factor without a caution. */
  private static final double SPAN_MARGIN = 1.02;

  final HingeSolver solver;
  private final SeriesSystem series;
  private final CoordinateTransformation transformation;
  private final ElementSpan span;
  private final SeriesHinge[] hinges;
  private final SeriesHinge[] watched;
  private final HingeReport[] reports;
  private final double[] places;
  private final SpanLoadEffects effects;
  private final double[] committedLoads;
  private final double[] row = new double[SIZE];
  private final double[] probe = new double[Action.values().length];
  private double hingeWork;
  private double spanYields;

  /** The axial force from the other members of a common column, which the hinges feel too. */
  private double pooled;

  /** Whether the hinges feel anything beside the basic forces. */
  private boolean hasLoads;

  ConcentratedHinges(
      ElementPosition position,
      FrameProperties properties,
      List<SpanLoad> spanLoads,
      HingeLayout layout,
      ElementSpan span) {
    this.span = span;
    series = span.series;
    transformation = span.transformation;
    solver = new HingeSolver(series, layout.hinges, layout.backs, position.length());
    hinges = layout.hinges.toArray(new SeriesHinge[0]);
    reports =
        layout.places.entrySet().stream()
            .map(entry -> new HingeReport(layout, entry.getKey(), entry.getValue(), position))
            .sorted(Comparator.comparingDouble(HingeReport::at))
            .toArray(HingeReport[]::new);
    places =
        Stream.concat(layout.hinges.stream(), layout.watched.stream())
            .mapToDouble(hinge -> hinge.at)
            .distinct()
            .sorted()
            .toArray();
    effects = new SpanLoadEffects(position, properties.rigidities(), places, spanLoads);
    watched = layout.watched.toArray(new SeriesHinge[0]);
    committedLoads = new double[solver.loads.length];
    hasLoads = !effects.isEmpty();
  }

  /** Sets the tension from the other members of a common column. */
  void pool(double force) {
    pooled = force;
    hasLoads = true;
  }

  void scaleLoads(double[] factors) {
    if (!effects.isEmpty()) {
      effects.scale(factors);
    }
  }

  private double load(Action action, double at) {
    return spanLoad(action, at) + (action == Action.N ? pooled : 0);
  }

  /** Returns what the span loads put on a section of the simply supported element. */
  private double spanLoad(Action action, double at) {
    if (effects.isEmpty()) {
      return 0;
    }
    int place = SpanLoadEffects.STATIONS + Arrays.binarySearch(places, at);
    return switch (action) {
      case N -> effects.shear(place).dot(transformation.ex);
      case VY -> effects.shear(place).dot(transformation.ey);
      case VZ -> effects.shear(place).dot(transformation.ez);
      case T -> 0;
      case MY -> effects.moment(place).dot(transformation.ez);
      case MZ -> -effects.moment(place).dot(transformation.ey);
    };
  }

  private double force(Action action, double at) {
    Arrays.fill(row, 0);
    HingeEquations.setStatics(action, at, transformation.initialLength, row, 0);
    return Vectors.dot(row, series.forces) + load(action, at);
  }

  /** Finds the state of the hinges and of all else in series. Returns false if that fails. */
  boolean solve(double[] v, Trial trial) {
    for (int h = 0, i = 0; h < hinges.length && hasLoads; h++) {
      for (Action action : hinges[h].actions) {
        solver.loads[i++] = load(action, hinges[h].at);
      }
    }
    return solver.update(v, trial);
  }

  /** Notes whether the trial forces would yield the span. It must come before any commit. */
  void watchSpan() {
    if (watched.length > 0 && spanYields == 0 && peaksInSpan()) {
      spanYields = Arrays.stream(watched).anyMatch(this::wouldYield) ? 1 : 0;
    }
  }

  void commit() {
    // The trapezoidal rule: the mean of the loads, times the deformations after less before.
    Vectors.addScaled(1, solver.loads, committedLoads);
    hingeWork -= Vectors.dot(committedLoads, solver.committed) / 2;
    solver.commit();
    hingeWork += Vectors.dot(committedLoads, solver.committed) / 2;
    Vectors.copy(solver.loads, committedLoads);
    for (HingeReport report : reports) {
      report.commit(solver.committed);
    }
  }

  /** Without loads, the span governs only if compression lifts its moment well above the ends'. */
  private boolean peaksInSpan() {
    for (int plane = 0; plane < 2 && !span.loaded; plane++) {
      span.moments.findPeak(plane, series.forces);
      int first = Basic.YI + 2 * plane;
      double atEnds = Math.max(Math.abs(series.forces[first]), Math.abs(series.forces[first + 1]));
      if (Math.abs(span.moments.peak) > SPAN_MARGIN * SPAN_MARGIN * atEnds) {
        return true;
      }
    }
    return span.loaded;
  }

  private boolean wouldYield(SeriesHinge hinge) {
    for (int a = 0; a < hinge.actions.length; a++) {
      int plane = hinge.actions[a].ordinal() - Action.MY.ordinal();
      double added = plane < 0 ? 0 : span.moments.added(plane, series.forces, hinge.at);
      probe[a] = hinge.compliance[a] * (force(hinge.actions[a], hinge.at) + added) / SPAN_MARGIN;
    }
    hinge.respond(probe, 0);
    boolean yields = false;
    for (int a = 0; a < hinge.actions.length; a++) {
      yields |=
          Math.abs(probe[a] - hinge.compliance[a] * hinge.force[a]) > 1e-9 * Math.abs(probe[a]);
    }
    return yields;
  }

  void transfer(StateStream stream) {
    solver.transfer(stream);
    stream.transfer(committedLoads);
    hingeWork = stream.transfer(hingeWork);
    spanYields = stream.transfer(spanYields);
    for (HingeReport report : reports) {
      report.transfer(stream);
    }
  }

  /** Returns the energy stored in the hinges and in all else in series. */
  double storedEnergy() {
    return series.storedEnergy(solver.inner) + solver.storedEnergy();
  }

  /** Returns the work of the span loads on the hinges. */
  double spanWork() {
    return hingeWork;
  }

  List<Hinge> hinges() {
    return List.of(reports);
  }

  List<Readout> readouts() {
    Action[] actions = Action.values();
    Stream<Readout> places =
        Arrays.stream(reports)
            .map(
                report ->
                    report.readout(
                        (values, at) -> {
                          for (Action action : actions) {
                            values[at + action.ordinal()] = force(action, report.at());
                          }
                        }));
    Stream<Readout> own = Arrays.stream(hinges).flatMap(hinge -> hinge.readouts().stream());
    return Stream.concat(places, own).toList();
  }

  Optional<String> caution() {
    return spanYields > 0
        ? Optional.of(SPAN_YIELDS)
        : Arrays.stream(hinges).flatMap(hinge -> hinge.caution().stream()).findFirst();
  }
}
