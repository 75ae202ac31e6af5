package org.hingeworks.records.study;

import org.hingeworks.records.GroundMotion;

/** The peak response of linear oscillators to a ground acceleration. */
public final class ResponseSpectrum {
  private ResponseSpectrum() {}

  /**
   * Returns w^2 times the largest displacement. Each step is exact for a load that is linear in it
   * (Nigam and Jennings), and there are at least 50 to a period (within two million in all), so
   * that the peak is met.
   */
  public static double acceleration(GroundMotion motion, double period, double ratio) {
    double w = 2 * Math.PI / period;
    double dt =
        motion.step()
            / Math.min(Math.ceil(2e6 / motion.points()), Math.ceil(50 * motion.step() / period));
    double damped = w * Math.sqrt(1 - ratio * ratio);
    double cosine = Math.exp(-ratio * w * dt) * Math.cos(damped * dt);
    double sine = Math.exp(-ratio * w * dt) * Math.sin(damped * dt) / damped;
    double u = 0;
    double v = 0;
    double peak = 0;
    double load = -motion.at(0);
    for (long i = 1; i * dt <= motion.duration() + period; i++) {
      double next = -motion.at(i * dt);
      // The forced part is a + b t, and the rest vibrates freely.
      double b = (next - load) / (dt * w * w);
      double a = (load - 2 * ratio * w * b) / (w * w);
      double freeU = u - a;
      double freeV = v - b;
      u = a + b * dt + cosine * freeU + sine * (freeV + ratio * w * freeU);
      v = b + cosine * freeV - sine * w * (ratio * freeV + w * freeU);
      peak = Math.max(peak, Math.abs(u));
      load = next;
    }
    return w * w * peak;
  }
}
