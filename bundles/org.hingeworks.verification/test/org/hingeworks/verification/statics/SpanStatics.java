package org.hingeworks.verification.statics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;

/**
 * Holds the stations and the span peaks of one beam element to the statics of the loaded member,
 * worked out from the forces at its start. All vectors are in its local axes.
 */
final class SpanStatics {
  private static final int INTERVALS = 64;

  /** These statics need no equilibrium of the frame, so only the files' digits limit them. */
  private static final double DIGITS = 1e-5;

  /**
   * The share by which the axial force's moment on the deflection may differ from that of the
   * uncracked section with the mean axial force, as the solver cuts its series short.
   */
  private static final double BOWING = 0.05;

  private final State state;
  private final Piece piece;
  private final Triad axes;
  private final double stretch;

  /** What the axial force adds to the moments at even places. */
  private final Vector3[] bowing = new Vector3[INTERVALS + 1];

  private final double forceTolerance;
  private final double momentTolerance;

  private SpanStatics(State state, Piece piece) {
    this.state = state;
    this.piece = piece;
    axes = state.shape.axes(piece);
    boolean follows = state.frame.theory == Theory.COROTATIONAL;
    stretch = follows ? state.shape.chord(piece).length() / piece.length() : 1;
    double[] aboutY = bowing(1);
    double[] aboutZ = bowing(2);
    Arrays.setAll(bowing, i -> new Vector3(0, aboutY[i], aboutZ[i]));
    double loads = piece.lumps(state.factors).stream().mapToDouble(l -> l.force().length()).sum();
    double shear = Piece.force(piece.station(0)).across(Vector3.X).length();
    // In space the axes' twist is known to the order of the turn, and so are a panel zone's faces.
    double open = state.frame.hasPanelZones || state.frame.spatial ? state.turn : 0;
    forceTolerance = DIGITS * state.largestForce + open * loads;
    momentTolerance =
        (forceTolerance + Math.abs(stretch - 1) * loads + open * state.turn * shear)
                * Math.max(1, piece.length())
            + Leeway.ofLoads(state, piece).moment()
            + Leeway.ofTorque(piece).moment()
            + BOWING * Arrays.stream(bowing).mapToDouble(Vector3::length).max().orElseThrow();
  }

  static void check(State state, List<Outputs.Row> peaks, Misses misses) {
    Map<String, Outputs.Row> rows =
        peaks.stream().collect(Collectors.toMap(Piece::key, row -> row));
    for (Piece piece : state.pieces) {
      if (piece.member().type == Member.Type.BEAM) {
        SpanStatics span = new SpanStatics(state, piece);
        span.checkStations(misses);
        span.checkPeak(Optional.ofNullable(rows.get(piece.key())), 1, misses);
        span.checkPeak(Optional.ofNullable(rows.get(piece.key())), 2, misses);
      }
    }
  }

  /** A point load at either face acts on the node, and not on the element. */
  private List<SpanLoad.Lump> loadsUpTo(double distance) {
    double last = Math.min(distance, piece.face(1) - Piece.ROUNDING);
    return piece.lumps(state.factors, piece.face(0) + Piece.ROUNDING, last);
  }

  private Vector3 force(double distance) {
    return loadsUpTo(distance).stream()
        .map(lump -> axes.local(lump.force()))
        .reduce(Piece.force(piece.station(0)), Vector3::minus);
  }

  private Vector3 firstOrder(double distance) {
    Vector3 levered = Piece.force(piece.station(0)).times(piece.face(0) - distance);
    for (SpanLoad.Lump lump : loadsUpTo(distance)) {
      levered = levered.plus(axes.local(lump.force()).times(distance - lump.distance()));
    }
    return Piece.moment(piece.station(0)).plus(Vector3.X.cross(levered).times(stretch));
  }

  private double place(int interval) {
    return piece.face(0) + piece.length() * interval / INTERVALS;
  }

  /**
   * Solves m'' = (N / EI) (M + m) with m = 0 at both ends, for the first-order moment M, by central
   * differences: one solution from the start, less the homogeneous one that closes it.
   */
  private double[] bowing(int axis) {
    double[] added = new double[INTERVALS + 1];
    if (!state.frame.theory.bows()) {
      return added;
    }
    double axial =
        IntStream.range(0, INTERVALS).mapToDouble(i -> force(place(i)).x()).average().orElseThrow();
    double rigidity = piece.member().profile.orElseThrow().rigidities()[axis - 1];
    double factor = axial / rigidity * Math.pow(piece.length() / INTERVALS, 2);
    double[] free = new double[INTERVALS + 1];
    free[1] = 1;
    for (int i = 1; i < INTERVALS; i++) {
      added[i + 1] =
          (2 + factor) * added[i] - added[i - 1] + factor * firstOrder(place(i)).get(axis);
      free[i + 1] = (2 + factor) * free[i] - free[i - 1];
    }
    double closing = added[INTERVALS] / free[INTERVALS];
    Arrays.setAll(added, i -> added[i] - closing * free[i]);
    return added;
  }

  private Vector3 moment(double distance) {
    double at = (distance - piece.face(0)) / piece.length() * INTERVALS;
    int i = Math.max(0, Math.min(INTERVALS - 1, (int) at));
    return firstOrder(distance).plus(bowing[i].times(i + 1 - at)).plus(bowing[i + 1].times(at - i));
  }

  private void checkStations(Misses misses) {
    for (Outputs.Row station : piece.stations()) {
      double distance = station.number("distance");
      String place = piece.name() + " at " + distance;
      misses.near("station force", place, force(distance), Piece.force(station), forceTolerance);
      misses.near(
          "station moment", place, moment(distance), Piece.moment(station), momentTolerance);
    }
  }

  /** The peak is the moment at its distance, and with the ends it bounds the whole span's. */
  private void checkPeak(Optional<Outputs.Row> row, int axis, Misses misses) {
    String column = axis == 1 ? "My" : "Mz";
    String place = piece.name() + " " + column;
    double peak = row.map(own -> own.number(column)).orElse(0.0);
    double distance = row.map(own -> own.number(column + "_distance")).orElse(0.0);
    if (peak != 0) {
      misses.near("span peak", place, moment(distance).get(axis), peak, momentTolerance);
    }
    double bound = Math.abs(peak);
    for (int end = 0; end < 2; end++) {
      bound = Math.max(bound, Math.abs(piece.station(end).number(column)));
    }
    double largest =
        DoubleStream.concat(
                IntStream.rangeClosed(0, INTERVALS).mapToDouble(this::place),
                piece.member().loads.stream().mapToDouble(SpanLoad::from))
            .filter(at -> at >= piece.face(0) && at <= piece.face(1))
            .map(at -> Math.abs(moment(at).get(axis)))
            .max()
            .orElseThrow();
    misses.near(
        "span peak", "the largest " + place, Math.max(largest, bound), bound, momentTolerance);
  }
}
