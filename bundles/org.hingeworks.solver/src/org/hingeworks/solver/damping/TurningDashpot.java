package org.hingeworks.solver.damping;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.structure.Assembler;
import org.hingeworks.solver.structure.ChordMotion;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/**
 * A dashpot that turns with its member. It resists the rates of the member's {@link ChordMotion},
 * and of any further freedoms such as warping, and so no rigid motion however stiff the member is.
 */
final class TurningDashpot implements Dashpot, Stateful {
  private static final int ENDS = 2 * ChordMotion.SIZE;

  private final ElementInstance element;
  private final double[] displacements;
  private final ChordMotion chord;
  private final Assembler.Scatter place;

  /**
   * For each of the element's freedoms: its place among those of the ends, or among the further.
   */
  private final int[] slots;

  /** The count of deformations, and the matrix on those as rows, columns and values. */
  private final int size;

  private final int[] rows;
  private final int[] columns;
  private final double[] values;

  /** The deformations and their rates: in the trial, and as committed. */
  private final double[] deformations;

  private final double[] rates;
  private final double[] committed;
  private final double[] committedRates;

  /** The deformations at the start of the analysis. */
  private final double[] first;

  private final double[] basic;
  private final double[] ends = new double[ENDS];
  private final double[] forces;

  /** Makes the dashpot from the matrix C of the unmoved member, on its element's freedoms. */
  TurningDashpot(Structure structure, ElementInstance element, double[] matrix) {
    this.element = element;
    displacements = structure.motion().displacements();
    chord = new ChordMotion(structure, element.member(), false);
    int[] freedoms = element.freedoms();
    place = structure.assembler().scatter(freedoms);
    slots = new int[freedoms.length];
    int further = 0;
    for (int i = 0; i < slots.length; i++) {
      int direction = structure.freedoms().direction(freedoms[i]);
      int end = structure.freedoms().node(freedoms[i]) == element.member().start().index() ? 0 : 1;
      slots[i] =
          direction < Freedoms.PER_NODE ? ChordMotion.SIZE * end + direction : ENDS + further++;
    }
    size = ChordMotion.SIZE + further;
    double[] reduced = reduce(matrix);
    int[] kept = significant(reduced, size);
    int count = size;
    rows = Arrays.stream(kept).map(i -> i / count).toArray();
    columns = Arrays.stream(kept).map(i -> i % count).toArray();
    values = Arrays.stream(kept).mapToDouble(i -> reduced[i]).toArray();
    deformations = new double[size];
    rates = new double[size];
    committed = new double[size];
    committedRates = new double[size];
    basic = new double[size];
    forces = new double[slots.length];
    measure();
    first = deformations.clone();
    commit();
  }

  private double[] reduce(double[] matrix) {
    double[][] units = new double[size][slots.length];
    for (int k = 0; k < size; k++) {
      chord.unitMotion(Math.min(k, ChordMotion.SIZE - 1), ends);
      for (int i = 0; i < slots.length; i++) {
        units[k][i] = k < ChordMotion.SIZE ? ofEnds(i) : ofFurther(i, k);
      }
    }
    double[] reduced = new double[size * size];
    double[] pushed = new double[slots.length];
    for (int k = 0; k < size; k++) {
      Arrays.fill(pushed, 0);
      for (int i = 0; i < matrix.length; i++) {
        pushed[i / slots.length] += matrix[i] * units[k][i % slots.length];
      }
      for (int row = 0; row < size; row++) {
        reduced[row * size + k] = Vectors.dot(units[row], pushed);
      }
    }
    return reduced;
  }

  private double ofEnds(int freedom) {
    return slots[freedom] < ENDS ? ends[slots[freedom]] : 0;
  }

  private double ofFurther(int freedom, int deformation) {
    return slots[freedom] - ENDS == deformation - ChordMotion.SIZE ? 1 : 0;
  }

  /** Returns the entries that are more than the round-off of turning the axes. */
  private static int[] significant(double[] matrix, int size) {
    return IntStream.range(0, matrix.length)
        .filter(
            i ->
                matrix[i] * matrix[i]
                    > 1e-20
                        * Math.abs(matrix[i / size * (size + 1)] * matrix[i % size * (size + 1)]))
        .toArray();
  }

  private void measure() {
    chord.measure(deformations);
    for (int i = 0; i < slots.length && size > ChordMotion.SIZE; i++) {
      if (slots[i] >= ENDS) {
        deformations[slots[i] - ChordMotion.SIZE] = displacements[element.freedoms()[i]];
      }
    }
  }

  /** Gives the forces on the element's freedoms that go with basic forces. */
  private void spread(double[] basicForces, double[] own) {
    chord.forces(basicForces, ends);
    for (int i = 0; i < slots.length; i++) {
      own[i] = slots[i] < ENDS ? ends[slots[i]] : basicForces[slots[i] - ChordMotion.SIZE];
    }
  }

  /** Returns the derivatives of the deformations by the element's freedoms, at the last measure. */
  private double[][] gradients() {
    double[][] gradients = new double[size][slots.length];
    for (int k = 0; k < size; k++) {
      double[] unit = new double[size];
      unit[k] = 1;
      spread(unit, gradients[k]);
    }
    return gradients;
  }

  /** Adds the deformations of a small motion of all freedoms. */
  private void addSmall(double[] motion, double[] sums) {
    double[][] gradients = gradients();
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < slots.length; i++) {
        sums[k] += gradients[k][i] * motion[element.freedoms()[i]];
      }
    }
  }

  /** Works out its forces in the trial state, whose rates a rule gives from the deformations. */
  void respond(Damping.Rates rule) {
    measure();
    for (int k = 0; k < size; k++) {
      rates[k] =
          rule.perChange() * (deformations[k] - committed[k]) + rule.carried() * committedRates[k];
      basic[k] = 0;
    }
    if (rule.rest().length > 0) {
      addSmall(rule.rest(), rates);
    }
    for (int i = 0; i < values.length; i++) {
      basic[rows[i]] += values[i] * rates[columns[i]];
    }
    spread(basic, forces);
  }

  /** Adds the dashpot's forces to an array over all freedoms. */
  void addForces(double[] all) {
    int[] freedoms = element.freedoms();
    for (int i = 0; i < forces.length; i++) {
      all[freedoms[i]] += forces[i];
    }
  }

  @Override
  public ElementInstance element() {
    return element;
  }

  @Override
  public double force(int index, double[] velocities) {
    return forces[index];
  }

  @Override
  public double power(double[] motion) {
    double[] small = new double[size];
    addSmall(motion, small);
    return square(small);
  }

  /** Returns d' C d for the deformations d since the analysis began, which may be large. */
  double powerOfDeformation() {
    double[] since = committed.clone();
    Vectors.addScaled(-1, first, since);
    return square(since);
  }

  private double square(double[] d) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += d[rows[i]] * values[i] * d[columns[i]];
    }
    return sum;
  }

  @Override
  public void addTo(double factor, SparseMatrix matrix) {
    measure();
    double[][] gradients = gradients();
    double[] local = new double[slots.length * slots.length];
    for (int k = 0; k < values.length; k++) {
      double[] right = gradients[columns[k]];
      for (int i = 0; i < slots.length; i++) {
        double left = factor * values[k] * gradients[rows[k]][i];
        for (int j = 0; j < slots.length && left != 0; j++) {
          local[i * slots.length + j] += left * right[j];
        }
      }
    }
    place.add(local, matrix);
  }

  void commit() {
    Vectors.copy(deformations, committed);
    Vectors.copy(rates, committedRates);
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(committed);
    stream.transfer(committedRates);
    stream.transfer(first);
  }
}
