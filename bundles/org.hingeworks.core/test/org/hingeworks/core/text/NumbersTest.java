package org.hingeworks.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({"1,1", "-.5,-0.5", "+2.,2", "1.5D3,1500", "1d-2,0.01", "2E+2,200", "\u22123,-3"})
  void readsDecimalAndFortranNumbers(String text, double value) {
    assertEquals(value, Numbers.parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "-",
        "e5",
        ".e5",
        "1e",
        "1e+",
        "1.2.3",
        "1,5",
        "NaN",
        "Infinity",
        "1e999",
        "0x10",
        "1f",
        "1d",
        " 1"
      })
  void refusesAnythingElse(String text) {
    assertTrue(Double.isNaN(Numbers.parse(text)));
  }

  @ParameterizedTest
  @CsvSource({
    "1234.56,1235",
    "0.00012344,0.0001234",
    "9.9996,10",
    "-1.5e-7,-1.5e-7",
    "2.5e12,2.5e12",
    "0,0"
  })
  void roundsToFourDigits(double value, String text) {
    assertEquals(text, Numbers.brief(value));
  }

  /** The oracle is BigDecimal. */
  @Test
  void roundsAnyMagnitude() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      double expected = new BigDecimal(value).round(new MathContext(9)).doubleValue();
      assertEquals(expected, Numbers.parse(Numbers.rounded(value, 9)), 1e-15 * Math.abs(value));
    }
  }
}
