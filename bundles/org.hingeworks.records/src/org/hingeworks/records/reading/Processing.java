package org.hingeworks.records.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.records.study.ResponseSpectrum;

/** What a model asks to be done to a record: trimming, a baseline, resampling, scaling, in turn. */
public final class Processing {
  public static final Parameter<Double> FROM =
      Parameter.quantity("from", Dimension.TIME, "Cuts off what comes before; this becomes time 0")
          .notNegative()
          .orElse(0.0);
  public static final Parameter<Double> TO =
      Parameter.quantity("to", Dimension.TIME, "Cuts off what comes after").positive().optional();
  private static final List<String> DEGREES = List.of("mean", "linear", "quadratic", "cubic");
  public static final Parameter<String> BASELINE =
      Parameter.choice(
              "baseline",
              "Takes off the curve of this kind that fits best",
              DEGREES.toArray(String[]::new))
          .optional();
  public static final Parameter<Double> RESAMPLE =
      Parameter.quantity(
              "resample",
              Dimension.TIME,
              "A new step; a longer one filters out what it cannot hold")
          .positive()
          .optional();
  public static final Parameter<Double> SCALE =
      Parameter.quantity("scale", Dimension.NONE, "Multiplies the record").orElse(1.0);
  public static final Parameter<Double> PEAK =
      Parameter.quantity("peak", Dimension.ACCELERATION, "Scales it to this peak")
          .positive()
          .optional();
  public static final Parameter<Double> SPECTRAL =
      Parameter.quantity(
              "spectral",
              Dimension.ACCELERATION,
              "Scales it to this pseudo-acceleration at the period")
          .positive()
          .optional();
  public static final Parameter<Double> PERIOD =
      Parameter.quantity("period", Dimension.TIME, "For spectral").between(0.001, 100).optional();
  public static final Parameter<Double> RATIO =
      Parameter.quantity("ratio", Dimension.NONE, "The share of critical damping for spectral")
          .between(0, 0.9)
          .orElse(0.05);

  static final int MOST_SAMPLES = 5_000_000;

  /** The filter reaches over this many new steps to each side. */
  private static final int LOBES = 8;

  private Processing() {}

  static GroundMotion apply(GroundMotion raw, Arguments arguments) {
    GroundMotion motion = arguments.has(FROM) || arguments.has(TO) ? trimmed(raw, arguments) : raw;
    if (arguments.has(BASELINE)) {
      motion = levelled(motion, DEGREES.indexOf(arguments.get(BASELINE)));
    }
    if (arguments.has(RESAMPLE)) {
      motion = resampled(motion, arguments);
    }
    double factor = factor(motion, arguments);
    double[] samples = motion.samples();
    for (int i = 0; i < samples.length; i++) {
      samples[i] *= factor;
      if (!(Math.abs(samples[i]) < 1e100)) {
        throw arguments.refuse(
            SCALE, "the values are too large to be real. Check them, and their unit.");
      }
    }
    return factor == 1 ? motion : new GroundMotion(motion.times(), samples, motion.dimension());
  }

  private static GroundMotion trimmed(GroundMotion motion, Arguments arguments) {
    double from = arguments.get(FROM);
    double to = arguments.getOr(TO, motion.duration());
    double slack = 1e-6 * motion.step();
    if (to > motion.duration() + motion.step()
        || Math.min(to, motion.duration()) - from < motion.step() - slack) {
      throw arguments.refuse(
          arguments.has(TO) ? TO : FROM,
          "the record lasts "
              + Numbers.brief(motion.duration())
              + " s. Give a stretch of at least one step within that.");
    }
    double[] times = motion.times();
    double[] samples = motion.samples();
    int[] kept =
        IntStream.range(0, times.length)
            .filter(i -> times[i] >= from - slack && times[i] <= to + slack)
            .toArray();
    if (kept.length < 2 || times[kept[0]] == times[kept[kept.length - 1]]) {
      throw arguments.refuse(FROM, "this stretch has fewer than two samples. Make it longer.");
    }
    return new GroundMotion(
        Arrays.stream(kept).mapToDouble(i -> Math.max(0, times[i] - from)).toArray(),
        Arrays.stream(kept).mapToDouble(i -> samples[i]).toArray(),
        motion.dimension());
  }

