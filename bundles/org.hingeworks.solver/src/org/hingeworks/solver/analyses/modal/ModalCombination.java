package org.hingeworks.solver.analyses.modal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.recorders.ModalResponse;

/**
 * Combines the peaks of modes by CQC or SRSS, and those of the ground's components by SRSS.
 *
 * @param damping the share of critical damping for CQC, or 0 for SRSS
 */
record ModalCombination(Modes modes, List<SpectrumComponent> components, double damping) {
  /**
   * Returns the peak of each result. A displacement is multiplied by the behaviour factor of its
   * component, as in EN 1998-1:2004, 4.3.4.
   */
  double[] peaks(ModalResponse response) {
    int count = modes.count();
    double[][] values = new double[count][];
    double[][] amplitudes = new double[count][];
    for (int i = 0; i < count; i++) {
      int mode = i;
      values[mode] = response.of(modes, mode);
      amplitudes[mode] = components.stream().mapToDouble(c -> c.amplitude(modes, mode)).toArray();
    }
    BitSet motions = response.motions();
    double[] peaks = new double[values[0].length];
    for (int i = 0; i < count; i++) {
      for (int j = i; j < count; j++) {
        double correlation = i == j ? 1 : 2 * correlation(i, j);
        double ofForces = 0;
        double ofMotions = 0;
        for (int c = 0; c < components.size(); c++) {
          double product = correlation * amplitudes[i][c] * amplitudes[j][c];
          ofForces += product;
          ofMotions += product * Math.pow(components.get(c).behaviour(), 2);
        }
        for (int k = 0; k < peaks.length && correlation != 0; k++) {
          peaks[k] += (motions.get(k) ? ofMotions : ofForces) * values[i][k] * values[j][k];
        }
      }
    }
    Arrays.setAll(peaks, k -> Math.sqrt(Math.max(0, peaks[k])));
    return peaks;
  }

  /** Der Kiureghian's coefficient (1981) for two modes of equal damping. */
  private double correlation(int i, int j) {
    double r = modes.circularFrequency(j) / modes.circularFrequency(i);
    double square = damping * damping;
    return damping == 0
        ? 0
        : 8
            * square
            * (1 + r)
            * Math.pow(r, 1.5)
            / (Math.pow(1 - r * r, 2) + 4 * square * r * (1 + r) * (1 + r));
  }
}
