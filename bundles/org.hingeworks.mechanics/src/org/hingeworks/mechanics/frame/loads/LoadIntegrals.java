package org.hingeworks.mechanics.frame.loads;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.numerics.Vec3;

/** Integrals of an element's span loads times influence lines, as global vectors. */
public final class LoadIntegrals {
  /** The live integrals under the present factors of the load cases. */
  public final Vec3[] sums;

  private final int[] cases;
  private final double[][] byCase;
  private final Vec3 work = new Vec3();

  /**
   * Sums, case by case, the integrals that a function gives for each load without its direction.
   */
  public LoadIntegrals(List<SpanLoad> loads, int count, Function<SpanLoad, double[]> integrals) {
    sums = new Vec3[count];
    Arrays.setAll(sums, i -> new Vec3());
    Map<Integer, double[]> units = new TreeMap<>();
    for (SpanLoad load : loads) {
      double[] sum = units.computeIfAbsent(load.loadCase(), c -> new double[3 * count]);
      double[] values = integrals.apply(load);
      for (int i = 0; i < sum.length; i++) {
        sum[i] += values[i / 3] * load.direction().get(i % 3);
      }
    }
    cases = units.keySet().stream().mapToInt(Integer::intValue).toArray();
    byCase = units.values().toArray(new double[0][]);
  }

  boolean isEmpty() {
    return cases.length == 0;
  }

  public void scale(double[] factors) {
    for (int i = 0; i < sums.length; i++) {
      sums[i].set(0, 0, 0);
      for (int c = 0; c < cases.length; c++) {
        sums[i].add(factors[cases[c]], work.load(byCase[c], 3 * i));
      }
    }
  }
}
