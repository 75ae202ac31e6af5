package org.hingeworks.core.typography;

/**
 * Undoes what word processors and Japanese keyboards do to signs. No character changes its place.
 */
public final class Typography {
  private static final String BLANKS =
      "\u00a0\u2002\u2003\u2007\u2009\u200a\u200b\u202f\u2060\u3000\ufeff";
  private static final String DASHES = "\u2010\u2011\u2012\u2013\u2212";
  private static final String APOSTROPHES = "\u2018\u2019\u201a";
  private static final String QUOTES = "\u201c\u201d\u201e";
  private static final int TO_FULL_WIDTH = 0xfee0;

  private Typography() {}

  /** Returns the text with ASCII blanks, minus signs, quotes, digits and brackets. */
  public static String plain(String text) {
    return plain(text, false);
  }

  /**
   * Returns a model's text with plain signs, except between double quotes on a line, where a file's
   * name may stand.
   */
  public static String plainCode(String text) {
    return plain(text, true);
  }

  private static String plain(String text, boolean keepsQuoted) {
    char[] all = text.toCharArray();
    boolean quoted = false;
    for (int i = 0; i < all.length; i++) {
      char c = all[i] < 0xa0 && all[i] != '\f' ? all[i] : plain(all[i]);
      quoted = keepsQuoted && c != '\n' && quoted != (c == '"');
      all[i] = quoted && c != '"' ? all[i] : c;
    }
    return new String(all);
  }

  private static char plain(char c) {
    if (c == '\f' || BLANKS.indexOf(c) >= 0) {
      return ' ';
    }
    if (c > TO_FULL_WIDTH + ' ' && c <= TO_FULL_WIDTH + '~') {
      return (char) (c - TO_FULL_WIDTH);
    }
    return DASHES.indexOf(c) >= 0
        ? '-'
        : APOSTROPHES.indexOf(c) >= 0 ? '\'' : QUOTES.indexOf(c) >= 0 ? '"' : c;
  }
}
