package org.hingeworks.solver.analyses;

import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.solver.structure.Structure;

/** Parameters and checks that several kinds of analysis have in common. */
final class Shared {
  static final int MOST_STEPS = 10_000_000;
  static final Parameter<List<String>> APPLY =
      Parameter.name("apply", Category.LOAD, "The loads to add to those already acting").list();
  static final Parameter<Double> TOLERANCE =
      Parameter.quantity("tolerance", Dimension.NONE, "Unbalance allowed, as a share of the forces")
          .between(1e-10, 1e-2)
          .orElse(1e-5);

  private Shared() {}

  /** Returns the weight of each load case in the loads that are applied. */
  static double[] pattern(Arguments arguments, FlatModel model) {
    double[] pattern = new double[model.loads().size()];
    for (String name : arguments.get(APPLY)) {
      FlatModel.LoadCase load = model.load(name);
      if (pattern[load.index()]++ > 0) {
        throw arguments.refuse(APPLY, name + " is applied twice. Remove one.");
      }
      if (load.nodal().isEmpty() && load.spans().isEmpty()) {
        throw arguments.refuse(APPLY, name + " is empty. Add forces to it.");
      }
    }
    return pattern;
  }

  /** Returns whether any mass is free to move in the direction, or in any if it is negative. */
  static boolean hasFreeMass(Structure structure, int direction) {
    double[] masses = structure.inertia().masses();
    return IntStream.range(0, masses.length)
        .filter(i -> direction < 0 || structure.freedoms().direction(i) == direction)
        .anyMatch(i -> masses[i] > 0 && structure.constraints().isFree(i));
  }

  static void requireMass(FlatModel model, Arguments arguments) {
    if (model.masses().isEmpty()) {
      throw new InputException(
          arguments.source(),
          "the model has no mass. Add some, as in 'mass N[*, 1] 20 t' or 'mass from Gravity'.");
    }
  }

  /** Returns the number of equal steps, none longer than the given one, that cover a distance. */
  static long steps(double distance, double step) {
    return (long) Math.ceil(Math.abs(distance) / step - 1e-6);
  }
}
