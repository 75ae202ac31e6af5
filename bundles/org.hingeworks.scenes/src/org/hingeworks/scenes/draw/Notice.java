package org.hingeworks.scenes.draw;

import java.util.ArrayList;
import java.util.List;

/** Words in place of a picture: why there is none, and how to get one. */
public record Notice(String text) implements Picture {
  @Override
  public void paint(Surface surface, Box box) {
    List<String> lines = new ArrayList<>(List.of(""));
    for (String word : text.split(" ")) {
      String longer = (lines.get(lines.size() - 1) + " " + word).strip();
      if (surface.widthOf(longer) > box.width() - 32) {
        lines.add(word);
      } else {
        lines.set(lines.size() - 1, longer);
      }
    }
    for (int i = 0; i < lines.size(); i++) {
      surface.text(
          lines.get(i),
          box.middleX(),
          box.middleY() + (i - (lines.size() - 1) / 2.0) * Surface.LINE,
          0.5,
          Palette.MUTED);
    }
  }
}
