package org.hingeworks.scenes.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.draw.Box;
import org.hingeworks.scenes.draw.Glyph;
import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.Sheet;
import org.hingeworks.scenes.draw.Surface;

/** A section with y to the right and z up, and its fibres coloured by a value. */
public final class SectionDrawing {
  private static final int BANDS = 20;
  private static final int SCALE_WIDTH = 84;
  private final Section section;
  private final List<Outlines.Cell> cells;
  private final Unit length;

  /** Prepares the drawing of a section, which must have a shape. */
  public SectionDrawing(Section section, Unit length) {
    this.section = section;
    this.length = length;
    cells = Outlines.cells(section);
  }

  public Section section() {
    return section;
  }

  /** Draws the section under a caption, coloured by a value in SI for each fibre, or by none. */
  public Picture coloured(List<String> caption, Chart.Axis quantity, double[] values) {
    return new Coloured(caption, quantity, values);
  }

  /** Concrete is pale, so that the steel in it shows. */
  private static int plain(Fibre fibre) {
    return fibre.material().strength(true) > 0 ? Palette.series(0) : Palette.FAINT;
  }

  private final class Coloured implements Picture {
    private final List<String> caption;
    private final Chart.Axis quantity;
    private final double[] values;

    /** The largest size of the values, in each group of fibres that has a colour scale. */
    private final Map<String, Double> peaks = new TreeMap<>();

    Coloured(List<String> caption, Chart.Axis quantity, double[] values) {
      this.caption = caption;
      this.quantity = quantity;
      this.values = values;
      for (int f = 0; f < values.length; f++) {
        peaks.merge(group(f), Math.abs(values[f]), Math::max);
      }
    }

    /** On the scale of steel, the stress of concrete would not show. */
    private String group(int fibre) {
      boolean apart =
          quantity.unit().dimension().equals(Dimension.STRESS)
              && section.fibres().get(fibre).material().strength(true) == 0;
      return apart ? "concrete " : "";
    }

    private int colour(int fibre) {
      return values.length == 0
          ? plain(section.fibres().get(fibre))
          : Palette.signed(
              values[fibre] / Math.max(Double.MIN_NORMAL, peaks.getOrDefault(group(fibre), 0.0)));
    }

    private Box area(Box box) {
      return box.inset(26, 14 + Surface.LINE * caption.size(), 10 + SCALE_WIDTH * peaks.size(), 24);
    }

    private double[] onPicture(List<PlanePoint> points, Box box) {
      Box area = area(box);
      var extent = section.extent();
      double scale =
          Math.max(0, Math.min(area.width() / extent.width(), area.height() / extent.depth()));
      return points.stream()
          .flatMapToDouble(
              point ->
                  DoubleStream.of(
                      area.middleX() + scale * (point.y() - (extent.left() + extent.right()) / 2),
                      area.middleY() - scale * (point.z() - (extent.bottom() + extent.top()) / 2)))
          .toArray();
    }

    @Override
    public void paint(Surface surface, Box box) {
      for (Outlines.Cell cell : cells) {
        double[] shape = onPicture(cell.shape().corners(), box);
        surface.fill(shape, colour(cell.fibre()));
      }
      for (Region region : section.regions()) {
        region.rings().forEach(ring -> outline(surface, ring, box));
      }
      section
          .bars()
          .forEach(
              bar -> outline(surface, Polygon.circle(bar.diameter()).moved(bar.at()::plus), box));
      for (Fibre fibre : section.fibres().size() < 600 ? section.fibres() : List.<Fibre>of()) {
        double[] at = onPicture(List.of(fibre.at()), box);
        Glyph.DOT.paint(surface, at[0], at[1], 0.8, Palette.MUTED);
      }
      var extent = section.extent();
      double[] corner = onPicture(List.of(new PlanePoint(extent.left(), extent.bottom())), box);
      surface.text(
          "y \u2192  " + length.format(extent.width()),
          area(box).middleX(),
          corner[1] + 12,
          0.5,
          Palette.MUTED);
      surface.upright(
          "z \u2192  " + length.format(extent.depth()),
          corner[0] - 13,
          area(box).middleY(),
          Palette.MUTED);
      surface.caption(caption, box);
      double left = area(box).right() + 14;
      for (var scale : peaks.entrySet()) {
        paintScale(
            surface,
            new Box(left, area(box).top(), left + 14, area(box).bottom()),
            scale.getKey(),
            scale.getValue());
        left += SCALE_WIDTH;
      }
    }

    private void outline(Surface surface, Polygon ring, Box box) {
      surface.line(
          onPicture(
              Stream.concat(ring.corners().stream(), Stream.of(ring.corner(0))).toList(), box),
          Palette.INK,
          0.8);
    }

    private void paintScale(Surface surface, Box bar, String group, double peak) {
      for (int band = 0; band < BANDS; band++) {
        surface.fill(
            new Box(bar.left(), bar.top() + bar.height() * band / BANDS, bar.right(), bar.bottom())
                .border(),
            Palette.signed(1 - 2.0 * band / (BANDS - 1)));
      }
      for (int side = -1; side <= 1; side++) {
        surface.text(
            Numbers.brief(quantity.unit().fromSi(side * peak)),
            bar.right() + 5,
            bar.middleY() - side * (bar.height() / 2 + 2),
            0,
            Palette.MUTED);
      }
      surface.upright(
          group + quantity.title() + (group.isEmpty() ? ", tension +" : ""),
          bar.right() + 32,
          bar.middleY(),
          Palette.INK);
    }

    @Override
    public Optional<Spot> spot(Box box, double x, double y) {
      double[] at = onPicture(section.fibres().stream().map(Fibre::at).toList(), box);
      IntToDoubleFunction gap = f -> Math.hypot(at[2 * f] - x, at[2 * f + 1] - y);
      return IntStream.range(0, at.length / 2)
          .filter(f -> gap.applyAsDouble(f) < 20)
          .boxed()
          .min(Comparator.comparingDouble(gap::applyAsDouble))
          .map(
              f -> {
                Fibre fibre = section.fibres().get(f);
                String value =
                    values.length == 0
                        ? ""
                        : "\n" + quantity.name() + " " + quantity.unit().format(values[f]);
                return new Spot(
                    at[2 * f],
                    at[2 * f + 1],
                    "y " + length.format(fibre.y()) + ", z " + length.format(fibre.z()) + value,
                    Optional.empty(),
                    OptionalInt.empty());
              });
    }

    @Override
    public Optional<Sheet> data() {
      List<Sheet.Row> rows = new ArrayList<>();
      for (Fibre fibre : section.fibres()) {
        double value =
            values.length == 0 ? Double.NaN : quantity.unit().fromSi(values[rows.size()]);
        rows.add(
            new Sheet.Row(
                List.of(),
                new double[] {
                  length.fromSi(fibre.y()),
                  length.fromSi(fibre.z()),
                  length.fromSi(length.fromSi(fibre.area())),
                  value
                }));
      }
      String unit = " (" + length.symbol();
      return Optional.of(
          new Sheet(
              List.of("y" + unit + ")", "z" + unit + ")", "area" + unit + "2)", quantity.title()),
              rows));
    }
  }
}
