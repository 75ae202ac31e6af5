package org.hingeworks.prepare.checks;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Source;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.LumpedMass;

/**
 * The translational masses of a model, by the statements that give them.
 *
 * @param statements the 'mass' statements, once for each direction in which they act
 * @param fromLoads for each direction, what all 'mass from' statements give each node
 */
record StatedMasses(List<Statement> statements, double[][] fromLoads) {
  /** All the passes of one 'mass' statement, as the mass at each node by its index. */
  record Statement(Location place, int axis, Map<Integer, Double> masses) {
    double total() {
      return masses.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Returns the sum of some other values at the statement's nodes. */
    double sumAtNodes(double[] values) {
      return masses.keySet().stream().mapToDouble(node -> values[node]).sum();
    }
  }

  static StatedMasses of(PreparedModel model, Set<Source> massesFromLoads) {
    double[][] fromLoads = new double[3][model.nodes().size()];
    Map<Source, Location> places = new IdentityHashMap<>();
    Map<List<Object>, Statement> statements = new LinkedHashMap<>();
    for (LumpedMass mass : model.masses()) {
      if (mass.direction().isTranslation() && !model.held().contains(mass.direction())) {
        Location place = places.computeIfAbsent(mass.source(), Source::location);
        int axis = mass.direction().ordinal();
        if (massesFromLoads.contains(mass.source())) {
          fromLoads[axis][mass.node().index()] += mass.value();
        } else {
          statements
              .computeIfAbsent(
                  List.of(place, axis), key -> new Statement(place, axis, new HashMap<>()))
              .masses()
              .merge(mass.node().index(), mass.value(), Double::sum);
        }
      }
    }
    return new StatedMasses(List.copyOf(statements.values()), fromLoads);
  }

  /** Returns the statements that act along an axis, the heaviest first. */
  List<Statement> along(int axis) {
    Map<Statement, Double> totals = new IdentityHashMap<>();
    return statements.stream()
        .filter(own -> own.axis() == axis)
        .sorted(Comparator.comparingDouble(own -> -totals.computeIfAbsent(own, Statement::total)))
        .toList();
  }

  static double total(List<Statement> some) {
    return some.stream().mapToDouble(Statement::total).sum();
  }
}
