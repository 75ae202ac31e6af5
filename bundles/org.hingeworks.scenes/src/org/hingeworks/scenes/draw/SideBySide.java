package org.hingeworks.scenes.draw;

import java.util.List;
import java.util.Optional;

/** Pictures in a row, of equal width. Its data are those given. */
public record SideBySide(List<Picture> parts, Optional<Sheet> data) implements Picture {
  private Box part(Box box, int index) {
    double width = box.width() / parts.size();
    return new Box(
        box.left() + index * width, box.top(), box.left() + (index + 1) * width, box.bottom());
  }

  @Override
  public void paint(Surface surface, Box box) {
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).paint(surface, part(box, i));
    }
  }

  @Override
  public Optional<Spot> spot(Box box, double x, double y) {
    int index =
        (int)
            Math.max(0, Math.min(parts.size() - 1, (x - box.left()) / box.width() * parts.size()));
    return parts.get(index).spot(part(box, index), x, y);
  }
}
