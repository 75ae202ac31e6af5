package org.hingeworks.mechanics.frame.loads;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.basic.Rigidities;
import org.hingeworks.mechanics.frame.transformation.CoordinateTransformation;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.numerics.Vec3;

/**
 * The bending moments between the ends of one element, by the statics of an elastic beam-column:
 * M'' - (N / EI) M = -q. With t = N L^2 / (pi^2 EI), the n-th sine term of the first-order moment
 * is multiplied by n^2 / (n^2 + t) (Timoshenko and Gere, Theory of Elastic Stability, 1961, 1.11).
 *
 * <p>Plane 0 has the moment about the principal y, and plane 1 that about z. A place is a share of
 * the length.
 */
public final class SpanMoments {
  /** Compression counts up to this share of the Euler load, at which the series has a pole. */
  public static final double MOST_COMPRESSION = 0.9;

  /** Below this size of t, a peak stays where it is at first order. */
  private static final double SLIGHT = 0.02;

  private static final int SCANNED = 24;

  public final LoadHarmonics harmonics;
  private final CoordinateTransformation transformation;
  private final double length;
  private final boolean loaded;

  /**
   * For each plane, t for a unit of tension. It is 0 if the axial force does not act on bending.
   */
  private final double[] perTension;

  /** The places between which the first-order moment is one cubic. */
  private final double[] knots;

  /** The loads' effects at the stations, and then at the knots and the middle of each piece. */
  private final SpanLoadEffects effects;

  /** The live result of {@link #findPeak}: a moment, and its place. Both are 0 without a peak. */
  public double peak;

  public double peakPlace;

  public SpanMoments(
      ElementPosition position,
      Rigidities r,
      Geometry geometry,
      CoordinateTransformation transformation,
      List<SpanLoad> loads) {
    this.transformation = transformation;
    length = position.length();
    loaded = !loads.isEmpty();
    harmonics = new LoadHarmonics(position, loads);
    double factor = geometry.bows() ? Math.pow(length / Math.PI, 2) : 0;
    perTension = new double[] {factor / r.bendingY(), factor / r.bendingZ()};
    double[] breaks = breaks(position, loads);
    knots = breaks;
    double[] places = new double[loaded ? 2 * breaks.length - 1 : 0];
    Arrays.setAll(places, i -> (breaks[i / 2] + breaks[(i + 1) / 2]) / 2);
    effects = new SpanLoadEffects(position, r, places, loads);
  }

  private static double[] breaks(ElementPosition position, List<SpanLoad> loads) {
    TreeSet<Double> places = new TreeSet<>(List.of(0.0, 1.0));
    for (SpanLoad load : loads) {
      for (double share : new double[] {position.share(load.from()), position.share(load.to())}) {
        places.add(share > 1e-6 && share < 1 - 1e-6 ? share : 0);
      }
    }
    return places.stream().mapToDouble(Double::doubleValue).toArray();
  }

  public boolean isLoaded() {
    return loaded;
  }

  public void scale(double[] factors) {
    effects.scale(factors);
    harmonics.scale(factors);
  }

  /** Returns t: the axial force, positive in tension, as a share of a plane's Euler load. */
  public double eulerShare(int plane, double axial) {
    return Math.max(-MOST_COMPRESSION, perTension[plane] * axial);
  }

  /** Returns the part of a global vector of load that bends a plane, with the moment's sign. */
  private double inPlane(int plane, Vec3 vector) {
    return plane == 0 ? vector.dot(transformation.ez) : -vector.dot(transformation.ey);
  }

  private static int terms(double t) {
    return Math.abs(t) < 1e-6
        ? 0
        : (int) Math.min(LoadHarmonics.MOST_TERMS, 3 + 10 * Math.sqrt(Math.abs(t)));
  }

