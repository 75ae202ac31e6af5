package org.hingeworks.library.frames;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.library.frames.hinges.Degradation;
import org.hingeworks.library.frames.hinges.LoopFit;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.numerics.dense.Vectors;

/**
 * How the cracking and the yielding subhinge lose stiffness: by coefficients, or fitted to a test.
 */
final class Degrading {
  private static final Parameter<List<String>> OF =
      Parameter.choice(
              "of",
              "The actions for which this holds; by default bending about both axes",
              "y",
              "z",
              "torque",
              "axial")
          .optional()
          .list();
  private static final Parameter<List<Double>> CRACKING =
      coefficients(
          "cracking",
          "alpha 1 and 2, for the peak on this side and on the other; by default 1, 0.4");
  private static final Parameter<List<Double>> YIELDING =
      coefficients("yielding", "beta 1 and 2; by default 0.7, 0.3");
  private static final Parameter<Double> COUPLING =
      Parameter.quantity(
              "coupling",
              Dimension.NONE,
              "The share with which bending about the other axis counts")
          .between(0, 1)
          .orElse(0.0);
  private static final Parameter<Double> FLOOR =
      Parameter.quantity(
              "floor", Dimension.NONE, "A subhinge's least stiffness, in its plastic stiffnesses")
          .between(1.1, 1000)
          .orElse(2.0);
  private static final Parameter<List<Double>> SLOPES =
      Parameter.quantity("slopes", Dimension.LINE_LOAD, "The three slopes of the loop")
          .positive()
          .list();
  private static final Parameter<List<Double>> CORNERS =
      Parameter.quantity(
              "corners", Dimension.FORCE, "The loads of the loop at cracking and at yield")
          .positive()
          .list();
  private static final Parameter<List<Double>> LOADS =
      Parameter.quantity(
              "loads", Dimension.FORCE, "The sizes of its positive and its negative peak")
          .positive()
          .list();
  private static final Parameter<List<Double>> PLASTIC =
      Parameter.quantity("plastic", Dimension.LENGTH, "The sizes of the plastic deflections there")
          .positive()
          .list();
  private static final Parameter<List<Double>> UNLOADING =
      Parameter.quantity(
              "unloading",
              Dimension.LINE_LOAD,
              "The first two slopes back from the positive peak, then those from the negative one")
          .positive()
          .list();
  private static final Parameter<List<Arguments>> LOOP =
      Parameter.phrase("loop", "One idealized loop", List.of(LOADS, PLASTIC, UNLOADING)).list();
  private static final Parameter<Arguments> TEST =
      Parameter.phrase(
              "test",
              "A cyclic test, whose loops give the mean coefficients in their place",
              List.of(SLOPES, CORNERS, LOOP))
          .optional();

  static final Parameter<List<Arguments>> PARAMETER =
      Parameter.phrase(
              "degrading",
              "Makes curves of two corners lose stiffness with their peak deformations, like"
                  + " reinforced concrete",
              List.of(OF, CRACKING, YIELDING, COUPLING, FLOOR, TEST))
          .optional()
          .list();

  private static final Map<String, Action> ACTIONS =
      Map.of("y", Action.MY, "z", Action.MZ, "torque", Action.T, "axial", Action.N);

  private final Map<Action, List<Degradation.Rule>> rules = new EnumMap<>(Action.class);

  Degrading(Arguments arguments, int corners) {
    for (Arguments phrase : arguments.get(PARAMETER)) {
      if (corners != 2) {
        throw new InputException(
            phrase.source(),
            "degrading needs curves with two corners, at cracking and at yield. Give two"
                + " strengths.");
      }
      double[] c = coefficients(phrase);
      List<Degradation.Rule> own =
          IntStream.of(0, 2)
              .mapToObj(
                  i ->
                      new Degradation.Rule(c[i], c[i + 1], phrase.get(COUPLING), phrase.get(FLOOR)))
              .toList();
      for (String word : phrase.getOr(OF, List.of("y", "z"))) {
        if (rules.put(Objects.requireNonNull(ACTIONS.get(word)), own) != null) {
          throw phrase.refuse(OF, word + " already degrades. Keep one rule for it.");
        }
      }
    }
  }

  private static Parameter<List<Double>> coefficients(String name, String help) {
    return Parameter.quantity(name, Dimension.NONE, help).between(0, 2).optional().list();
  }

  Degradation.Rule rule(int subhinge, Action action) {
    List<Degradation.Rule> own = rules.get(action);
    return own == null ? Degradation.Rule.NONE : own.get(subhinge);
  }

  private static double[] values(
      Arguments phrase, Parameter<List<Double>> parameter, int count, Double... usual) {
    List<Double> given = phrase.getOr(parameter, List.of(usual));
    if (given.size() != count) {
      throw phrase.refuse(parameter, parameter.name() + " takes " + count + " values.");
    }
    return given.stream().mapToDouble(value -> value).toArray();
  }

  private static double[] coefficients(Arguments phrase) {
    phrase.requireNotBoth(CRACKING, TEST);
    phrase.requireNotBoth(YIELDING, TEST);
    return phrase.has(TEST)
        ? fitted(phrase.get(TEST))
        : DoubleStream.concat(
                Arrays.stream(values(phrase, CRACKING, 2, 1.0, 0.4)),
                Arrays.stream(values(phrase, YIELDING, 2, 0.7, 0.3)))
            .toArray();
  }

  private static double[] fitted(Arguments test) {
    double[] slopes = values(test, SLOPES, 3);
    double[] corners = values(test, CORNERS, 2);
    if (slopes[1] >= slopes[0] || slopes[2] >= slopes[1] || corners[1] <= corners[0]) {
      throw test.refuse(
          SLOPES, "the test's slopes must fall, and its corners rise. Put them in order.");
    }
    LoopFit fit = new LoopFit(slopes, corners);
    double[] mean = new double[4];
    for (Arguments loop : test.get(LOOP)) {
      double[] loads = values(loop, LOADS, 2);
      double[] plastic = values(loop, PLASTIC, 2);
      if (loads[0] <= corners[1] || fit.yielded(loads[0]) >= plastic[0]) {
        throw loop.refuse(
            LOADS,
            "the positive peak must be beyond yield, and leave some deflection to cracking."
                + " Check the loop.");
      }
      Vectors.addScaled(
          1.0 / test.get(LOOP).size(),
          fit.coefficients(loads, plastic, values(loop, UNLOADING, 4)),
          mean);
    }
    if (Arrays.stream(mean).anyMatch(value -> value < 0 || value > 2)) {
      throw new InputException(
          test.source(),
          "these loops give the coefficients "
              + Arrays.stream(mean).mapToObj(Numbers::brief).collect(Collectors.joining(", "))
              + ", which must be from 0 to 2. Check the loops, or give cracking and yielding.");
    }
    return mean;
  }
}
