package org.hingeworks.solver.analyses;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.records.study.ResponseSpectrum;

/** Pseudo-acceleration by period, from a table, a record, or the shape of a code. */
public final class DesignSpectrum {
  private static final Parameter<List<Double>> PERIODS =
      Parameter.quantity(
              "periods",
              Dimension.TIME,
              "The periods of a table, rising; the table is linear between them, and level beyond")
          .notNegative()
          .list();
  private static final List<Parameter<List<Double>>> ORDINATES =
      List.of(
          ordinates("accelerations", Dimension.ACCELERATION),
          ordinates("velocities", Dimension.VELOCITY),
          ordinates("displacements", Dimension.LENGTH));
  private static final Parameter<Arguments> TABLE =
      Parameter.phrase(
              "table",
              "A spectrum by points",
              List.of(PERIODS, ORDINATES.get(0), ORDINATES.get(1), ORDINATES.get(2)))
          .optional();
  private static final Parameter<GroundMotion> RECORD =
      Parameter.object(
              "record",
              Category.RECORD,
              GroundMotion.class,
              "The spectrum of a ground acceleration")
          .optional();

  private static final Parameter<Double> SHORT = acceleration("SDS", "On the plateau");
  private static final Parameter<Double> ONE_SECOND =
      acceleration("SD1", "The spectral acceleration at one second");
  private static final Parameter<Double> LONG =
      Parameter.quantity(
              "TL",
              Dimension.TIME,
              "The period from which the spectrum falls with the period squared")
          .positive()
          .orElse(8.0);
  private static final Parameter<Arguments> ASCE =
      Parameter.phrase(
              "asce7",
              "The two-period design spectrum of ASCE 7, for 5 % damping",
              List.of(SHORT, ONE_SECOND, LONG))
          .optional();

  private static final Parameter<Double> GROUND = acceleration("ag", "On ground of type A");
  private static final Parameter<String> SOIL =
      Parameter.choice("soil", "The type of ground", "A", "B", "C", "D", "E");
  private static final Parameter<Integer> TYPE =
      Parameter.count("type", "1 for strong earthquakes, 2 for weak ones").between(1, 2).orElse(1);
  private static final Parameter<Double> BEHAVIOUR =
      Parameter.quantity(
              "q",
              Dimension.NONE,
              "The behaviour factor, for the design spectrum in place of the elastic one")
          .between(1, 10)
          .optional();
  private static final Parameter<Arguments> EUROCODE =
      Parameter.phrase(
              "eurocode8",
              "The horizontal spectrum of EN 1998-1:2004, with its recommended values",
              List.of(GROUND, SOIL, TYPE, BEHAVIOUR))
          .optional();

  public static final List<Parameter<?>> SOURCES = List.of(TABLE, RECORD, ASCE, EUROCODE);

  /** S, TB, TC and TD for ground A to E: Table 3.2 for type 1, then Table 3.3 for type 2. */
  private static final double[][] CORNERS = {
    {1, 0.15, 0.4, 2},
    {1.2, 0.15, 0.5, 2},
    {1.15, 0.2, 0.6, 2},
    {1.35, 0.2, 0.8, 2},
    {1.4, 0.15, 0.5, 2},
    {1, 0.05, 0.25, 1.2},
    {1.35, 0.05, 0.25, 1.2},
    {1.5, 0.1, 0.25, 1.2},
    {1.8, 0.1, 0.3, 1.2},
    {1.6, 0.05, 0.25, 1.2}
  };

  private DesignSpectrum() {}

  private static Parameter<List<Double>> ordinates(String name, Dimension dimension) {
    return Parameter.quantity(name, dimension, "One for each period")
        .notNegative()
        .optional()
        .list();
  }

  private static Parameter<Double> acceleration(String name, String help) {
    return Parameter.quantity(name, Dimension.ACCELERATION, help).positive().usually(0.01, 5, "g");
  }

  public static DoubleUnaryOperator of(Arguments arguments, double damping) {
    if (SOURCES.stream().filter(arguments::has).count() != 1) {
      throw arguments.refuse(TABLE, "give one of table, record, asce7 or eurocode8.");
    }
    if (arguments.has(RECORD)) {
      GroundMotion motion = arguments.get(RECORD);
      if (!motion.dimension().equals(Dimension.ACCELERATION)) {
        throw arguments
            .refuse(RECORD, "this record is not an acceleration. Check its unit.")
            .coded(ProblemCode.SUSPECT_UNIT);
      }
      return period -> ResponseSpectrum.acceleration(motion, period, damping);
    }
    if (arguments.has(ASCE)) {
      Arguments code = arguments.get(ASCE);
      double corner = code.get(ONE_SECOND) / code.get(SHORT);
      return period ->
          shape(
              period, 0.4 * code.get(SHORT), code.get(SHORT), 0.2 * corner, corner, code.get(LONG));
    }
    return arguments.has(TABLE)
        ? table(arguments.get(TABLE))
        : eurocode(arguments.get(EUROCODE), damping);
  }

  /** Returns the behaviour factor q that has reduced the spectrum, or 1. */
  public static double behaviour(Arguments arguments) {
    return arguments.has(EUROCODE) ? arguments.get(EUROCODE).getOr(BEHAVIOUR, 1.0) : 1;
  }

  /** Refuses a spectrum that a behaviour factor has reduced. */
  public static DoubleUnaryOperator elastic(Arguments arguments, double damping) {
    if (arguments.has(EUROCODE) && arguments.get(EUROCODE).has(BEHAVIOUR)) {
      throw arguments
          .get(EUROCODE)
          .refuse(BEHAVIOUR, "the elastic spectrum is needed here. Remove q.");
    }
    return of(arguments, damping);
  }

  /** Rises to a plateau, then falls with the period, and at last with its square. */
  private static double shape(
      double period, double start, double plateau, double from, double to, double last) {
    return period < from
        ? start + (plateau - start) * period / from
        : plateau * Math.min(1, to / period) * Math.min(1, last / period);
  }

  private static DoubleUnaryOperator eurocode(Arguments code, double damping) {
    double[] c = CORNERS[5 * (code.get(TYPE) - 1) + code.get(SOIL).charAt(0) - 'A'];
    double ground = code.get(GROUND) * c[0];
    if (!code.has(BEHAVIOUR)) {
      double correction = Math.max(0.55, Math.sqrt(10 / (5 + 100 * damping)));
      return period -> shape(period, ground, 2.5 * correction * ground, c[1], c[2], c[3]);
    }
    return period ->
        Math.max(
            period > c[2] ? 0.2 * code.get(GROUND) : 0,
            shape(period, ground * 2 / 3, 2.5 * ground / code.get(BEHAVIOUR), c[1], c[2], c[3]));
  }

  private static DoubleUnaryOperator table(Arguments table) {
    int[] given =
        IntStream.range(0, ORDINATES.size()).filter(i -> table.has(ORDINATES.get(i))).toArray();
    Grid periods = new Grid(table, PERIODS);
    if (given.length != 1
        || table.get(ORDINATES.get(given[0])).size() != table.get(PERIODS).size()) {
      throw table.refuse(
          PERIODS, "give accelerations, velocities or displacements, one for each period.");
    }
    List<Double> values = table.get(ORDINATES.get(given[0]));
    return period ->
        periods.between(period, values::get) * Math.pow(2 * Math.PI / period, given[0]);
  }
}
