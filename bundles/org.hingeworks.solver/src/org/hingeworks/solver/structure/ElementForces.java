package org.hingeworks.solver.structure;

import java.util.Arrays;

/** The forces of all elements in one array, so that sums over them run straight through memory. */
public final class ElementForces {
  private final int[] starts;
  private final int[] freedoms;
  private final double[] forces;

  ElementForces(ElementInstance[] elements) {
    starts = new int[elements.length + 1];
    for (int p = 0; p < elements.length; p++) {
      starts[p + 1] = starts[p] + elements[p].freedoms().length;
    }
    freedoms = new int[starts[elements.length]];
    for (int p = 0; p < elements.length; p++) {
      System.arraycopy(elements[p].freedoms(), 0, freedoms, starts[p], starts[p + 1] - starts[p]);
    }
    forces = new double[freedoms.length];
  }

  void set(int element, double[] own) {
    System.arraycopy(own, 0, forces, starts[element], own.length);
  }

  /** Returns where one of an element's forces stands. */
  public int indexOf(int element, int force) {
    return starts[element] + force;
  }

  public double get(int index) {
    return forces[index];
  }

  /** Gives the sum on each freedom. */
  void sum(double[] sums) {
    Arrays.fill(sums, 0);
    for (int i = 0; i < forces.length; i++) {
      sums[freedoms[i]] += forces[i];
    }
  }

  /** Returns the sum of their squares, each times the weight of its freedom. */
  public double squares(double[] weights) {
    double sum = 0;
    for (int i = 0; i < forces.length; i++) {
      sum += forces[i] * forces[i] * weights[freedoms[i]];
    }
    return sum;
  }
}
