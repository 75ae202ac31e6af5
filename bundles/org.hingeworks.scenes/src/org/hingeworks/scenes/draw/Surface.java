package org.hingeworks.scenes.draw;

import java.util.List;

/** What pictures are painted on. Points run right and down, and colours are 0xRRGGBB. */
public interface Surface {
  /** The height of a line of text. */
  double LINE = 16;

  /** Draws a line through points, given as x and y of each in turn. */
  void line(double[] points, int colour, double width);

  void fill(double[] points, int colour);

  /**
   * Writes a text whose middle is at the height y.
   *
   * @param anchor the share of its width that lies left of x
   */
  void text(String text, double x, double y, double anchor, int colour);

  /** Writes a text that reads upwards, centred on a point. */
  void upright(String text, double x, double y, int colour);

  double widthOf(String text);

  /** Writes lines at the top left of a box. */
  default void caption(List<String> lines, Box box) {
    for (int i = 0; i < lines.size(); i++) {
      text(
          fitted(lines.get(i), box.width() - 16),
          box.left() + 8,
          box.top() + 11 + i * LINE,
          0,
          Palette.INK);
    }
  }

  /** Returns the text, with its end left out if it is too wide. */
  default String fitted(String text, double width) {
    int length = text.length();
    while (length > 1 && widthOf(text.substring(0, length)) > width) {
      length = length * 9 / 10;
    }
    return length == text.length() ? text : text.substring(0, length) + "\u2026";
  }
}
