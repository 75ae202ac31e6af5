package org.hingeworks.solver.analyses;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;

/** The rising points of one side of a table. With none, the table has one value along that side. */
public final class Grid {
  private final double[] points;

  public Grid(Arguments arguments, Parameter<List<Double>> parameter) {
    double[] given = arguments.get(parameter).stream().mapToDouble(point -> point).toArray();
    if (IntStream.range(1, given.length).anyMatch(i -> given[i] <= given[i - 1])) {
      throw arguments.refuse(
          parameter, "the " + parameter.name() + " must rise. Put them in order.");
    }
    points = given;
  }

  public int size() {
    return Math.max(1, points.length);
  }

  /** Interpolates linearly among the values at the points, and keeps the outermost beyond them. */
  public double between(double at, IntToDoubleFunction values) {
    int next = 0;
    while (next < points.length && points[next] < at) {
      next++;
    }
    if (next == 0 || next == points.length) {
      return values.applyAsDouble(Math.max(0, next - 1));
    }
    double share = (at - points[next - 1]) / (points[next] - points[next - 1]);
    return (1 - share) * values.applyAsDouble(next - 1) + share * values.applyAsDouble(next);
  }
}
