package org.hingeworks.solver.analyses.dynamics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Units;
import org.hingeworks.solver.integrator.TimeError;

/** Tells when the peaks of a history depend on its time step. */
final class StepWarnings {
  /**
   * The error of period that draws a warning: that of 26 steps to a period. On the flank of a peak
   * in a lightly damped spectrum, the response changes several times as fast as the period.
   */
  private static final double SENSITIVE = 5e-3;

  /** The error of period that the advised step gives: that of 80 steps to a period. */
  private static final double SOUND = 5e-4;

  /** The share of the largest velocity that one step may miss without a warning. */
  private static final double ABRUPT = 0.05;

  private StepWarnings() {}

  /**
   * Returns the warnings of a history whose step is so many seconds.
   *
   * @param firstUnstable the time from which a strut was left in an unstable state, or NaN
   */
  static List<String> of(double step, TimeError error, double firstUnstable) {
    List<String> warnings = new ArrayList<>();
    if (error.periodError() > SENSITIVE) {
      double advised = step * Math.sqrt(SOUND / error.periodError());
      warnings.add(
          "The peaks are sensitive to the step: it changes the periods of this motion by about "
              + Units.of("%").format(rounded(error.periodError(), 2))
              + ", and peaks may be off by several times that. Run it again with 'step "
              + Numbers.brief(rounded(advised, 1))
              + " s'.");
    } else if (error.velocityError() > ABRUPT) {
      warnings.add(
          "The peaks are sensitive to the step: forces change so abruptly, as in an impact, that"
              + " one step misses about "
              + Units.of("%").format(rounded(error.velocityError(), 2))
              + " of the largest velocity. Leave out 'step', or compare a run with a tenth of it.");
    }
    if (!Double.isNaN(firstUnstable)) {
      warnings.add(
          "From "
              + Numbers.brief(firstUnstable)
              + " s a strut stands straight above its buckling load, so its force and the frame's"
              + " strength may be too high. Give braces a camber and their own mass, and leave out"
              + " 'strategy'.");
    }
    return warnings;
  }

  private static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits, RoundingMode.DOWN))
        .doubleValue();
  }
}
