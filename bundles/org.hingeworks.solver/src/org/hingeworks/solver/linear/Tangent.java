package org.hingeworks.solver.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.Consumer;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.Elimination;
import org.hingeworks.numerics.sparse.SparseFactor;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.numerics.sparse.SparsePattern;
import org.hingeworks.solver.structure.Constraints;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/** The matrix of the iteration with its factors, and the scales by which forces are compared. */
public final class Tangent {
  /** Below this asymmetry the symmetric part converges as well, at half the cost. */
  private static final double NEARLY_SYMMETRIC = 2e-2;

  /** A nanosecond squared: the stiffness is then nothing beside any mass, and holds the rest. */
  private static final double INSTANT = 1e-18;

  private final Structure structure;
  private final SparseMatrix matrix;
  private final SparseFactor factor;
  private final double[] scales;
  private final double[] freedomScales;

  /** The freedoms that have next to no stiffness at rest. */
  private final BitSet limp = new BitSet();

  private final double operations;
  private final long entries;
  private final IncompleteFactorisation incomplete;
  private boolean isIncomplete;
  private boolean symmetric;

  /** Forms and factors the stiffness of the unloaded structure. */
  public Tangent(Structure structure) {
    this.structure = structure;
    SparsePattern pattern = structure.assembler().pattern();
    Elimination plan = new Elimination(pattern);
    operations = plan.factorOperations();
    entries = plan.factorEntries();
    matrix = new SparseMatrix(pattern);
    factor = new SparseFactor(plan, structure.workers());
    structure.evaluate();
    structure.tangent(new double[structure.freedoms().size()], matrix);
    freedomScales = freedomScales(structure, limp);
    scales = new double[pattern.size()];
    Constraints constraints = structure.constraints();
    Arrays.setAll(
        scales, i -> Math.max(matrix().diagonal(i), freedomScale(constraints.freedomOf(i))));
    incomplete = new IncompleteFactorisation(plan, matrix, factor, scales);
    factor(true);
  }

  /**
   * Returns the initial stiffness of each freedom by itself. One that has none gets a millionth of
   * its node's stiffness in translation, in its own dimension.
   */
  private static double[] freedomScales(Structure structure, BitSet limp) {
    Freedoms freedoms = structure.freedoms();
    double[] own = new double[freedoms.size()];
    double[] ofNode = new double[structure.points().size()];
    double length = 0;
    for (ElementInstance instance : structure.elements()) {
      int[] indices = instance.freedoms();
      for (int i = 0; i < indices.length; i++) {
        own[indices[i]] += instance.stiffness()[i * indices.length + i];
      }
      length += instance.member().design().length() / structure.elements().size();
    }

    for (int i = 0; i < own.length; i++) {
      if (freedoms.direction(i) < 3 && own[i] > 0) {
        ofNode[freedoms.node(i)] = Math.max(ofNode[freedoms.node(i)], own[i]);
      }
    }
    length = length > 0 ? length : structure.model().size();
    double least = Arrays.stream(ofNode).filter(k -> k > 0).min().orElse(1);
    for (int i = 0; i < own.length; i++) {
      double translation = Math.max(least, ofNode[freedoms.node(i)]);
      double lever =
          freedoms.direction(i) < 3 ? 1 : Math.pow(length / 10, freedoms.direction(i) / 3);
      limp.set(i, own[i] < 1e-6 * translation * lever * lever);
      own[i] = Math.max(own[i], 1e-6 * translation * lever * lever);
    }
    return own;
  }

  /** Factors the stiffness of the members that are there. What only the others move is held. */
  public void factorAtRest() {
    structure.evaluate();
    assemble(new double[freedomScales.length]);
    BitSet idle = new BitSet();
    structure.elements().stream()
        .filter(instance -> !instance.isPresent())
        .forEach(instance -> Arrays.stream(instance.freedoms()).forEach(idle::set));
    structure.elements().stream()
        .filter(ElementInstance::isPresent)
        .forEach(instance -> Arrays.stream(instance.freedoms()).forEach(idle::clear));
    idle.stream()
        .forEach(
            i -> structure.assembler().scatter(i).add(new double[] {freedomScales[i]}, matrix));
    factor(true);
  }

