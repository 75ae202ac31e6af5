package org.hingeworks.numerics;

import java.nio.DoubleBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One copy of each array of constants. Most members of a frame are alike, and what they share stays
 * in the processor's cache.
 */
public final class SharedArrays {
  private static final int MOST = 4096;
  private static final Map<DoubleBuffer, double[]> KNOWN = new ConcurrentHashMap<>();

  private SharedArrays() {}

  /** Returns an array of the same values. Neither may be changed from now on. */
  public static double[] of(double[] values) {
    if (KNOWN.size() > MOST) {
      KNOWN.clear();
    }
    double[] known = KNOWN.putIfAbsent(DoubleBuffer.wrap(values), values);
    return known == null ? values : known;
  }
}
