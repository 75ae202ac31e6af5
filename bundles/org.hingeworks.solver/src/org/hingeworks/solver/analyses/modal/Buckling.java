package org.hingeworks.solver.analyses.modal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.numerics.Eigenpairs;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.integrator.LoadControl;
import org.hingeworks.solver.linear.Linearisation;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/**
 * Linear buckling about a committed state: the factors f for which K + f Kg is singular. Kg is the
 * change of the tangent when the elements take the stresses of the loads without moving.
 */
public final class Buckling {
  /** The loads are probed at a factor that moves the frame by this share of its size. */
  private static final double SMALL = 1e-7;

  private final Structure structure;
  private final Tangent tangent;
  private final LoadControl loading;
  private final double[] atRest;
  private final SparseMatrix stiffness;
  private final SparseMatrix softening;
  private final double[] motion;
  private final double probe;
  private final double[] change;
  private final boolean hasSenses;

  private final Optional<String> assumptions;

  /**
   * How much the loads stretch the one-way bars that are engaged, or minus infinity if unstable.
   */
  private final double engagement;

  /** Linearises in the sense of sway in which the loads bear most on the bars that act one way. */
  public static Buckling of(Structure structure, Tangent tangent, double[] pattern) {
    Buckling forth = new Buckling(structure, tangent, pattern, 1);
    if (!forth.hasSenses) {
      return forth;
    }
    Buckling back = new Buckling(structure, tangent, pattern, -1);
    return back.engagement > forth.engagement + 1e-6 * Math.abs(back.engagement)
        ? back
        : new Buckling(structure, tangent, pattern, 1);
  }

  private Buckling(Structure structure, Tangent tangent, double[] pattern, int sense) {
    this.structure = structure;
    this.tangent = tangent;
    Linearisation linear = new Linearisation(structure, tangent, true, sense);
    loading = new LoadControl(structure, pattern);
    atRest = new double[structure.freedoms().size()];
    motion = new double[atRest.length];
    change = new double[structure.constraints().size()];
    structure.unbalance(atRest);
    stiffness = tangent.matrix().symmetricPart();
    assumptions = linear.assumptions();
    hasSenses = linear.bars().exist();
    boolean stable = linear.isStable();
    respond(SMALL);
    engagement = stable ? linear.bars().loading(change) : Double.NEGATIVE_INFINITY;
    double largest = Math.abs(motion[Vectors.largest(motion)]);
    probe = largest == 0 ? SMALL : SMALL * SMALL * structure.model().size() / largest;
    double[] unbalance = respond(probe);
    linear.settle();
    for (ElementInstance element : structure.elements()) {
      element.addProduct(-1, element.stiffness(), motion, unbalance);
      element.stress(motion);
    }
    tangent.assemble(unbalance);
    softening = tangent.matrix().symmetricPart();
    Arrays.setAll(softening.values(), i -> (stiffness.values()[i] - softening.values()[i]) / probe);
    structure.revert();
  }

  /** Finds the linear motion under a factor, and returns the unbalance before that motion. */
  private double[] respond(double factor) {
    loading.apply(factor);
    structure.evaluate();
    double[] unbalance = new double[atRest.length];
    structure.unbalance(unbalance);
    Arrays.setAll(motion, i -> unbalance[i] - atRest[i]);
    structure.constraints().reduce(motion, change);
    tangent.solve(change, change);
    structure.constraints().expand(change, motion);
    return unbalance;
  }

  /**
   * Returns whether a factor is so small that the probe itself must have changed a material's
   * slope.
   */
  public boolean isSpurious(double factor) {
    return factor < 100 * probe;
  }

  /** Returns whether the frame is stable before the loads act. */
  public boolean isStable() {
    return engagement > Double.NEGATIVE_INFINITY;
  }

  /** Returns a line for the summary on what was assumed, if any member is not linear anyway. */
  public Optional<String> assumptions() {
    return assumptions;
  }

  /** Returns the compression in each element for a unit factor. */
  public double[] compressions() {
    return structure.elements().stream()
        .mapToDouble(
            element -> {
              double[] forces = new double[atRest.length];
              element.addProduct(1, element.stiffness(), motion, forces);
              int first = Freedoms.PER_NODE * element.span().startNode();
              return new Vector3(forces[first], forces[first + 1], forces[first + 2])
                      .dot(element.member().design().axes().x())
                  / probe;
            })
        .toArray();
  }

  /** Returns the lowest positive factors with their shapes; fewer if there are not that many. */
  public Eigenpairs lowest(int wanted) {
    int size = structure.constraints().size();
    double[] work = new double[size];
    // With K as the mass, this makes the iteration one on inverse(K) times the softening.
    Eigenpairs.Operator flexibility =
        (forces, result) -> {
          tangent.solve(forces, work);
          softening.multiply(work, result);
          tangent.solve(result, result);
        };
    Eigenpairs found = new Eigenpairs(new double[0], new double[0][]);
    for (int asked = 2 * wanted;
        asked <= 32 * wanted && found.values().length < wanted;
        asked *= 4) {
      Eigenpairs all =
          Eigenpairs.lowest(asked, size, flexibility, stiffness::multiply).orElse(found);
      double least = Arrays.stream(all.values()).map(Math::abs).min().orElse(0);
      int[] kept =
          IntStream.range(0, all.values().length)
              .filter(
                  i -> all.values()[i] > 0 && all.values()[i] < Math.min(1e5 * least, 1e12 * probe))
              .limit(wanted)
              .toArray();
      found =
          new Eigenpairs(
              Arrays.stream(kept).mapToDouble(i -> all.values()[i]).toArray(),
              Arrays.stream(kept).mapToObj(i -> all.vectors()[i]).toArray(double[][]::new));
    }
    return found;
  }
}
