package org.hingeworks.ui.results.widgets;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.hingeworks.scenes.draw.Surface;

/**
 * Paints with SWT. Its coordinates are whole numbers, so lines are drawn in fractions of a point.
 */
final class GcSurface implements Surface, AutoCloseable {
  private static final int PARTS = 8;
  private static final double FARTHEST = 1e6;
  private final GC gc;
  private final float magnification;
  private final Transform fine;
  private final Transform plain;
  private final Font font;
  private boolean isFine;
  private int foreground = -1;
  private int background = -1;

  GcSurface(GC gc, float magnification) {
    this.gc = gc;
    this.magnification = magnification;
    fine = new Transform(gc.getDevice(), magnification / PARTS, 0, 0, magnification / PARTS, 0, 0);
    plain = new Transform(gc.getDevice(), magnification, 0, 0, magnification, 0, 0);
    font =
        FontDescriptor.createFrom(gc.getDevice().getSystemFont())
            .setHeight(Util.isMac() ? 12 : 9)
            .createFont(gc.getDevice());
    gc.setFont(font);
    gc.setAntialias(SWT.ON);
    gc.setLineJoin(SWT.JOIN_BEVEL);
    gc.setTransform(plain);
  }

  private void use(boolean wantsFine) {
    if (wantsFine != isFine) {
      isFine = wantsFine;
      gc.setTransform(isFine ? fine : plain);
    }
  }

  private static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 255, rgb & 255);
  }

  private void draw(int colour) {
    if (colour != foreground) {
      foreground = colour;
      gc.setForeground(colour(colour));
    }
  }

  private int[] fine(double[] points) {
    use(true);
    int[] whole = new int[points.length];
    for (int i = 0; i < whole.length; i++) {
      whole[i] = (int) Math.round(PARTS * Math.max(-FARTHEST, Math.min(FARTHEST, points[i])));
    }
    return whole;
  }

  @Override
  public void line(double[] points, int colour, double width) {
    draw(colour);
    gc.setLineWidth((int) Math.round(PARTS * width));
    gc.drawPolyline(fine(points));
  }

  @Override
  public void fill(double[] points, int colour) {
    if (colour != background) {
      background = colour;
      gc.setBackground(colour(colour));
    }
    gc.fillPolygon(fine(points));
  }

  @Override
  public void text(String text, double x, double y, double anchor, int colour) {
    use(false);
    draw(colour);
    Point size = gc.stringExtent(text);
    gc.drawString(
        text, (int) Math.round(x - anchor * size.x), (int) Math.round(y - size.y / 2.0), true);
  }

  @Override
  public void upright(String text, double x, double y, int colour) {
    use(false);
    draw(colour);
    Point size = gc.stringExtent(text);
    Transform turned =
        new Transform(
            gc.getDevice(),
            0,
            -magnification,
            magnification,
            0,
            magnification * Math.round(x),
            magnification * Math.round(y));
    gc.setTransform(turned);
    gc.drawString(text, -size.x / 2, -size.y / 2, true);
    gc.setTransform(plain);
    turned.dispose();
  }

  @Override
  public double widthOf(String text) {
    use(false);
    return gc.stringExtent(text).x;
  }

  @Override
  public void close() {
    gc.setTransform(null);
    gc.setFont(null);
    fine.dispose();
    plain.dispose();
    font.dispose();
  }
}
