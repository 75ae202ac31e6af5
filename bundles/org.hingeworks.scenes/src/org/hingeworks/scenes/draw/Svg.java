package org.hingeworks.scenes.draw;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import org.hingeworks.core.text.Markup;
import org.hingeworks.core.text.Numbers;

/** Writes a picture as SVG. Shapes of one style in a row share a path, which keeps it small. */
public final class Svg implements Surface {
  private static final double FONT = 12;

  /** An outline of more corners may have holes, and so needs a path and a rule of its own. */
  private static final int MOST_SHARED_CORNERS = 8;

  private final StringBuilder out = new StringBuilder();

  /** The attributes of the path that is being written; empty if there is none. */
  private String style = "";

  /** Where that path has come to, in tenths of a point. */
  private final long[] pen = new long[2];

  private Svg() {}

  public static String of(Picture picture, int width, int height) {
    Svg svg = new Svg();
    Box box = new Box(0, 0, width, height);
    svg.fill(box.border(), Palette.PAPER);
    picture.paint(svg, box);
    svg.use("");
    return String.format(
        Locale.ROOT,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d"
            + " %2$d\" font-family=\"sans-serif\" font-size=\"%s\""
            + " stroke-linejoin=\"round\">\n%s</svg>\n",
        width,
        height,
        number(FONT),
        svg.out);
  }

  private static String number(double value) {
    return Numbers.rounded(Math.rint(value * 100) / 100, 9);
  }

  private static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb, 6);
  }

  /** Goes on with the open path if it has these attributes, or else ends it and starts another. */
  private void use(String attributes) {
    if (!attributes.equals(style)) {
      out.append(style.isEmpty() ? "" : "\"/>\n");
      out.append(attributes.isEmpty() ? "" : "<path " + attributes + " d=\"");
      style = attributes;
      Arrays.fill(pen, 0);
    }
  }

  /** Writes each point from the one before. All are rounded first, so no error builds up. */
  private void trace(double[] points, boolean backwards) {
    out.append('m');
    for (int i = 0; i < points.length; i++) {
      long tenths = Math.round(10 * points[backwards ? points.length - 2 - i + 2 * (i % 2) : i]);
      long step = tenths - pen[i % 2];
      long size = Math.abs(step);
      out.append(step < 0 ? "-" : i > 0 ? " " : "");
      out.append(size == 0 || size >= 10 ? String.valueOf(size / 10) : "");
      out.append(size % 10 == 0 ? "" : "." + size % 10);
      pen[i % 2] = tenths;
    }
  }

  @Override
  public void line(double[] points, int colour, double width) {
    if (points.length > 2) {
      use("fill=\"none\" stroke=\"" + colour(colour) + "\" stroke-width=\"" + number(width) + '"');
      trace(points, false);
    }
  }

  /** Outlines that share a path must all turn one way, or they would cancel where they overlap. */
  @Override
  public void fill(double[] points, int colour) {
    if (points.length < 6) {
      return;
    }
    boolean alone = points.length > 2 * MOST_SHARED_CORNERS;
    use("fill=\"" + colour(colour) + (alone ? "\" fill-rule=\"evenodd\"" : "\""));
    double area = 0;
    for (int i = 0; i < points.length; i += 2) {
      int next = (i + 2) % points.length;
      area += points[i] * points[next + 1] - points[next] * points[i + 1];
    }
    trace(points, area < 0);
    if (alone) {
      use("");
    }
  }

  @Override
  public void text(String text, double x, double y, double anchor, int colour) {
    write(
        text,
        "translate(" + number(x) + " " + number(y) + ")",
        anchor < 0.25 ? "start" : anchor < 0.75 ? "middle" : "end",
        colour);
  }

  @Override
  public void upright(String text, double x, double y, int colour) {
    write(text, "translate(" + number(x) + " " + number(y) + ") rotate(-90)", "middle", colour);
  }

  private void write(String text, String transform, String anchor, int colour) {
    use("");
    out.append(
        "<text transform=\""
            + transform
            + "\" y=\"4\" text-anchor=\""
            + anchor
            + "\" fill=\""
            + colour(colour)
            + "\">"
            + Markup.escaped(text)
            + "</text>\n");
  }

  /** The reader's font is not known, so this is on the wide side. */
  @Override
  public double widthOf(String text) {
    return 0.56 * FONT * text.length();
  }
}
