package org.hingeworks.mechanics.fibres;

import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/**
 * Fibres of concrete that neither shear nor warp. All are summed as if they were on their {@link
 * Cracking.Line}, and the few that are not then ask the law. The plastic strain is what they lack
 * of their elastic force.
 */
final class CrackingBatch extends FibreBatch {
  private static final int N = FibreTable.COMPONENTS;

  private final Cracking law;
  private final int stateSize;
  private final double[] history;

  /** Each fibre's opening while the section is unstrained, and the least opening on its line. */
  private final double[] offset;

  private final double[] least;
  private final boolean[] pulls;

  /** The area times the slope of the line. */
  private final double[] stiffness;

  /** The fibres that were off their lines in the last response, and their tangents. */
  private final int[] strays;

  private final double[] tangents;
  private int strayCount;

  /** This batch's share of the section's plastic strain. */
  private final double[] trial = new double[N];

  private final double[] committed = new double[N];
  private final LawResponse response = new LawResponse();
  private double leastTangent;
  private boolean touched;
  private boolean yielding;

  CrackingBatch(FibreTable.Group group, Cracking law) {
    super(group);
    int count = group.area.length;
    this.law = law;
    stateSize = law.stateSize();
    history = new double[count * stateSize];
    offset = new double[count];
    least = new double[count];
    pulls = new boolean[count];
    stiffness = new double[count];
    strays = new int[count];
    tangents = new double[count];
    findLines();
  }

  private void findLines() {
    for (int f = 0; f < offset.length; f++) {
      findLine(f);
    }
  }

  private void findLine(int f) {
    Cracking.Line line = law.line(history, f * stateSize);
    offset[f] = group.initial[f] - line.closes();
    least[f] = line.least() - line.closes() + Law.ROUNDING;
    pulls[f] = line.pulls();
    stiffness[f] = group.area[f] * line.slope();
  }

  private double opening(int f, double[] e) {
    return offset[f] + group.axial * e[0] + group.armY[f] * e[1] + group.armZ[f] * e[2];
  }

  /** Returns 1 for a negative value and otherwise 0, without a branch. */
  private static double ifNegative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  @Override
  double reserve(double[] e) {
    return touched ? -1 : group.reserve(e, history);
  }

  @Override
  boolean respond(double[] e, double leastSlope, double[] plastic) {
    leastTangent = Math.max(0, leastSlope * law.stiffness());
    group.elasticForce(e, trial);
    subtractLines(e);
    yielding = touched;
    for (int k = 0; k < strayCount; k++) {
      int f = strays[k];
      double strain = group.strain(f, e);
      yielding = yielding || law.reserve(strain, history, f * stateSize) < -Law.ROUNDING;
      law.follow(strain, history, f * stateSize, false, response);
      tangents[k] = leastSlope > 0 ? Math.max(leastTangent, response.tangent) : response.tangent;
      double onLine = stiffness[f] * Math.min(0, opening(f, e));
      group.addArms(f, onLine - group.area[f] * response.force, trial);
    }
    for (int c = 0; c < N && yielding; c++) {
      plastic[c] += trial[c] - committed[c];
    }
    return yielding;
  }

  /** Also lists the strays. x - |x| is twice the negative part of x. */
  private void subtractLines(double[] e) {
    double[] y = group.armY;
    double[] z = group.armZ;
    double axial = group.axial * e[0];
    double curvatureY = e[1];
    double curvatureZ = e[2];
    double force = 0;
    double aboutY = 0;
    double aboutZ = 0;
    int count = 0;
    for (int f = 0; f < offset.length; f++) {
      double x = offset[f] + axial + y[f] * curvatureY + z[f] * curvatureZ;
      double twice = stiffness[f] * (x - Math.abs(x));
      force += twice;
      aboutY += twice * y[f];
      aboutZ += twice * z[f];
      if (x < least[f] || pulls[f] && x > 0) {
        strays[count++] = f;
      }
    }
    strayCount = count;
    trial[0] -= force / 2 * group.axial;
    trial[1] -= aboutY / 2;
    trial[2] -= aboutZ / 2;
  }

  @Override
  void addLoss(double[] e, double[] loss) {
    if (!yielding) {
      return;
    }
    group.addElasticStiffness(1 - leastTangent / law.stiffness(), loss);
    subtractSlopes(e, loss);
    for (int k = 0; k < strayCount; k++) {
      int f = strays[k];
      double counted = stiffness[f] * ifNegative(opening(f, e));
      group.addSquare(f, counted - group.area[f] * (tangents[k] - leastTangent), loss);
    }
  }

  private void subtractSlopes(double[] e, double[] loss) {
    double[] y = group.armY;
    double[] z = group.armZ;
    double axial = group.axial * e[0];
    double sum = 0;
    double byY = 0;
    double byZ = 0;
    double byYy = 0;
    double byYz = 0;
    double byZz = 0;
    for (int f = 0; f < offset.length; f++) {
      double slope = stiffness[f] * ifNegative(offset[f] + axial + y[f] * e[1] + z[f] * e[2]);
      sum += slope;
      byY += slope * y[f];
      byZ += slope * z[f];
      byYy += slope * y[f] * y[f];
      byYz += slope * y[f] * z[f];
      byZz += slope * z[f] * z[f];
    }
    loss[0] -= sum * group.axial * group.axial;
    loss[N] -= byY * group.axial;
    loss[N + 1] -= byYy;
    loss[2 * N] -= byZ * group.axial;
    loss[2 * N + 1] -= byYz;
    loss[2 * N + 2] -= byZz;
  }

  @Override
  void addLinearisedLoss(double[] e, boolean unloads, double[] loss) {
    addLinearisedLoss(e, unloads, history, loss);
  }

  @Override
  void commit(double[] e) {
    if (!yielding) {
      return;
    }
    for (int k = 0; k < strayCount; k++) {
      int f = strays[k];
      double strain = group.strain(f, e);
      if (law.reserve(strain, history, f * stateSize) < -Law.ROUNDING) {
        law.follow(strain, history, f * stateSize, true, response);
        findLine(f);
        if (response.yielding) {
          markYielded(f);
        }
      }
    }
    System.arraycopy(trial, 0, committed, 0, N);
    touched = true;
  }

  @Override
  void transferHistory(StateStream stream) {
    stream.transfer(history);
    stream.transfer(committed);
    touched = stream.transfer(touched ? 1 : 0) > 0;
    findLines();
  }
}
