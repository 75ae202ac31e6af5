package org.hingeworks.solver.structure;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Linear relations among variables, resolved by Gaussian elimination so that chains and repeats do
 * no harm. A fixed variable stays independent, because its reaction is wanted.
 */
final class Relations {
  private static final double CANCELLED = 1e-9;

  private final BitSet fixed;
  private final Map<Integer, Map<Integer, Double>> dependents = new HashMap<>();

  /** For each independent variable, the dependents in whose expressions it may stand. */
  private final Map<Integer, Set<Integer>> users = new HashMap<>();

  Relations(BitSet fixed) {
    this.fixed = fixed;
  }

  /**
   * Adds the relation: the sum of factor times variable is zero. The first of its variables that is
   * free becomes dependent.
   */
  void add(int[] variables, double... factors) {
    Map<Integer, Double> sum = new LinkedHashMap<>();
    for (int i = 0; i < variables.length; i++) {
      addScaled(factors[i], expression(variables[i]), sum);
    }
    for (int pivot : List.copyOf(sum.keySet())) {
      if (!fixed.get(pivot)) {
        Map<Integer, Double> solved = new LinkedHashMap<>();
        double own = sum.getOrDefault(pivot, 1.0);
        sum.remove(pivot);
        addScaled(-1 / own, sum, solved);
        eliminate(pivot, solved);
        return;
      }
    }
  }

  private void eliminate(int pivot, Map<Integer, Double> solved) {
    Set<Integer> changed = new HashSet<>(users.getOrDefault(pivot, Set.of()));
    for (int user : changed) {
      Map<Integer, Double> expression = expression(user);
      double share = expression.getOrDefault(pivot, 0.0);
      expression.remove(pivot);
      addScaled(share, solved, expression);
    }
    dependents.put(pivot, solved);
    changed.add(pivot);
    for (int variable : solved.keySet()) {
      users.computeIfAbsent(variable, key -> new HashSet<>()).addAll(changed);
    }
  }

  private static void addScaled(
      double factor, Map<Integer, Double> terms, Map<Integer, Double> sum) {
    terms.forEach(
        (variable, value) -> {
          double total = sum.getOrDefault(variable, 0.0) + factor * value;
          if (Math.abs(total) <= CANCELLED * Math.abs(factor * value)) {
            sum.remove(variable);
          } else {
            sum.put(variable, total);
          }
        });
  }

  boolean isDependent(int variable) {
    return dependents.containsKey(variable);
  }

  /** Returns a variable in terms of independent ones. */
  Map<Integer, Double> expression(int variable) {
    Map<Integer, Double> expression = dependents.get(variable);
    return expression == null ? Map.of(variable, 1.0) : expression;
  }
}
