package org.hingeworks.scenes.draw;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hingeworks.core.text.Markup;
import org.hingeworks.core.text.Numbers;

/** Writes a picture as SVG. */
public final class Svg implements Surface {
  private static final double FONT = 12;
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  public static String of(Picture picture, int width, int height) {
    Svg svg = new Svg();
    Box box = new Box(0, 0, width, height);
    svg.fill(box.border(), Palette.PAPER);
    picture.paint(svg, box);
    return String.format(
        Locale.ROOT,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d"
            + " %2$d\" font-family=\"sans-serif\" font-size=\"%s\" stroke-linejoin=\"round\""
            + " fill-rule=\"evenodd\">\n"
            + "%s</svg>\n",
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

  private static String points(double[] points) {
    return Arrays.stream(points).mapToObj(Svg::number).collect(Collectors.joining(" "));
  }

  @Override
  public void line(double[] points, int colour, double width) {
    out.append(
        "<polyline points=\""
            + points(points)
            + "\" fill=\"none\" stroke=\""
            + colour(colour)
            + "\" stroke-width=\""
            + number(width)
            + "\"/>\n");
  }

  @Override
  public void fill(double[] points, int colour) {
    out.append("<polygon points=\"" + points(points) + "\" fill=\"" + colour(colour) + "\"/>\n");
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