  /**
   * Least squares by Gram and Schmidt. The mean ends the velocity, and a line the displacement too.
   */
  private static GroundMotion levelled(GroundMotion motion, int degree) {
    double[] times = motion.times();
    double[] samples = motion.samples();
    List<double[]> curves = new ArrayList<>();
    for (int power = 0; power <= Math.min(degree, times.length - 1); power++) {
      double exponent = power;
      double[] curve =
          Arrays.stream(times)
              .map(time -> Math.pow(2 * time / motion.duration() - 1, exponent))
              .toArray();
      curves.forEach(earlier -> takeOff(earlier, curve, times));
      curves.add(curve);
      takeOff(curve, samples, times);
    }
    return new GroundMotion(times, samples, motion.dimension());
  }

  private static void takeOff(double[] curve, double[] values, double[] times) {
    double share =
        product(curve, values, times) / Math.max(Double.MIN_NORMAL, product(curve, curve, times));
    Arrays.setAll(values, i -> values[i] - share * curve[i]);
  }

  /** Returns six times the integral of the product of two functions that are linear in pieces. */
  private static double product(double[] a, double[] b, double[] times) {
    double sum = 0;
    for (int i = 1; i < times.length; i++) {
      sum +=
          (times[i] - times[i - 1])
              * (a[i - 1] * (2 * b[i - 1] + b[i]) + a[i] * (b[i - 1] + 2 * b[i]));
    }
    return sum;
  }

  private static GroundMotion resampled(GroundMotion motion, Arguments arguments) {
    double step = arguments.get(RESAMPLE);
    double steps = Math.floor(motion.duration() / step + 1e-6);
    if (steps < 1
        || steps > MOST_SAMPLES
        || motion.duration() / motion.step() > 4.0 * MOST_SAMPLES) {
      throw arguments.refuse(
          RESAMPLE, "this must give from two to five million samples. Check the step.");
    }
    int parts = (int) Math.ceil(step / motion.step() - 1e-6);
    double[] weights = parts <= 1 ? new double[] {1} : lowPass(parts);
    double[] times = IntStream.rangeClosed(0, (int) steps).mapToDouble(i -> i * step).toArray();
    double[] samples = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      for (int k = 0; k < weights.length; k++) {
        samples[i] +=
            weights[k]
                * motion.at(
                    Math.max(
                        0,
                        Math.min(
                            motion.duration(),
                            times[i] + (k - weights.length / 2) * step / Math.max(1, parts))));
      }
    }
    return new GroundMotion(times, samples, motion.dimension());
  }

  /**
   * Lanczos's kernel, which passes what is slower than half the new rate. Its weights add up to 1.
   */
  private static double[] lowPass(int parts) {
    double[] weights =
        IntStream.rangeClosed(-LOBES * parts, LOBES * parts)
            .mapToDouble(k -> Math.PI * k / parts)
            .map(x -> x == 0 ? 1 : LOBES * Math.sin(x) * Math.sin(x / LOBES) / (x * x))
            .toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private static double factor(GroundMotion motion, Arguments arguments) {
    arguments.requireNotBoth(SCALE, PEAK);
    arguments.requireNotBoth(SCALE, SPECTRAL);
    arguments.requireNotBoth(PEAK, SPECTRAL);
    if (arguments.has(SPECTRAL) != arguments.has(PERIOD)
        || arguments.has(RATIO) && !arguments.has(SPECTRAL)) {
      throw arguments.refuse(
          PERIOD, "spectral and period go together, as in { spectral 0.8 g  period 1 s }.");
    }
    Parameter<Double> target = arguments.has(PEAK) ? PEAK : SPECTRAL;
    if (!arguments.has(target)) {
      return arguments.get(SCALE);
    }
    if (motion.peak() == 0 || !motion.dimension().equals(Dimension.ACCELERATION)) {
      throw arguments.refuse(
          target, "the record is all zeros, or no acceleration. Check it, or give a scale.");
    }
    return arguments.get(target)
        / (target == PEAK
            ? motion.peak()
            : ResponseSpectrum.acceleration(motion, arguments.get(PERIOD), arguments.get(RATIO)));
  }
}
