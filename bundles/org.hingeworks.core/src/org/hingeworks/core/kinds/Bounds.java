package org.hingeworks.core.kinds;

import java.util.function.DoubleFunction;

/** The values that a number may take, in SI. */
public record Bounds(double least, boolean leastAllowed, double most) {
  public static final Bounds ANY =
      new Bounds(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY);

  public boolean contains(double value) {
    return (leastAllowed ? value >= least : value > least) && value <= most;
  }

  /** Returns words such as "above 0" or "from 2 to 20". */
  public String describe(DoubleFunction<String> format) {
    String low = least == 0 ? "0" : format.apply(least);
    if (most == Double.POSITIVE_INFINITY) {
      return (leastAllowed ? "at least " : "above ") + low;
    }
    return leastAllowed
        ? "from " + low + " to " + format.apply(most)
        : "above " + low + " and at most " + format.apply(most);
  }
}