  /** Returns what the axial force adds at a place to a moment that is linear between the ends. */
  public static double addedToEndMoments(double t, double atStart, double atEnd, double place) {
    double sum = 0;
    double twice = 2 * Math.cos(Math.PI * place);
    double sine = Math.sin(Math.PI * place);
    double before = 0;
    for (int n = 1, count = terms(t); n <= count; n++) {
      sum -= 2 * (n % 2 == 0 ? atStart - atEnd : atStart + atEnd) / (n * (n * n + t)) * sine;
      double next = twice * sine - before;
      before = sine;
      sine = next;
    }
    return sum * t / Math.PI;
  }

  /** Gives what the axial force adds at a place to the moment of the span loads. */
  public Vec3 addedToLoads(double t, double place, Vec3 result) {
    result.set(0, 0, 0);
    int count = loaded ? terms(t) : 0;
    Vec3[] loads = harmonics.first(count);
    double twice = 2 * Math.cos(Math.PI * place);
    double sine = Math.sin(Math.PI * place);
    double before = 0;
    for (int n = 1; n <= count; n++) {
      result.add(-t * sine / (n * n * (n * n + t)), loads[n - 1]);
      double next = twice * sine - before;
      before = sine;
      sine = next;
    }
    return result.scale(Math.pow(length / Math.PI, 2));
  }

  /**
   * Returns what the axial force adds to E I times the slope at an end (0 or 1) under the loads.
   */
  public Vec3 addedToSlope(double t, int end) {
    Vec3 result = new Vec3();
    int count = terms(t);
    Vec3[] loads = harmonics.first(count);
    for (int n = 1; n <= count; n++) {
      result.add((n * end % 2 == 0 ? -t : t) / (n * n * n * (n * n + t)), loads[n - 1]);
    }
    return result.scale(Math.pow(length / Math.PI, 3));
  }

  /** Returns what the axial force adds to the moment at a place, for the basic forces q. */
  public double added(int plane, double[] q, double place) {
    double t = eulerShare(plane, q[Basic.U]);
    int first = Basic.YI + 2 * plane;
    return terms(t) == 0
        ? 0
        : addedToEndMoments(t, -q[first], q[first + 1], place)
            + inPlane(plane, addedToLoads(t, place, new Vec3()));
  }

  /** Returns the moment at a place, for the basic forces q. */
  public double moment(int plane, double[] q, double place) {
    return firstOrder(plane, q, place) + added(plane, q, place);
  }

  /** Returns the axial force at a place, taken as linear between the ends. */
  public double axial(double[] q, double place) {
    return q[Basic.U]
        + (loaded
            ? (1 - place) * effects.shear(0).dot(transformation.ex)
                + place * effects.shear(2).dot(transformation.ex)
            : 0);
  }

  private double firstOrder(int plane, double[] q, double place) {
    int first = Basic.YI + 2 * plane;
    double linear = (place - 1) * q[first] + place * q[first + 1];
    if (!loaded) {
      return linear;
    }
    int piece = 0;
    while (piece < knots.length - 2 && place > knots[piece + 1]) {
      piece++;
    }
    double half = (knots[piece + 1] - knots[piece]) / 2;
    double x = (place - knots[piece]) / half - 1;
    double start = loadMoment(plane, 2 * piece);
    double middle = loadMoment(plane, 2 * piece + 1);
    double end = loadMoment(plane, 2 * piece + 2);
    double slope = loadSlope(plane, piece) * half;
    return linear
        + middle
        + x * (slope + x * ((start + end) / 2 - middle + x * ((end - start) / 2 - slope)));
  }

  private double loadMoment(int plane, int index) {
    return inPlane(plane, effects.moment(SpanLoadEffects.STATIONS + index));
  }

  /** Returns the rise of the loads' moment for a unit of place, at the middle of a piece. */
  private double loadSlope(int plane, int piece) {
    return length * inPlane(plane, effects.shear(SpanLoadEffects.STATIONS + 2 * piece + 1));
  }

