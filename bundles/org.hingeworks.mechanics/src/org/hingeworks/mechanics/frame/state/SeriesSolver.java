package org.hingeworks.mechanics.frame.state;

import static org.hingeworks.mechanics.frame.basic.Basic.SIZE;
import static org.hingeworks.mechanics.frame.basic.Basic.U;
import static org.hingeworks.mechanics.frame.basic.Basic.YI;
import static org.hingeworks.mechanics.frame.basic.Basic.ZI;
import static org.hingeworks.mechanics.frame.basic.Basic.rowProduct;

import java.util.Arrays;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.basic.BasicInverse;
import org.hingeworks.mechanics.frame.ends.EndCompliance;
import org.hingeworks.mechanics.frame.ends.EndSpring;
import org.hingeworks.mechanics.frame.sections.FibreSections;
import org.hingeworks.numerics.SharedArrays;
import org.hingeworks.numerics.dense.Vectors;

/**
 * Newton's method with a line search for a {@link SeriesSystem}. Sections and springs are condensed
 * into a compliance C, which leaves (I + C Ke) d(elastic) = gap (Shugyo 2001, Eq. 26).
 */
final class SeriesSolver {
  private static final int MOST_ITERATIONS = 30;
  private static final int MOST_SEARCHES = 30;
  private static final int MOST_DESCENTS = 300;

  /** Beside concrete, Newton's method is given up after this many steps without a new best. */
  private static final int PATIENCE = 4;

  /** Each further attempt takes this many stages. All but the first descend. */
  private static final int[] STAGES = {4, 1, 32};

  /** A deformation of this size, as a strain or an angle, is rounding. */
  private static final double ROUNDING = 1e-15;

  /** A custom body may iterate too, and so knows its forces to this share of its deformations. */
  private static final double BODY_ROUNDING = 1e-10;

  /** A custom body's step is at most this many times its deformation and its error together. */
  private static final double REACH = 30;

  private final SeriesSystem series;
  private final FibreSections sections;
  private final int size;
  private final BasicInverse jacobian;
  private final double[] typical;
  private final double[] inverseTypical;
  private final double noise;
  private final double[] elastic = new double[SIZE * SIZE];
  private final double[] compliance = new double[SIZE * SIZE];
  private final double[] gap = new double[SIZE];
  private final double[] step = new double[SIZE];
  private final double[] forceStep = new double[SIZE];
  private final double[] origin = new double[SIZE];
  private final double[] target = new double[SIZE];

  /** Whether the body may yield, and so needs fresh factors and a place in the line search. */
  private final boolean bodyYields;

  /** Room for that body's transposed tangent, and for its trials in the line search. */
  private final double[] columns;

  private final double[] probe;
  private final double[] probeForces;
  private double bodySlope;
  private boolean searchesBody;
  private boolean factored;
  private boolean startsStep;

  SeriesSolver(SeriesSystem series, double length) {
    this.series = series;
    sections = series.sections;
    size = series.elastic.size();
    bodyYields = series.isCustom();
    columns = bodyYields ? new double[SIZE * SIZE] : elastic;
    probe = bodyYields ? new double[SIZE] : Basic.ZERO;
    probeForces = bodyYields ? new double[SIZE] : Basic.ZERO;
    jacobian = new BasicInverse(size);
    double[] stiffnesses = new double[SIZE];
    double[] inverses = new double[SIZE];
    for (int i = 0; i < size; i++) {
      stiffnesses[i] = series.elastic.typicalStiffness(i);
      inverses[i] = 1 / stiffnesses[i];
    }
    typical = SharedArrays.of(stiffnesses);
    inverseTypical = SharedArrays.of(inverses);
    noise = ROUNDING * ROUNDING * (typical[U] * length * length + typical[YI] + typical[ZI]);
  }

  /** Drops the factors, after a change in which sections are active. */
  void forget() {
    factored = false;
    startsStep = false;
  }

  void committed(boolean sectionsChanged) {
    factored &= !sectionsChanged;
    startsStep = true;
  }

