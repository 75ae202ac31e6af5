package org.hingeworks.library.frames.hinges;

import org.hingeworks.mechanics.formulation.BackForce;

/** Back forces that are a constant matrix times the deformations. */
public abstract class LinearBackForce implements BackForce {
  private double[] slopes = {};
  private int size;

  /** Writes the matrix of the back forces by rows, from the arguments of {@link #prepare}. */
  abstract void fill(double[] relief, int entries, double[] matrix);

  @Override
  public final void prepare(double[] relief, int newSize) {
    size = newSize;
    slopes = new double[size * size];
    fill(relief, size, slopes);
  }

  @Override
  public final void relieve(
      double[] deformation, double[] committed, double elapsed, double[] demand) {
    for (int column = 0; column < size; column++) {
      for (int row = 0; deformation[column] != 0 && row < size; row++) {
        demand[row] -= slopes[row * size + column] * deformation[column];
      }
    }
  }

  @Override
  public final double slope(int force, int deformation) {
    return slopes[force * size + deformation];
  }
}