  /** Finds the largest moment of a plane that is a maximum or a minimum between the ends. */
  public void findPeak(int plane, double[] q) {
    peak = 0;
    peakPlace = 0;
    double t = eulerShare(plane, q[Basic.U]);
    double atStart = -q[Basic.YI + 2 * plane];
    double atEnd = q[Basic.YI + 2 * plane + 1];
    if (!loaded) {
      findPeakWithoutLoads(t, atStart, atEnd);
    } else if (Math.abs(t) < SLIGHT) {
      findFirstOrderPeak(plane, q, atEnd - atStart);
      peak += peakPlace > 0 ? added(plane, q, peakPlace) : 0;
    } else if (mayTurn(plane, t, atStart, atEnd)) {
      scan(plane, q);
    }
  }

  /** Under compression the moment is a sine wave, M = A cos(kx) + B sin(kx). */
  private void findPeakWithoutLoads(double t, double atStart, double atEnd) {
    double larger = Math.max(atStart * atStart, atEnd * atEnd);
    // cos(kL) is at least 1 - (kL)^2 / 2, and the ratio of the end moments must pass it.
    if (t < -1e-6 && atStart * atEnd > (1 + Math.PI * Math.PI * t / 2) * larger) {
      double angle = Math.PI * Math.sqrt(-t);
      double sines = (atEnd - atStart * Math.cos(angle)) / Math.sin(angle);
      double phase = Math.atan(sines / atStart);
      double place = (phase < 0 ? phase + Math.PI : phase) / angle;
      if (place > 0 && place < 1) {
        consider(atStart * Math.cos(angle * place) + sines * Math.sin(angle * place), place);
      }
    }
  }

  private void findFirstOrderPeak(int plane, double[] q, double rise) {
    double slopeBefore = 0;
    for (int piece = 0; piece + 1 < knots.length; piece++) {
      double half = (knots[piece + 1] - knots[piece]) / 2;
      double start = loadMoment(plane, 2 * piece);
      double end = loadMoment(plane, 2 * piece + 2);
      double own = loadSlope(plane, piece) * half;
      // The slope is c + b x + a x^2, for x from -1 to 1.
      double c = own + rise * half;
      double b = start + end - 2 * loadMoment(plane, 2 * piece + 1);
      double a = 3 * ((end - start) / 2 - own);
      if (piece > 0 && slopeBefore * (c - b + a) <= 0) {
        consider(firstOrder(plane, q, knots[piece]), knots[piece]);
      }
      slopeBefore = c + b + a;
      double root = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
      for (int i = 0; i < 2; i++) {
        double x = i == 0 ? c / root : root / a;
        if (Math.abs(x) < 1 - 1e-6) {
          double place = knots[piece] + half * (1 + x);
          consider(firstOrder(plane, q, place), place);
        }
      }
    }
  }

  /** Returns false if the end moments differ by too much for the moment to turn between them. */
  private boolean mayTurn(int plane, double t, double atStart, double atEnd) {
    double bent = Math.max(Math.abs(atStart), Math.abs(atEnd)) * Math.PI * Math.PI * Math.abs(t);
    double loads =
        Math.abs(inPlane(plane, effects.shear(0))) + Math.abs(inPlane(plane, effects.shear(2)));
    return knots.length > 2
        || Math.abs(atEnd - atStart) < (bent + length * loads) / (1 + Math.min(0, t));
  }

  /** Looks at even places, and refines each turn by a parabola. Point loads make turns too. */
  private void scan(int plane, double[] q) {
    double before = moment(plane, q, 0);
    double here = moment(plane, q, 1.0 / SCANNED);
    for (int i = 1; i < SCANNED; i++) {
      double after = moment(plane, q, (i + 1.0) / SCANNED);
      double bend = before - 2 * here + after;
      if ((here - before) * (after - here) <= 0 && bend != 0) {
        double place = (i + (before - after) / (2 * bend)) / SCANNED;
        consider(moment(plane, q, place), place);
        for (double knot : knots) {
          if (knot > 0 && knot < 1 && Math.abs(knot - place) < 1.0 / SCANNED) {
            consider(moment(plane, q, knot), knot);
          }
        }
      }
      before = here;
      here = after;
    }
  }

  private void consider(double moment, double place) {
    if (Math.abs(moment) > Math.abs(peak)) {
      peak = moment;
      peakPlace = place;
    }
  }
}