  /**
   * Iterates from the last trial. If that fails, closes in from the committed state in stages.
   * Where softening fibres leave no state nearby, Newton's method wanders. Without their negative
   * slopes every step lowers the energy, and so finds the state to which the beam snaps.
   */
  boolean solve(double[] v, double tolerance) {
    boolean solved = iterate(v, tolerance, MOST_ITERATIONS);
    for (int attempt = sections.isDuctile() ? 0 : 1;
        !solved && attempt < STAGES.length;
        attempt++) {
      series.revert();
      sections.ignoreSoftening(attempt > 0);
      series.body.forces(series.bodyPart, series.forces);
      measure(v);
      Vectors.copy(gap, origin);
      solved = true;
      for (int left = STAGES[attempt] - 1; solved && left >= 0; left--) {
        Vectors.copy(v, target);
        Vectors.addScaled(-(double) left / STAGES[attempt], origin, target);
        solved = iterate(target, tolerance, attempt > 0 ? MOST_DESCENTS : MOST_ITERATIONS);
      }
      sections.ignoreSoftening(false);
      forget();
    }
    return solved;
  }

  private boolean iterate(double[] v, double tolerance, int most) {
    series.body.forces(series.bodyPart, series.forces);
    double error = measure(v);
    int patience = most == MOST_DESCENTS || sections.isDuctile() ? most : PATIENCE;
    double best = Double.POSITIVE_INFINITY;
    for (int iteration = 0, last = patience; iteration < Math.min(most, last); iteration++) {
      findStep(v, iteration > 0);
      advance(iteration > 0, iteration > 3 ? shareToCorner() : 1, error);
      boolean spreads = sections.activate(series.forces);
      error = measure(v);
      if (!spreads && error <= allowed(tolerance)) {
        return true;
      }
      if (!Double.isFinite(error)) {
        return false;
      }
      if (spreads || error < best / 2) {
        best = error;
        last = iteration + 1 + patience;
      }
    }
    return false;
  }

  /** Returns the energy of the residuals at which the iteration ends. */
  private double allowed(double tolerance) {
    double allowed = tolerance * tolerance * Basic.squares(inverseTypical, series.forces) + noise;
    return bodyYields
        ? allowed + BODY_ROUNDING * BODY_ROUNDING * Basic.squares(typical, series.bodyPart)
        : allowed;
  }

  private void findStep(double[] v, boolean renews) {
    if (renews || !factored || bodyYields) {
      linearize();
    }
    aim();
    if (startsStep && sections.prune()) {
      measure(v);
      linearize();
      startsStep = false;
      aim();
    }
    startsStep = false;
  }

  /** Finds the gap in compatibility and the parts' residuals. Returns their energy. */
  private double measure(double[] v) {
    Basic.subtract(v, series.bodyPart, gap);
    Basic.subtract(gap, sections.plastic, gap);
    EndCompliance joints = series.joints;
    if (joints != null) {
      joints.measure(series.forces, gap);
    }
    double energy = 0;
    for (int k = 0; k < sections.activeCount; k++) {
      energy += sections.active[k].measure(series.forces, gap);
    }
    for (EndSpring spring : series.springs) {
      energy += spring.measure(series.forces, gap);
    }
    return energy + Basic.squares(typical, gap);
  }

  private void linearize() {
    series.body.tangent(elastic);
    Arrays.fill(compliance, 0);
    EndCompliance joints = series.joints;
    if (joints != null) {
      Vectors.copy(joints.matrix, compliance);
    }
    for (int k = 0; k < sections.activeCount; k++) {
      sections.active[k].addCompliance(compliance);
    }
    double[] matrix = jacobian.matrix;
    // The elastic beam's tangent is symmetric, so its rows stand for its columns.
    for (int i = 0; bodyYields && i < columns.length; i++) {
      columns[i] = elastic[i % SIZE * SIZE + i / SIZE];
    }
    for (int i = 0; i < size; i++) {
      Basic.multiply(columns, size, compliance, i * SIZE, matrix, i * SIZE);
      matrix[i * SIZE + i] += 1;
    }
    for (EndSpring spring : series.springs) {
      spring.linearize(matrix, size, elastic);
    }
    jacobian.invert();
    factored = true;
  }

