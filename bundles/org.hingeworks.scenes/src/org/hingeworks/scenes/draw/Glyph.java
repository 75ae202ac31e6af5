package org.hingeworks.scenes.draw;

/** A small sign whose size does not follow the zoom. */
public enum Glyph {
  DOT,
  RING,
  SQUARE,
  TRIANGLE,
  DIAMOND,
  DASH;

  /** Paints the glyph at a centre, with a radius. A triangle hangs from the point. */
  public void paint(Surface surface, double x, double y, double size, int colour) {
    switch (this) {
      case DOT -> surface.fill(regular(12, x, y, size), colour);
      case RING -> {
        DOT.paint(surface, x, y, size, colour);
        DOT.paint(surface, x, y, size * 0.5, Palette.PAPER);
      }
      case SQUARE -> surface.fill(new Box(x - size, y - size, x + size, y + size).border(), colour);
      case TRIANGLE ->
          surface.fill(
              new double[] {x, y, x + size * 1.2, y + 2 * size, x - size * 1.2, y + 2 * size},
              colour);
      case DIAMOND -> surface.fill(regular(4, x, y, size * 1.3), colour);
      default -> surface.line(new double[] {x - 1.5 * size, y, x + 1.5 * size, y}, colour, 2.5);
    }
  }

  private static double[] regular(int corners, double x, double y, double radius) {
    double[] points = new double[2 * corners];
    for (int i = 0; i < corners; i++) {
      points[2 * i] = x + radius * Math.cos(2 * Math.PI * i / corners);
      points[2 * i + 1] = y + radius * Math.sin(2 * Math.PI * i / corners);
    }
    return points;
  }
}
