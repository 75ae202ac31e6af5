package org.hingeworks.mechanics.section;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;

/**
 * Convex cells that do not overlap. What a region has within one cell becomes one fibre, at its
 * centroid. The cells must cover the region, and may reach beyond it.
 */
public final class FibreGrid {
  private final int fineness;
  private final List<Polygon> cells = new ArrayList<>();

  /** Makes an empty grid, whose fineness multiplies every number of cells along a direction. */
  public FibreGrid(int fineness) {
    this.fineness = fineness;
  }

  /** Adds equal rectangles, the given numbers across the width and down the depth. */
  public FibreGrid block(Extent block, int across, int down) {
    int columns = across * fineness;
    int rows = down * fineness;
    double width = block.width() / columns;
    double depth = block.depth() / rows;
    for (int i = 0; i < columns * rows && width > 0 && depth > 0; i++) {
      double left = block.left() + i % columns * width;
      double bottom = block.bottom() + i / columns * depth;
      cells.add(Polygon.rectangle(left, left + width, bottom, bottom + depth));
    }
    return this;
  }

  /** Adds the sectors of a ring about the origin, between two radii. */
  public FibreGrid ring(double inner, double outer, int round, int through) {
    int layers = through * fineness;
    double step = 2 * Math.PI / (round * fineness);
    // Chords at this factor of a radius enclose the area of its circle.
    double stretch = Math.sqrt(step / Math.sin(step));
    for (int layer = 0; layer < layers; layer++) {
      double from = layer == 0 ? 0 : inner + (outer - inner) * layer / layers;
      double to = layer == layers - 1 ? 2 * outer : inner + (outer - inner) * (layer + 1) / layers;
      Polygon sector =
          new Polygon(
              List.of(
                  new PlanePoint(from, 0),
                  new PlanePoint(to, 0),
                  new PlanePoint(to, 0).turned(step),
                  new PlanePoint(from, 0).turned(step)));
      for (int i = 0; i < round * fineness; i++) {
        double angle = i * step;
        cells.add(sector.moved(corner -> corner.times(stretch).turned(angle)));
      }
    }
    return this;
  }

  List<Polygon> cells() {
    return List.copyOf(cells);
  }
}
