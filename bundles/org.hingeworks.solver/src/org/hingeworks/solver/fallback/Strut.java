package org.hingeworks.solver.fallback;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/**
 * A run of elements that meet nothing else between its two ends, such as a divided brace. It tells
 * whether it is stable by itself, with its ends held.
 */
final class Strut {
  /**
   * Below this share of its Euler load between pins, pi^2 EI / L^2, it is taken as stable. One that
   * yields below that has a slenderness L / r under about 35.
   */
  private static final double SAFE = 0.2;

  private final List<ElementInstance> elements;
  private final double safeCompression;
  private final double[] stationForces;

  /**
   * For each element and each of its freedoms: the row in the strut's matrix, or -1 if it is held.
   */
  private final int[][] rows;

  private final double[] masses;
  private final int width;

  /** The upper band of the symmetric stiffness: entry (i, j) is at i * width + j - i. */
  private final double[] band;

  /**
   * Makes a strut of elements in their order along it.
   *
   * @param own tells the freedoms that move nothing but these elements
   */
  Strut(Structure structure, List<ElementInstance> elements, IntPredicate own) {
    this.elements = elements;
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    rows = new int[elements.size()][];
    int widest = 1;
    for (int p = 0; p < rows.length; p++) {
      rows[p] =
          Arrays.stream(elements.get(p).freedoms())
              .map(i -> own.test(i) ? numbers.computeIfAbsent(i, key -> numbers.size()) : -1)
              .toArray();
      int first = Arrays.stream(rows[p]).filter(row -> row >= 0).min().orElse(numbers.size());
      widest = Math.max(widest, numbers.size() - first);
    }
    width = widest;
    band = new double[numbers.size() * width];
    masses = numbers.keySet().stream().mapToDouble(i -> structure.inertia().masses()[i]).toArray();
    stationForces = new double[Capability.Stations.VALUES * middle().stations().length];
    safeCompression = stationForces.length == 0 ? 0 : SAFE * eulerLoad(elements);
  }

  private static double eulerLoad(List<ElementInstance> elements) {
    double length =
        elements.stream().mapToDouble(element -> element.span().to() - element.span().from()).sum();
    double bending =
        elements.stream()
            .flatMap(element -> element.member().design().stretches().stream())
            .map(Stretch::section)
            .mapToDouble(
                section ->
                    section.material().modulus()
                        * Math.min(section.constants().inertiaY(), section.constants().inertiaZ()))
            .min()
            .orElse(0);
    return Math.PI * Math.PI * bending / (length * length);
  }

  private ElementInstance middle() {
    return elements.get(elements.size() / 2);
  }

  /** Returns whether the strut can buckle between its ends, without taking anything to soften. */
  boolean canBuckle() {
    return safeCompression > 0
        && Double.isFinite(safeCompression)
        && band.length > 0
        && elements.stream().anyMatch(ElementInstance::isSecondOrder)
        && elements.stream()
            .flatMap(element -> element.member().design().stretches().stream())
            .noneMatch(stretch -> stretch.section().softens());
  }

  /**
   * Returns whether K + 4 M / dt^2 of the trial state has a negative pivot. The strut then stands
   * straight above its buckling load, and has too little mass to show that within the time step.
   */
  boolean isUnstable(double step) {
    middle().stationForces(stationForces, 0);
    if (-stationForces[0] < safeCompression
        || !elements.stream().allMatch(ElementInstance::isPresent)) {
      return false;
    }
    assemble(4 / (step * step));
    for (int i = 0; i < masses.length; i++) {
      double pivot = band[i * width];
      if (pivot < 0) {
        return true;
      }
      for (int j = 1; j < Math.min(width, masses.length - i) && pivot > 0; j++) {
        double ratio = band[i * width + j] / pivot;
        for (int k = j; k < width; k++) {
          band[(i + j) * width + k - j] -= ratio * band[i * width + k];
        }
      }
    }
    return false;
  }

  private void assemble(double perMass) {
    Arrays.fill(band, 0);
    for (int i = 0; i < masses.length; i++) {
      band[i * width] = perMass * masses[i];
    }
    for (int p = 0; p < rows.length; p++) {
      elements.get(p).findTangent();
      double[] stiffness = elements.get(p).stiffness();
      int[] row = rows[p];
      for (int i = 0; i < row.length; i++) {
        for (int j = 0; j < row.length && row[i] >= 0; j++) {
          if (row[j] >= row[i]) {
            band[row[i] * width + row[j] - row[i]] +=
                (stiffness[i * row.length + j] + stiffness[j * row.length + i]) / 2;
          }
        }
      }
    }
  }
}
