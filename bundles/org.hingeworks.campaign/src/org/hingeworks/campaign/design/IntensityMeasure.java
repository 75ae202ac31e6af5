package org.hingeworks.campaign.design;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.records.study.ResponseSpectrum;

/**
 * What the level of a case stands for.
 *
 * @param word scale, pga or sa
 * @param period of sa; NaN for the first period of the frame
 */
public record IntensityMeasure(String word, double period) {
  static final Parameter<String> BY =
      Parameter.choice(
              "by", "The intensity: the peak acceleration, or Sa at 5 % damping", "pga", "sa")
          .orElse("sa");
  static final Parameter<Double> PERIOD =
      Parameter.quantity(
              "period",
              Dimension.TIME,
              "Of Sa; by default the frame's first, where the analysis starts")
          .positive()
          .optional();
  static final IntensityMeasure SCALE = new IntensityMeasure("scale", Double.NaN);
  private static final double DAMPING = 0.05;

  static IntensityMeasure of(Arguments campaign) {
    if (campaign.has(PERIOD) && campaign.get(BY).equals("pga")) {
      throw campaign.refuse(PERIOD, "a peak acceleration has no period. Remove it, or use by sa.");
    }
    return new IntensityMeasure(campaign.get(BY), campaign.getOr(PERIOD, Double.NaN));
  }

  public boolean isScale() {
    return word.equals(SCALE.word);
  }

  /** Returns the level of an earthquake as it was recorded. */
  public double of(Earthquake earthquake, double firstPeriod) {
    if (!word.equals("sa")) {
      return isScale() ? 1 : earthquake.mean(GroundMotion::peak);
    }
    double at = Double.isNaN(period) ? firstPeriod : period;
    return Double.isNaN(at)
        ? at
        : earthquake.mean(motion -> ResponseSpectrum.acceleration(motion, at, DAMPING));
  }
}