  /** Finds the Newton step. At the start of a step, a section that unloads is deactivated. */
  private void aim() {
    for (int k = 0; k < sections.activeCount; k++) {
      sections.active[k].relieve(gap);
    }
    solveBlended(gap, 1);
    for (int k = 0; k < sections.activeCount; k++) {
      if (sections.active[k].aim(forceStep) && startsStep) {
        sections.active[k].deactivate();
      }
    }
    for (EndSpring spring : series.springs) {
      int i = spring.component;
      spring.aim(gap[i] - step[i] - rowProduct(compliance, i, forceStep, 0), forceStep[i]);
    }
  }

  /** Finds the step and its forces for a gap, with a share of the springs' residuals. */
  private void solveBlended(double[] rightSide, double residualFactor) {
    double[] blended = rightSide;
    if (series.springs.length > 0) {
      blended = forceStep;
      Vectors.copy(rightSide, blended);
      for (EndSpring spring : series.springs) {
        spring.blend(blended, residualFactor);
      }
    }
    Basic.multiply(jacobian.matrix, size, blended, 0, step, 0);
    Basic.multiply(elastic, size, step, 0, forceStep, 0);
  }

  /** Newton's method can circle among the branches of springs. Going corner by corner cannot. */
  private double shareToCorner() {
    double share = 1;
    for (EndSpring spring : series.springs) {
      share = Math.min(share, spring.shareToCorner());
    }
    return share;
  }

  private void advance(boolean searches, double longest, double error) {
    double most = longest;
    double initialSlope = 0;
    searchesBody = searches && bodyYields;
    if (bodyYields) {
      double soFar = error + Basic.squares(typical, series.bodyPart) + noise;
      most = Math.min(most, REACH * Math.sqrt(soFar / Basic.squares(typical, step)));
      bodySlope = -Math.max(error, rowProduct(step, 0, forceStep, 0));
      initialSlope = bodySlope;
    }
    for (int k = 0; k < sections.activeCount; k++) {
      initialSlope += sections.active[k].initialSlope();
    }
    double slope = move(most);
    boolean overshoots = searches && initialSlope < 0 && slope > -initialSlope / 2;
    double share = overshoots ? search(initialSlope, slope, most) : most;
    for (EndSpring spring : series.springs) {
      spring.move(share);
    }
    Basic.addRow(share, step, 0, series.bodyPart, 0);
    series.body.forces(series.bodyPart, series.forces);
  }

  /** Finds where the slope of the energy has nearly vanished, and leaves the sections there. */
  private double search(double initialSlope, double finalSlope, double most) {
    double low = 0;
    double high = most;
    double lowSlope = initialSlope;
    double highSlope = finalSlope;
    double share = 1;
    for (int i = 0; i < MOST_SEARCHES; i++) {
      double secant = lowSlope / (lowSlope - highSlope);
      share = low + (high - low) * Math.max(0.1, Math.min(0.9, secant));
      double slope = move(share);
      if (Math.abs(slope) < -initialSlope / 4) {
        break;
      }
      if (slope < 0) {
        low = share;
        lowSlope = slope;
      } else {
        high = share;
        highSlope = slope;
      }
    }
    return share;
  }

  private double move(double share) {
    double slope = 0;
    for (int k = 0; k < sections.activeCount; k++) {
      slope += sections.active[k].move(share);
    }
    return searchesBody ? slope + moveBody(share) : slope;
  }

  /** Returns the slope of the energy: the linear forecast, plus the body's departure from it. */
  private double moveBody(double share) {
    Vectors.copy(series.bodyPart, probe);
    Basic.addRow(share, step, 0, probe, 0);
    if (!series.body.forces(probe, probeForces)) {
      return Double.POSITIVE_INFINITY;
    }
    Basic.subtract(probeForces, series.forces, probeForces);
    Basic.addRow(-share, forceStep, 0, probeForces, 0);
    return (1 - share) * bodySlope + rowProduct(step, 0, probeForces, 0);
  }

  /** Gives Ke inverse(I + C Ke) (Eq. 27), in rows of eight. */
  void tangent(double[] k) {
    linearize();
    Arrays.fill(k, 0);
    for (int j = 0; j < size; j++) {
      Arrays.fill(target, 0);
      target[j] = 1;
      solveBlended(target, 0);
      for (int i = 0; i < size; i++) {
        k[i * SIZE + j] = forceStep[i];
      }
    }
  }
}
