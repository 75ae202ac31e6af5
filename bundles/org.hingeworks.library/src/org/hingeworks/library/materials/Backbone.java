package org.hingeworks.library.materials;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;

/**
 * A curve of straight pieces from the origin, for deformations that are not negative. Its force
 * never falls below zero.
 *
 * @param corners the deformation at which each slope but the last ends
 */
record Backbone(double[] slopes, double[] corners) {
  /** Reads the slope of each branch, and the force at which each but the last ends. */
  static Backbone of(
      Arguments arguments, Parameter<List<Double>> stiffness, Parameter<List<Double>> strength) {
    double[] slopes = arguments.get(stiffness).stream().mapToDouble(slope -> slope).toArray();
    List<Double> forces = arguments.get(strength);
    if (slopes[0] <= 0 || forces.size() != slopes.length - 1) {
      throw arguments.refuse(
          arguments.has(strength) && slopes[0] > 0 ? strength : stiffness,
          "give a first "
              + stiffness.name()
              + " above 0, and a "
              + strength.name()
              + " for each but the last.");
    }
    double[] corners = new double[forces.size()];
    for (int i = 0; i < corners.length; i++) {
      double stretch = (forces.get(i) - (i == 0 ? 0 : forces.get(i - 1))) / slopes[i];
      if (!(stretch > 0 && Double.isFinite(stretch))) {
        throw arguments.refuse(
            strength,
            "branch " + (i + 1) + " never reaches its strength. Check the sign of its stiffness.");
      }
      corners[i] = (i == 0 ? 0 : corners[i - 1]) + stretch;
    }
    return new Backbone(slopes, corners);
  }

  /** Reads the corners themselves. The force stays as it is after the last. */
  static Backbone through(
      Arguments arguments, Parameter<List<Double>> deformations, Parameter<List<Double>> forces) {
    double[] corners = arguments.get(deformations).stream().mapToDouble(x -> x).toArray();
    List<Double> y = arguments.get(forces);
    if (y.size() != corners.length || y.get(0) == 0) {
      throw arguments.refuse(
          forces,
          "give as many " + forces.name() + " as " + deformations.name() + ", the first above 0.");
    }
    double[] slopes = new double[corners.length + 1];
    for (int i = 0; i < corners.length; i++) {
      double run = corners[i] - (i == 0 ? 0 : corners[i - 1]);
      if (run <= 0) {
        throw arguments.refuse(
            deformations, "the " + deformations.name() + " must rise. Put them in order.");
      }
      slopes[i] = (y.get(i) - (i == 0 ? 0 : y.get(i - 1))) / run;
    }
    return new Backbone(slopes, corners);
  }

  int branch(double deformation) {
    int branch = 0;
    while (branch < corners.length && deformation > corners[branch]) {
      branch++;
    }
    return branch;
  }

  double force(double deformation) {
    double sum = 0;
    double from = 0;
    int last = branch(deformation);
    for (int i = 0; i < last; i++) {
      sum += slopes[i] * (corners[i] - from);
      from = corners[i];
    }
    return Math.max(0, sum + slopes[last] * (deformation - from));
  }

  double slope(double deformation) {
    return deformation > 0 && force(deformation) == 0 ? 0 : slopes[branch(deformation)];
  }

  /** Returns the area under the curve. */
  double work(double deformation) {
    double sum = 0;
    double from = 0;
    for (int i = 0; i <= branch(deformation); i++) {
      double to = i < corners.length ? Math.min(corners[i], deformation) : deformation;
      sum += (force(from) + force(to)) / 2 * (to - from);
      from = to;
    }
    return sum;
  }

  /** Returns where the curve first rises to a force, or NaN if it never does. */
  double reach(double wanted) {
    for (int i = 0; i < slopes.length; i++) {
      double from = i == 0 ? 0 : corners[i - 1];
      double found = from + (wanted - force(from)) / slopes[i];
      if (slopes[i] > 0 && (i == corners.length || found <= corners[i])) {
        return found;
      }
    }
    return Double.NaN;
  }

  double steepest() {
    return Arrays.stream(slopes).max().orElseThrow();
  }

  /** Returns the largest force at a corner, which is infinite for a straight line. */
  double strength() {
    return Arrays.stream(corners).map(this::force).max().orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns whether a branch falls. */
  boolean softens() {
    return Arrays.stream(slopes).anyMatch(slope -> slope < 0);
  }
}
