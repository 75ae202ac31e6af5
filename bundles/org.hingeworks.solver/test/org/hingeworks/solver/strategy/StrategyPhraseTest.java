package org.hingeworks.solver.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.solver.algorithm.Algorithm;
import org.hingeworks.solver.algorithm.Strategy;
import org.hingeworks.solver.convergence.IterationLimit;
import org.hingeworks.solver.convergence.Tolerance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The phrase puts together the parts that it names, and refuses a setting that would not act. */
class StrategyPhraseTest {
  /** Reads settings such as "stiffness bfgs keep 3". */
  private static Strategy read(String settings) {
    Arguments phrase = new Arguments(Location.of("test"));
    String[] words = settings.split(" ");
    for (int i = 0; i + 1 < words.length; i += 2) {
      String name = words[i];
      String text = words[i + 1];
      Parameter<?> parameter =
          ((Form.Phrase) StrategyPhrase.PARAMETER.form())
              .parts().stream().filter(part -> part.name().equals(name)).findFirst().orElseThrow();
      Object value =
          parameter.type() == String.class
              ? text
              : parameter.type() == Integer.class
                  ? (Object) Integer.valueOf(text)
                  : (Object) Double.valueOf(text);
      phrase.put(parameter, value, phrase.source());
    }
    return StrategyPhrase.read(
        new Arguments(phrase.source()).with(StrategyPhrase.PARAMETER, phrase), Tolerance.RELATIVE);
  }

  /** Returns the iteration at which a strategy gives up a residual that falls by a fixed ratio. */
  private static int givesUpAt(String settings, double first, double ratio) {
    Strategy strategy = read(settings);
    IterationLimit limit = strategy.iterationLimit().get();
    for (int iteration = 0; ; iteration++) {
      double excess = first * Math.pow(ratio, iteration);
      if (excess <= 1) {
        return -1;
      }
      if (limit.isExhausted(iteration, strategy.algorithm().iterations(), excess)) {
        return iteration;
      }
    }
  }

  /** The rows are those of the table of procedures in the manual. */
  @ParameterizedTest
  @CsvSource({
    "1, NEWTON, 1, 500, 1, true",
    "2, MODIFIED, 1, 500, 1, true",
    "3, NEWTON, 10, 500, 1, true",
    "4, NEWTON, 1, 0, 1, false",
    "6, MODIFIED, 1, 500, Infinity, false",
    "8, NEWTON, 1, 500, 1, false",
    "13, NEWTON, 10, 500, 100, false"
  })
  void aProcedureSetsItsParts(
      int number,
      Algorithm.Stiffness stiffness,
      double freeze,
      int iterations,
      double coarse,
      boolean oneStep) {
    Strategy strategy = read("procedure " + number);
    assertEquals(stiffness, strategy.algorithm().stiffness());
    assertEquals(freeze, strategy.algorithm().freeze());
    assertEquals(iterations, strategy.algorithm().iterations());
    assertEquals(coarse, strategy.tolerance().coarse());
    assertEquals(oneStep, strategy.takesOneStep());
  }

  @Test
  void whatIsWrittenOverridesAProcedureAndEventsTakeNewtonsMethod() {
    assertEquals(7, read("procedure 8 iterations 7").algorithm().iterations());
    assertEquals(Algorithm.Stiffness.NEWTON, read("events on").algorithm().stiffness());
    assertEquals(Algorithm.Stiffness.AUTOMATIC, read("").algorithm().stiffness());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "norm sum",
        "lever 1",
        "overshoot 1",
        "substeps 5",
        "onset 9",
        "keep 2",
        "freeze 3",
        "failure stop halvings 3",
        "grace 1",
        "weight 2"
      })
  void aSettingThatWouldNotActIsRefused(String settings) {
    String message = assertThrows(InputException.class, () -> read(settings)).getMessage();
    assertTrue(message.contains("acts only with"), message);
  }

  /** The mark is set in iteration 1, and ten iterations without a halving follow. */
  @Test
  void onlyTheAutomaticStrategyGivesUpAStalledResidualEarly() {
    assertEquals(11, givesUpAt("", 1e6, 0.99));
    assertEquals(30, givesUpAt("stiffness newton", 1e6, 0.99));
    assertEquals(-1, givesUpAt("", 1e6, 0.5));
  }

  /** A residual of 2^20 tolerances that halves needs 20 iterations. */
  @Test
  void theForecastGivesUpAtOnceWhatWillNotConverge() {
    assertEquals(3, givesUpAt("forecast 3 iterations 19", 1 << 20, 0.5));
    assertEquals(-1, givesUpAt("forecast 3 iterations 21", 1 << 20, 0.5));
    assertEquals(0, givesUpAt("failure cut onset 1000", 1001, 0.1));
    assertEquals(-1, givesUpAt("failure cut onset 1000", 999, 0.1));
  }
}
