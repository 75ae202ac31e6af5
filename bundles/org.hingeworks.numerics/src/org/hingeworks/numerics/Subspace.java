package org.hingeworks.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.hingeworks.numerics.dense.Vectors;

/**
 * A basis that is orthonormal in M, improved by Rayleigh-Ritz steps on A = inverse(K) M. A is
 * self-adjoint in M, and its eigenvalues are 1 / lambda.
 */
final class Subspace {
  private final int size;
  private final Eigenpairs.Operator flexibility;
  private final Eigenpairs.Operator mass;
  private double[][] basis = {};
  private double[][] massBasis = {};
  private double[][] images;
  private double[] inverseRoots = {};

  Subspace(int size, int dimension, Eigenpairs.Operator flexibility, Eigenpairs.Operator mass) {
    this.size = size;
    this.flexibility = flexibility;
    this.mass = mass;
    Random random = new Random(1);
    images = new double[Math.min(dimension, size)][size];
    for (double[] start : images) {
      Arrays.setAll(start, i -> random.nextDouble() - 0.5);
    }
  }

  /**
   * Makes one iteration: the last images become the basis, and that turns into Ritz vectors and
   * their images.
   */
  void iterate() {
    orthonormalize();
    int n = basis.length;
    images = new double[n][size];
    if (n == 0) {
      return;
    }
    DMatrixRMaj projected = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      flexibility.apply(massBasis[i], images[i]);
      for (int j = 0; j <= i; j++) {
        projected.set(i, j, Vectors.dot(images[i], massBasis[j]));
        projected.set(j, i, projected.get(i, j));
      }
    }
    var eigen = DecompositionFactory_DDRM.eig(n, true, true);
    if (!eigen.decompose(projected)) {
      throw new IllegalStateException("The projected eigenproblem has no solution");
    }
    int[] order = sorted(n, i -> -Math.abs(eigen.getEigenvalue(i).real));
    double[][] weights = new double[n][];
    inverseRoots = new double[n];
    for (int i = 0; i < n; i++) {
      inverseRoots[i] = eigen.getEigenvalue(order[i]).real;
      weights[i] = eigen.getEigenVector(order[i]).data;
    }
    basis = combine(weights, basis);
    images = combine(weights, images);
  }

  /** Gram-Schmidt, twice over. A vector is dropped when M leaves nothing new of it. */
  private void orthonormalize() {
    List<double[]> kept = new ArrayList<>();
    List<double[]> keptMass = new ArrayList<>();
    for (double[] vector : images) {
      double[] massVector = new double[size];
      mass.apply(vector, massVector);
      double before = Vectors.dot(vector, massVector);
      for (int j = 0; j < 2 * kept.size(); j++) {
        int other = j % kept.size();
        Vectors.addScaled(-Vectors.dot(vector, keptMass.get(other)), kept.get(other), vector);
      }
      mass.apply(vector, massVector);
      double after = Vectors.dot(vector, massVector);
      if (after > 1e-15 * before) {
        Vectors.scale(1 / Math.sqrt(after), vector);
        Vectors.scale(1 / Math.sqrt(after), massVector);
        kept.add(vector);
        keptMass.add(massVector);
      }
    }
    basis = kept.toArray(new double[0][]);
    massBasis = keptMass.toArray(new double[0][]);
  }

  private double[][] combine(double[][] weights, double[][] vectors) {
    double[][] result = new double[vectors.length][size];
    for (int i = 0; i < vectors.length; i++) {
      for (int j = 0; j < vectors.length; j++) {
        Vectors.addScaled(weights[i][j], vectors[j], result[i]);
      }
    }
    return result;
  }

  int countWithRepeats(int wanted) {
    int count = Math.min(wanted, basis.length);
    while (count > 0
        && count < basis.length
        && Math.abs(inverseRoots[count] / inverseRoots[count - 1] - 1) < Eigenpairs.REPEATED) {
      count++;
    }
    return count;
  }

  /** Tests |A x - x / lambda| in the norm of M, down to the rounding of the largest root. */
  boolean hasConverged(int count, double tolerance) {
    double[] residual = new double[size];
    double[] massResidual = new double[size];
    for (int i = count - 1; i >= 0; i--) {
      Vectors.copy(images[i], residual);
      Vectors.addScaled(-inverseRoots[i], basis[i], residual);
      mass.apply(residual, massResidual);
      double allowed = tolerance * (Math.abs(inverseRoots[i]) + 1e-3 * Math.abs(inverseRoots[0]));
      if (!(Vectors.dot(residual, massResidual) <= allowed * allowed)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the images, since they alone have the right values at massless freedoms. */
  Eigenpairs pairs(int count) {
    int[] order = sorted(count, i -> 1 / inverseRoots[i]);
    double[] values = new double[count];
    double[][] vectors = new double[count][];
    for (int i = 0; i < count; i++) {
      values[i] = 1 / inverseRoots[order[i]];
      vectors[i] = images[order[i]].clone();
      Vectors.scale(values[i], vectors[i]);
    }
    return new Eigenpairs(values, vectors);
  }

  private static int[] sorted(int count, IntToDoubleFunction key) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
