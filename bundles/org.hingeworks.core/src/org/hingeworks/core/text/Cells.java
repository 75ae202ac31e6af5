package org.hingeworks.core.text;

/** Text as a cell of a spreadsheet. */
public final class Cells {
  private Cells() {}

  /** Quotes the text if it needs that. A leading apostrophe keeps it from running as a formula. */
  public static String of(String text, char separator) {
    String safe = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    boolean quoted =
        safe.indexOf(separator) >= 0 || safe.indexOf('"') >= 0 || safe.indexOf('\n') >= 0;
    return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
