package org.hingeworks.scenes.draw;

import java.util.List;

/** One entry of a legend. */
public record Key(Glyph glyph, int colour, String text) {
  /** Paints entries in lines from the top of a box, and returns the height that they take. */
  public static double paint(List<Key> keys, Surface surface, Box box) {
    double x = box.left();
    double y = box.top() + Surface.LINE / 2;
    for (Key key : keys) {
      String text = surface.fitted(key.text, box.width() - 20);
      double width = 28 + surface.widthOf(text);
      if (x > box.left() && x + width - 10 > box.right()) {
        x = box.left();
        y += Surface.LINE;
      }
      key.glyph.paint(surface, x + 6, y - (key.glyph == Glyph.TRIANGLE ? 4 : 0), 4, key.colour);
      surface.text(text, x + 16, y, 0, Palette.INK);
      x += width;
    }
    return keys.isEmpty() ? 0 : y + Surface.LINE / 2 - box.top();
  }
}
