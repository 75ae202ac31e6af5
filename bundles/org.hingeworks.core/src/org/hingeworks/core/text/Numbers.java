package org.hingeworks.core.text;

import java.util.stream.IntStream;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final double[] POWERS =
      IntStream.rangeClosed(0, 22).mapToDouble(n -> Math.pow(10, n)).toArray();

  private Numbers() {}

  /** Reads a decimal number with an E or a Fortran D exponent. Returns NaN for anything else. */
  public static double parse(String text) {
    char[] plain = text.replace('\u2212', '-').toCharArray();
    int start = afterSign(plain, 0);
    int point = afterDigits(plain, start);
    int end = point < plain.length && plain[point] == '.' ? afterDigits(plain, point + 1) : point;
    if (point == start && end <= point + 1) {
      return Double.NaN;
    }
    if (end < plain.length) {
      int exponent = afterSign(plain, end + 1);
      if ("eEdD".indexOf(plain[end]) < 0
          || exponent == plain.length
          || afterDigits(plain, exponent) < plain.length) {
        return Double.NaN;
      }
      plain[end] = 'e';
    }
    double value = Double.parseDouble(new String(plain));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Also reads an exponent that has a sign and no letter, as in 1.5-3. */
  public static double fortran(String text) {
    int sign = Math.max(text.lastIndexOf('-'), text.lastIndexOf('+'));
    boolean bare =
        sign > 0 && text.lastIndexOf('.', sign) >= 0 && "eEdD".indexOf(text.charAt(sign - 1)) < 0;
    return parse(bare ? text.substring(0, sign) + "e" + text.substring(sign) : text);
  }

  private static int afterSign(char[] text, int at) {
    return at < text.length && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
  }

  private static int afterDigits(char[] text, int from) {
    int at = from;
    while (at < text.length && text[at] >= '0' && text[at] <= '9') {
      at++;
    }
    return at;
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
