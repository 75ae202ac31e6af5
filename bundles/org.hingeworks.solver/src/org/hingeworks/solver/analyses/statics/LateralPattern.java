package org.hingeworks.solver.analyses.statics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.analyses.CommonParameters;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.storeys.FloorNodes;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/** Forces in proportion to mass, times a power of the height or a mode. They add up to one unit. */
final class LateralPattern {
  static final Parameter<String> SHAPE =
      Parameter.choice(
              "pattern",
              "Forces by mass, or by mass times height or a mode, in place of apply",
              "mass",
              "height",
              "mode")
          .optional();
  static final Parameter<Double> EXPONENT =
      Parameter.quantity(
              "exponent", Dimension.NONE, "The power of the height in a pattern by height")
          .between(0, 4)
          .orElse(1.0);
  static final Parameter<Integer> MODE =
      Parameter.count(
              "mode",
              "The number of the mode in 'pattern mode'; by default the one with the most mass in"
                  + " the direction")
          .between(1, 1000)
          .optional();

  static final Parameter<String> KEEP =
      Parameter.choice(
              "keep",
              "Which forces of a mode are applied: all but the vertical ones, only those along the"
                  + " control's axis, or all",
              "level",
              "axis",
              "all")
          .orElse("level");

  private static final int MODES_SEARCHED = 12;

  private static final double NOTABLY_ACROSS = 0.3;

  private LateralPattern() {}

  static void check(Arguments arguments) {
    arguments.requireNotBoth(CommonParameters.APPLY, SHAPE);
    if (!arguments.has(CommonParameters.APPLY) && !arguments.has(SHAPE)) {
      throw arguments.refuse(CommonParameters.APPLY, "add apply (the loads), or a pattern.");
    }
    Map.of(EXPONENT, "height", MODE, "mode", KEEP, "mode")
        .forEach(
            (parameter, word) -> {
              if (arguments.has(parameter) && !arguments.getOr(SHAPE, "").equals(word)) {
                throw arguments.refuse(
                    parameter,
                    parameter.name() + " acts only with pattern " + word + ". Remove it.");
              }
            });
  }

  /**
   * Returns the forces on all freedoms, or nothing if no such mode moves the mass along the axis.
   */
  static Optional<double[]> forces(Arguments arguments, AnalysisRun run, int axis) {
    Structure structure = run.structure();
    double[] masses = structure.inertia().masses();
    double[] forces = new double[masses.length];
    if (arguments.get(SHAPE).equals("mode")) {
      int wanted = arguments.getOr(MODE, MODES_SEARCHED);
      Modes.of(structure, run.tangent(), wanted, false)
          .ifPresent(
              modes ->
                  IntStream.range(arguments.has(MODE) ? wanted - 1 : 0, modes.count())
                      .boxed()
                      .max(Comparator.comparingDouble(mode -> modes.massShare(mode, axis)))
                      .filter(mode -> modes.massShare(mode, axis) > 1e-6)
                      .ifPresent(
                          mode -> structure.constraints().expand(modes.shape(mode), forces)));
    } else {
      double base = FloorNodes.base(structure.model());
      double exponent = arguments.get(SHAPE).equals("mass") ? 0 : arguments.get(EXPONENT);
      for (int node = 0; node < structure.points().size(); node++) {
        int freedom = Freedoms.PER_NODE * node + axis;
        double height = Math.max(0, structure.points().get(node).position().z() - base);
        forces[freedom] = structure.constraints().isFree(freedom) ? Math.pow(height, exponent) : 0;
      }
    }
    Arrays.setAll(
        forces,
        i -> keeps(arguments, structure.freedoms().direction(i), axis) ? masses[i] * forces[i] : 0);
    double sum = sum(forces, structure, axis);
    double across = Math.abs(sum(forces, structure, axis == 0 ? 1 : 0) / sum);
    if (sum != 0 && across > NOTABLY_ACROSS) {
      run.warn(
          "This mode also pushes across the control, with "
              + Math.round(100 * across)
              + " % of the load along it. It is only one of the modes that shaking along that axis"
              + " excites: try 'keep axis', or 'pattern height' too.");
    }
    Vectors.scale(structure.model().units().unit(Dimension.FORCE).size() / sum, forces);
    return sum == 0 ? Optional.empty() : Optional.of(forces);
  }

  /** Level forces are those along x and y, and the moments about z. */
  private static boolean keeps(Arguments arguments, int direction, int axis) {
    return direction == axis
        || switch (arguments.get(KEEP)) {
          case "axis" -> false;
          case "level" -> axis == 2 || direction < 2 || direction == Direction.RZ.ordinal();
          default -> true;
        };
  }

  private static double sum(double[] forces, Structure structure, int axis) {
    return IntStream.range(0, forces.length)
        .filter(i -> structure.freedoms().direction(i) == axis)
        .mapToDouble(i -> forces[i])
        .sum();
  }
}
