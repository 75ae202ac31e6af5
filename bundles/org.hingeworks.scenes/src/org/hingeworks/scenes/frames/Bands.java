package org.hingeworks.scenes.frames;

import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.draw.Rounding;

/**
 * Equal ranges of a value between round limits, each with a colour: blue below zero, red above.
 *
 * @param first the lowest limit, in widths
 */
record Bands(double width, int first, int count) {
  private static final int MOST = 12;
  private static final int[] BELOW = {0xe3eef7, Palette.SKY, Palette.BLUE, 0x0a3557};
  private static final int[] ABOVE = {0xfdf3d0, Palette.ORANGE, Palette.VERMILION, 0x7a1c00};

  /** Covers the values from the least to the most, in a unit of some size. */
  static Bands covering(double least, double most, double unit) {
    double largest = Math.max(Math.abs(least), Math.abs(most));
    double range = Math.max(most - least, 0.01 * largest);
    double width = unit * (range > 0 ? Rounding.up(range / unit / MOST) : 1);
    int first = (int) Math.floor(least / width + 1e-6);
    return new Bands(width, first, Math.max(1, (int) Math.ceil(most / width - 1e-6) - first));
  }

  /** Returns the value at which a band starts. */
  double limit(int band) {
    return (first + band) * width;
  }

  int of(double value) {
    return Math.max(0, Math.min(count - 1, (int) Math.floor(value / width - 1e-6) - first));
  }

  /** The colour deepens from the band nearest to zero to the farthest. */
  int colour(int band) {
    int nearest = Math.max(0, Math.max(first, -first - count));
    int farthest = Math.max(first + count, -first) - 1;
    int own = first + band < 0 ? -first - band - 1 : first + band;
    int[] ramp = first + band < 0 ? BELOW : ABOVE;
    double place = (ramp.length - 1.0) * (own - nearest) / Math.max(3, farthest - nearest);
    int below = Math.min(ramp.length - 2, (int) place);
    return Palette.mix(ramp[below], ramp[below + 1], place - below);
  }
}
