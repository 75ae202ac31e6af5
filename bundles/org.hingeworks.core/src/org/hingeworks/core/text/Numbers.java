package org.hingeworks.core.text;

import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][+-]?\\d+)?");
  private static final double[] POWERS =
      IntStream.rangeClosed(0, 22).mapToDouble(n -> Math.pow(10, n)).toArray();

  private Numbers() {}

  /** Reads a decimal number with an E or a Fortran D exponent. Returns NaN for anything else. */
  public static double parse(String text) {
    String plain = text.replace('\u2212', '-');
    if (!DECIMAL.matcher(plain).matches()) {
      return Double.NaN;
    }
    double value = Double.parseDouble(plain.replace('d', 'e').replace('D', 'e'));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns a number with four significant digits, for messages. */
  public static String brief(double value) {
    return rounded(value, 4);
  }

  /** Returns a number with at most the given significant digits (up to 15), no trailing zeros. */
  public static String rounded(double value, int digits) {
    double size = Math.abs(value);
    if (size < 1e-290) {
      return "0";
    }
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    int exponent = (int) Math.floor(Math.log10(size));
    long mantissa = Math.round(scaled(size, digits - 1 - exponent));
    int lastPlace = exponent + 1 - digits;
    while (mantissa % 10 == 0) {
      mantissa /= 10;
      lastPlace++;
    }
    return (value < 0 ? "-" : "") + placed(Long.toString(mantissa), lastPlace);
  }

  private static double scaled(double size, int power) {
    if (Math.abs(power) >= POWERS.length) {
      return size * Math.pow(10, power);
    }
    return power >= 0 ? size * POWERS[power] : size / POWERS[-power];
  }

  private static String placed(String digits, int lastPlace) {
    int whole = digits.length() + lastPlace;
    if (whole > 9 || whole < -3) {
      String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
      return digits.charAt(0) + fraction + "e" + (whole - 1);
    }
    if (lastPlace >= 0) {
      return digits + "0".repeat(lastPlace);
    }
    return whole > 0
        ? digits.substring(0, whole) + "." + digits.substring(whole)
        : "0." + "0".repeat(-whole) + digits;
  }
}
