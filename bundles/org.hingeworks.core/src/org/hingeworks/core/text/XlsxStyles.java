package org.hingeworks.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The number formats of a workbook's cells. A date is stored as a count of days and 5% as 0.05, and
 * neither may pass for the number that the user sees.
 */
final class XlsxStyles implements XlsxParts.Visitor {
  /**
   * The built-in formats of dates and times, with those of East Asia (ECMA-376, 18.8.30). Ids up to
   * 50 agree with the tables of other readers; 51 to 58 are from memory.
   */
  private static final String DATES = "1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]";

  private static final String PERCENTAGES = "9|10";
  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final double MILLIS_A_DAY = 86_400_000;

  private enum Look {
    NUMBER,
    PERCENTAGE,
    DATE
  }

  private final Map<String, String> codes = new HashMap<>();
  private final List<Look> looks = new ArrayList<>();

  @Override
  public void ended(XlsxParts.Element element) {
    if (element.is("/numFmts/numFmt")) {
      codes.put(element.get("numFmtId"), element.get("formatCode"));
    } else if (element.is("/cellXfs/xf")) {
      looks.add(look(element.get("numFmtId")));
    }
  }

  private Look look(String id) {
    String code = codes.get(id);
    if (code == null) {
      return id.matches(DATES)
          ? Look.DATE
          : id.matches(PERCENTAGES) ? Look.PERCENTAGE : Look.NUMBER;
    }
    // Quoted words, escaped signs, colours and locales say nothing of the value.
    String signs = code.replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|(?i:standard)", "");
    return signs.matches("(?is).*[ymdhs].*")
        ? Look.DATE
        : signs.contains("%") ? Look.PERCENTAGE : Look.NUMBER;
  }

  /** Returns the text of a stored number: with the 15 digits that a spreadsheet works to. */
  String text(double value, int style) {
    BigDecimal number = BigDecimal.valueOf(value).round(new MathContext(15)).stripTrailingZeros();
    return switch (style >= 0 && style < looks.size() ? looks.get(style) : Look.NUMBER) {
      case NUMBER -> plain(number);
      case PERCENTAGE -> plain(number.scaleByPowerOfTen(2)) + "%";
      case DATE -> date(value);
    };
  }

  private static String plain(BigDecimal number) {
    return Math.abs(number.scale()) > 20 ? number.toString() : number.toPlainString();
  }

  private static String date(double days) {
    LocalDateTime moment = DAY_ZERO.plus(Math.round(days * MILLIS_A_DAY), ChronoUnit.MILLIS);
    if (days < 1) {
      return moment.toLocalTime().toString();
    }
    return days == Math.rint(days) ? moment.toLocalDate().toString() : moment.toString();
  }
}
