package org.hingeworks.scenes.draw;

/** The round numbers: 1, 2 and 5 times a power of ten. */
public final class Rounding {
  private Rounding() {}

  /** Returns the least round number that is not below a positive one. */
  public static double up(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double lead = value / power - 1e-9;
    return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
  }
}
