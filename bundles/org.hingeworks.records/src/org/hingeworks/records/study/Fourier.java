package org.hingeworks.records.study;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The Fourier amplitudes of a history, from Cooley and Tukey's transform. */
public final class Fourier {
  /** Zeros make the history at least this many times as long, so that peaks can be read closely. */
  private static final int PADDING = 4;

  private Fourier() {}

  /** Returns how many points the transform has. Line k is at k / (points times the step). */
  public static int points(int samples) {
    return Integer.highestOneBit(2 * PADDING * samples - 1);
  }

  /** Returns the amplitudes up to half the sampling rate. A steady sine gives its own amplitude. */
  public static double[] amplitudes(double[] history) {
    int n = points(history.length);
    double mean = Arrays.stream(history).average().orElse(0);
    double[] real = new double[n];
    double[] imaginary = new double[n];
    for (int i = 0; i < history.length; i++) {
      real[Integer.reverse(i) >>> Integer.numberOfLeadingZeros(n - 1)] = history[i] - mean;
    }
    for (int half = 1; half < n; half *= 2) {
      for (int k = 0; k < half; k++) {
        double cos = Math.cos(Math.PI * k / half);
        double sin = -Math.sin(Math.PI * k / half);
        for (int i = k; i < n; i += 2 * half) {
          double a = cos * real[i + half] - sin * imaginary[i + half];
          double b = sin * real[i + half] + cos * imaginary[i + half];
          real[i + half] = real[i] - a;
          imaginary[i + half] = imaginary[i] - b;
          real[i] += a;
          imaginary[i] += b;
        }
      }
    }
    return IntStream.rangeClosed(0, n / 2)
        .mapToDouble(k -> 2 * Math.hypot(real[k], imaginary[k]) / history.length)
        .toArray();
  }
}
