package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.numerics.sparse.SparsePattern;

/** Adds matrices on freedoms into matrices on equations, through the constraints. */
public final class Assembler {
  private final Constraints constraints;
  private final SparsePattern pattern;

  /** Plans the matrix for the groups of freedoms that may be coupled. */
  Assembler(Constraints constraints, int freedoms, List<int[]> groups) {
    this.constraints = constraints;
    List<int[]> coupled = new ArrayList<>();
    groups.forEach(group -> coupled.add(equationsOf(group)));
    for (int i = 0; i < freedoms; i++) {
      if (constraints.starts[i + 1] - constraints.starts[i] > 1) {
        coupled.add(equationsOf(new int[] {i}));
      }
    }
    pattern = new SparsePattern(constraints.size(), coupled);
  }

  private int[] equationsOf(int[] freedoms) {
    int count = 0;
    for (int freedom : freedoms) {
      count += constraints.starts[freedom + 1] - constraints.starts[freedom];
    }
    int[] equations = new int[count];
    count = 0;
    for (int freedom : freedoms) {
      for (int t = constraints.starts[freedom]; t < constraints.starts[freedom + 1]; t++) {
        equations[count++] = constraints.equations[t];
      }
    }
    return equations;
  }

  public SparsePattern pattern() {
    return pattern;
  }

  /** Works out once where a matrix on some freedoms goes. */
  public Scatter scatter(int... freedoms) {
    return new Scatter(freedoms);
  }

  /** The places of one small matrix. */
  public final class Scatter {
    private final int width;
    private final int[] locals;
    private final int[] terms;
    private final int[] places;

    private Scatter(int[] freedoms) {
      width = freedoms.length;
      int[] equations = equationsOf(freedoms);
      locals = new int[equations.length];
      terms = new int[equations.length];
      int count = 0;
      for (int i = 0; i < width; i++) {
        for (int t = constraints.starts[freedoms[i]];
            t < constraints.starts[freedoms[i] + 1];
            t++) {
          locals[count] = i;
          terms[count++] = t;
        }
      }
      places = new int[count * count];
      for (int i = 0; i < places.length; i++) {
        places[i] = pattern.indexOf(equations[i / count], equations[i % count]);
      }
    }

    /** Adds {@code transpose(T) local T}. */
    public void add(double[] local, SparseMatrix matrix) {
      double[] values = matrix.values();
      double[] factors = constraints.factors;
      int at = 0;
      for (int a = 0; a < terms.length; a++) {
        int row = locals[a] * width;
        double factor = factors[terms[a]];
        for (int b = 0; b < terms.length; b++) {
          values[places[at++]] += factor * factors[terms[b]] * local[row + locals[b]];
        }
      }
    }
  }
}
