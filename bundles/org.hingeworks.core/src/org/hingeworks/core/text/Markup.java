package org.hingeworks.core.text;

import java.util.regex.Pattern;

/** Text in HTML or XML. */
public final class Markup {
  private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cntrl}\\uFFFE\\uFFFF&&[^\\n\\t]]");

  private Markup() {}

  /** Returns what shows as the text, in an element or between double quotes. */
  public static String escaped(String text) {
    return FORBIDDEN
        .matcher(text)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
