package org.hingeworks.scenes.draw;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Something that can be painted at any size. It does not change. */
public interface Picture {
  /** What lies at a point: words about it, and what a click there selects. */
  record Spot(double x, double y, String text, Optional<Selectable> item, OptionalInt step) {
    /** Marks the point, and writes the words beside it, within the box. */
    public void paint(Surface surface, Box box) {
      List<String> lines = text.lines().toList();
      double width = 10 + lines.stream().mapToDouble(surface::widthOf).max().orElse(0);
      double height = 6 + Surface.LINE * lines.size();
      double left = Math.max(box.left(), x + 14 + width > box.right() ? x - 14 - width : x + 14);
      double top = Math.max(box.top(), Math.min(y + 10, box.bottom() - height));
      double[] border = new Box(left, top, left + width, top + height).border();
      Glyph.DOT.paint(surface, x, y, 3.5, Palette.INK);
      surface.fill(border, 0xfffff2);
      surface.line(border, Palette.MUTED, 1);
      for (int i = 0; i < lines.size(); i++) {
        surface.text(lines.get(i), left + 5, top + 3 + (i + 0.5) * Surface.LINE, 0, Palette.INK);
      }
    }
  }

  void paint(Surface surface, Box box);

  /** Returns what is at or near a point, when the picture fills the box. */
  default Optional<Spot> spot(Box box, double x, double y) {
    return Optional.empty();
  }

  /** Returns the numbers behind the picture. */
  default Optional<Sheet> data() {
    return Optional.empty();
  }
}
