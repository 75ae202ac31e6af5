package org.hingeworks.library.materials;

import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;

/** A law given by points of its curve, such as those of a test. */
public final class MultilinearKind extends LawKind {
  public MultilinearKind() {
    super(
        "multilinear",
        "A curve of straight pieces, which cycles by Masing's rule; it yields at the first corner");
  }

  @Override
  protected SeriesMaker declare(Measure measure, LawParameters parameters) {
    boolean metal = measure == Measure.STRESS;
    Parameter<Double> x =
        measure.deformations("The " + measure.deformationWord() + " at each corner").positive();
    Parameter<Double> y =
        measure.forces("The " + measure.forceWord() + " at each corner").positive();
    Parameter<List<Double>> deformations =
        parameters.add((metal ? x.usually(0.01, 50, "%") : x).list());
    Parameter<List<Double>> forces =
        parameters.add((metal ? y.usually(20, 2500, "MPa") : y).list());
    Parameter<Double> hardening = parameters.add(BilinearKind.hardening(measure));
    parameters.defaultToSteel();
    return (arguments, series) -> {
      List<Double> corners = arguments.get(deformations);
      List<Double> values = arguments.get(forces);
      double last = arguments.get(hardening);
      double steepest = Math.max(last, steepestAfterYield(arguments, deformations, forces));
      if (metal && steepest >= values.get(0) / corners.get(0)) {
        throw arguments.refuse(
            forces, "the first piece gives E, and must be the steepest. Check the values.");
      }
      return Laws.multilinear(
          IntStream.range(0, corners.size())
              .mapToObj(i -> corners.get(i) + series * values.get(i))
              .toList(),
          values,
          last / (1 + series * last));
    };
  }

  /** Checks the points, and returns the largest slope between two of them. */
  private static double steepestAfterYield(
      Arguments arguments, Parameter<List<Double>> deformations, Parameter<List<Double>> forces) {
    List<Double> x = arguments.get(deformations);
    List<Double> y = arguments.get(forces);
    if (x.size() != y.size()) {
      throw arguments.refuse(
          forces, "give as many " + forces.name() + " as " + deformations.name() + ".");
    }
    double steepest = 0;
    for (int i = 1; i < x.size(); i++) {
      if (x.get(i) <= x.get(i - 1)) {
        throw arguments.refuse(
            deformations, "the " + deformations.name() + " must rise. Put them in order.");
      }
      if (y.get(i) < y.get(i - 1)) {
        throw arguments.refuse(
            forces, "the " + forces.name() + " must not fall. Put them in order.");
      }
      steepest = Math.max(steepest, (y.get(i) - y.get(i - 1)) / (x.get(i) - x.get(i - 1)));
    }
    return steepest;
  }
}