  /** Returns the live matrix. */
  public SparseMatrix matrix() {
    return matrix;
  }

  /** Returns the live usual stiffness of each equation. */
  public double[] scales() {
    return scales;
  }

  public double freedomScale(int freedom) {
    return freedomScales[freedom];
  }

  /** Returns the energy that a unit force on a freedom stands for: none if it has no stiffness. */
  public double freedomFlexibility(int freedom) {
    return limp.get(freedom) ? 0 : 1 / freedomScales[freedom];
  }

  /** Sets the matrix to the structure's tangent at its last evaluation. */
  public void assemble(double[] unbalance) {
    structure.tangent(unbalance, matrix);
  }

  /** Factors the matrix, or its symmetric part if that is asked for or will do. */
  public void factor(boolean symmetricPart) {
    symmetric = symmetricPart || matrix.asymmetry(scales) < NEARLY_SYMMETRIC;
    factor.factor(matrix, symmetric, scales);
    isIncomplete = false;
  }

  /** Lets solutions with the last factors be a little off, if that makes them much faster. */
  public void useIncompleteFactors() {
    isIncomplete = incomplete.attempt();
  }

  /** Solves with the last factors. The two arrays may be the same. */
  public void solve(double[] forces, double[] motion) {
    if (isIncomplete) {
      incomplete.thin.solve(forces, motion);
    } else {
      factor.solve(forces, motion);
    }
  }

  /** Replaces the factors by those of a mass, which may be singular. */
  public void factorMass(SparseMatrix mass) {
    factorMass(mass, 1, none -> {});
  }

  /**
   * Replaces the factors by those of a matrix in which all that has mass is held.
   *
   * @param holding the share of its usual stiffness that each equation gets besides
   * @param terms adds the matrix of what has no mass
   */
  public void factorMass(SparseMatrix mass, double holding, Consumer<SparseMatrix> terms) {
    Vectors.copy(mass.values(), matrix.values());
    Vectors.scale(1 / INSTANT, matrix.values());
    for (int i = 0; i < scales.length; i++) {
      matrix.add(i, i, holding * scales[i] + 1e-10 * matrix.diagonal(i));
    }
    terms.accept(matrix);
    factor(true);
  }

  /** Solves M a = r in place, with the factors of a mass. */
  public void solveMass(double[] forces) {
    solve(forces, forces);
    Vectors.scale(1 / INSTANT, forces);
  }

  public int negativePivots() {
    return factor.negativePivots();
  }

  /**
   * Returns whether the factored matrix has no negative stiffness. The pivots of an unsymmetric
   * one, as with friction, give only the sign of its determinant, so its softest mode settles a
   * pair.
   */
  public boolean isStable() {
    int negative = negativePivots();
    return negative == 0 || !symmetric && negative % 2 == 0 && softest().stiffness() > 0;
  }

  /** Estimates from operation counts how many iterations cost as much as a new factorization. */
  public double costInIterations() {
    double elements = structure.elements().size();
    return (operations / 2 + 20_000 * elements) / (4 * entries + 3_000 * elements);
  }

  /**
   * Returns the freedom that moves most in the softest mode of the factored matrix, by inverse
   * iteration, with the mode's stiffness as a share of the scales.
   */
  public Softest softest() {
    Random random = new Random(1);
    double[] mode = new double[scales.length];
    double[] forces = new double[scales.length];
    Arrays.setAll(mode, i -> (random.nextDouble() - 0.5) / Math.sqrt(scales[i]));
    for (int pass = 0; pass < 4; pass++) {
      Arrays.setAll(forces, i -> scales[i] * mode[i]);
      solve(forces, mode);
      Arrays.setAll(forces, i -> Math.sqrt(scales[i]) * mode[i]);
      Vectors.scale(1 / Math.sqrt(Vectors.dot(forces, forces)), mode);
    }
    int freedom = structure.constraints().freedomOf(Vectors.largest(forces));
    matrix.multiply(mode, forces);
    return new Softest(freedom, Vectors.dot(mode, forces));
  }

  /** Where a structure gives way most easily. */
  public record Softest(int freedom, double stiffness) {}
}
