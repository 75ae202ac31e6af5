package org.hingeworks.scenes.records;

import java.util.List;
import java.util.Optional;
import org.hingeworks.scenes.draw.Box;
import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.Sheet;
import org.hingeworks.scenes.draw.Surface;

/** Some lines of text, the figures of a record in columns, its trace, and its spectra. */
record RecordOverview(
    List<String> caption, List<RecordStudy.Figure> figures, Picture trace, Picture spectra)
    implements Picture {
  private static final double COLUMN = 270;

  /** In less height than this, the spectra are left out. */
  private static final double LEAST_FOR_BOTH = 250;

  private int rows(Box box) {
    return (int) Math.ceil(figures.size() / Math.max(1, Math.floor(box.width() / COLUMN)));
  }

  private List<Box> parts(Box box) {
    double top = box.top() + 6 + Surface.LINE * (caption.size() + rows(box));
    double middle = box.bottom() - top < LEAST_FOR_BOTH ? box.bottom() : (top + box.bottom()) / 2;
    return List.of(
        new Box(box.left(), top, box.right(), middle),
        new Box(box.left(), middle, box.right(), box.bottom()));
  }

  @Override
  public void paint(Surface surface, Box box) {
    surface.caption(caption, box);
    double width = box.width() / Math.ceil((double) figures.size() / rows(box));
    for (int i = 0; i < figures.size(); i++) {
      double x = box.left() + 8 + i / rows(box) * width;
      double y = box.top() + 11 + (caption.size() + i % rows(box)) * Surface.LINE;
      String value = figures.get(i).text();
      surface.text(
          surface.fitted(figures.get(i).meaning(), width - 24 - surface.widthOf(value)),
          x,
          y,
          0,
          Palette.MUTED);
      surface.text(value, x + width - 18, y, 1, Palette.INK);
    }
    trace.paint(surface, parts(box).get(0));
    spectra.paint(surface, parts(box).get(1));
  }

  @Override
  public Optional<Spot> spot(Box box, double x, double y) {
    List<Box> parts = parts(box);
    return y < parts.get(1).top()
        ? trace.spot(parts.get(0), x, y)
        : spectra.spot(parts.get(1), x, y);
  }

  @Override
  public Optional<Sheet> data() {
    return trace.data();
  }
}
