package org.hingeworks.scenes.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.draw.Box;
import org.hingeworks.scenes.draw.Glyph;
import org.hingeworks.scenes.draw.Key;
import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.Sheet;
import org.hingeworks.scenes.draw.Surface;

/** A chart as a picture. */
public final class Plot implements Picture {
  private static final double NEAR = 40;
  private static final int MOST_DOTTED = 25;
  private final Chart chart;

  public Plot(Chart chart) {
    this.chart = chart;
  }

  public Chart chart() {
    return chart;
  }

  /** Where the lines go, and the two scales. */
  private record Frame(Box area, Scale x, Scale y) {}

  private List<Chart.Series> named() {
    return chart.series().stream().filter(series -> series.style() != Chart.Style.FAINT).toList();
  }

  private Frame frame(Box box) {
    int legend =
        named().size() > 1
            ? (int)
                Math.ceil(
                    named().stream().mapToDouble(s -> 34 + 7 * s.name().length()).sum()
                        / Math.max(100, box.width() - 70))
            : 0;
    double top =
        10
            + Surface.LINE
                * ((chart.title().isEmpty() ? 0 : 1) + Math.min(legend, chart.series().size()));
    Scale y = scale(chart.y(), Chart.Series::y, (box.height() - top - 42) / 34);
    int digits =
        Arrays.stream(y.ticks()).mapToInt(tick -> label(chart.y(), tick).length()).max().orElse(1);
    Box area = box.inset(28 + 7.5 * Math.min(12, digits), top, 18, 42);
    return new Frame(area, scale(chart.x(), Chart.Series::x, area.width() / 60), y);
  }

  private Scale scale(Chart.Axis axis, Function<Chart.Series, double[]> values, double ticks) {
    return axis.labels().isEmpty()
        ? Scale.covering(
            chart.series().stream()
                .map(values)
                .flatMapToDouble(Arrays::stream)
                .map(axis.unit()::fromSi),
            ticks)
        : Scale.ofLabels(axis.labels().size(), ticks);
  }

  private static String label(Chart.Axis axis, double shown) {
    int index = (int) Math.round(shown) - 1;
    return index >= 0 && index < axis.labels().size()
        ? axis.labels().get(index)
        : Numbers.rounded(shown, 5);
  }

  private double across(Frame frame, double value) {
    return frame.area.left() + frame.area.width() * frame.x.share(chart.x().unit().fromSi(value));
  }

  private double down(Frame frame, double value) {
    return frame.area.bottom()
        - frame.area.height() * frame.y.share(chart.y().unit().fromSi(value));
  }

  @Override
  public void paint(Surface surface, Box box) {
    Frame frame = frame(box);
    if (frame.area.width() < 20 || frame.area.height() < 20) {
      return;
    }
    paintAxes(surface, box, frame);
    List<Key> keys = new ArrayList<>();
    for (Chart.Series series : chart.series()) {
      if (series.style() == Chart.Style.FAINT) {
        paintSeries(surface, frame, series, Palette.mix(Palette.MUTED, Palette.PAPER, 0.55));
      } else {
        keys.add(
            new Key(
                series.style() == Chart.Style.POINTS ? Glyph.DIAMOND : Glyph.DASH,
                Palette.series(keys.size()),
                series.name()));
      }
    }
    List<Chart.Series> named = named();
    for (Chart.Style style : List.of(Chart.Style.LINE, Chart.Style.POINTS)) {
      for (int i = named.size() - 1; i >= 0; i--) {
        if (named.get(i).style() == style) {
          paintSeries(surface, frame, named.get(i), Palette.series(i));
        }
      }
    }
    surface.text(
        surface.fitted(chart.title(), box.width() - 16),
        box.left() + 8,
        box.top() + 11,
        0,
        Palette.INK);
    Key.paint(
        keys.size() > 1 ? keys : List.of(),
        surface,
        box.inset(8, 4 + (chart.title().isEmpty() ? 0 : Surface.LINE), 4, 0));
  }

  private void paintAxes(Surface surface, Box box, Frame frame) {
    Box area = frame.area;
    for (double tick : frame.x.ticks()) {
      double x = area.left() + area.width() * frame.x.share(tick);
      surface.line(
          new double[] {x, area.top(), x, area.bottom() + 3},
          tick == 0 ? Palette.MUTED : Palette.FAINT,
          1);
      surface.text(label(chart.x(), tick), x, area.bottom() + 12, 0.5, Palette.MUTED);
    }
    for (double tick : frame.y.ticks()) {
      double y = area.bottom() - area.height() * frame.y.share(tick);
      surface.line(
          new double[] {area.left() - 3, y, area.right(), y},
          tick == 0 ? Palette.MUTED : Palette.FAINT,
          1);
      surface.text(label(chart.y(), tick), area.left() - 6, y, 1, Palette.MUTED);
    }
    surface.line(area.border(), Palette.MUTED, 1);
    double middle =
        surface.widthOf(chart.x().title()) > area.width() ? box.middleX() : area.middleX();
    surface.text(
        title(surface, chart.x(), box.width() - 8), middle, area.bottom() + 30, 0.5, Palette.INK);
    surface.upright(
        title(surface, chart.y(), box.height() - 8),
        box.left() + 11,
        surface.widthOf(chart.y().title()) > area.height() ? box.middleY() : area.middleY(),
        Palette.INK);
  }

  /** A title that is too long loses some of its name, never its unit. */
  private static String title(Surface surface, Chart.Axis axis, double room) {
    return new Chart.Axis(
            surface.fitted(axis.name(), room - surface.widthOf(" (" + axis.unit().symbol() + ")")),
            axis.unit())
        .title();
  }

  /** A value that is missing breaks the line. */
  private void paintSeries(Surface surface, Frame frame, Chart.Series series, int colour) {
    double[] points = new double[2 * series.x().length];
    int count = 0;
    for (int i = 0; i < series.x().length; i++) {
      double x = across(frame, series.x()[i]);
      double y = down(frame, series.y()[i]);
      if (series.style() == Chart.Style.POINTS && Double.isFinite(x + y)) {
        Glyph.DIAMOND.paint(surface, x, y, series.x().length > MOST_DOTTED ? 2 : 4, colour);
      } else if (!Double.isFinite(x + y)) {
        surface.line(Arrays.copyOf(points, count), colour, 1.5);
        count = 0;
      } else if (count == 0
          || Math.abs(x - points[count - 2]) + Math.abs(y - points[count - 1]) > 0.3) {
        points[count++] = x;
        points[count++] = y;
        if (series.x().length <= MOST_DOTTED) {
          Glyph.DOT.paint(surface, x, y, series.x().length == 1 ? 5 : 2.5, colour);
        }
      }
    }
    surface.line(Arrays.copyOf(points, count), colour, 1.5);
    if (series.marked() >= 0 && series.marked() < series.x().length) {
      Glyph.RING.paint(
          surface,
          across(frame, series.x()[series.marked()]),
          down(frame, series.y()[series.marked()]),
          5.5,
          Palette.INK);
    }
  }

  @Override
  public Optional<Spot> spot(Box box, double x, double y) {
    Frame frame = frame(box);
    Optional<Spot> best = Optional.empty();
    double least = NEAR;
    for (Chart.Series series : chart.series()) {
      for (int i = 0; i < series.x().length; i++) {
        double distance =
            Math.hypot(across(frame, series.x()[i]) - x, down(frame, series.y()[i]) - y);
        if (distance < least) {
          least = distance;
          best = Optional.of(spot(frame, series, i));
        }
      }
    }
    return best;
  }

  /** The points of a series with a mark are steps. */
  private Spot spot(Frame frame, Chart.Series series, int index) {
    boolean steps = series.marked() >= 0;
    String text =
        series.name()
            + (steps ? ", step " + index : "")
            + "\n"
            + reading(chart.x(), series.x()[index])
            + "\n"
            + reading(chart.y(), series.y()[index]);
    return new Spot(
        across(frame, series.x()[index]),
        down(frame, series.y()[index]),
        text,
        Optional.empty(),
        steps ? OptionalInt.of(index) : OptionalInt.empty());
  }

  private static String reading(Chart.Axis axis, double value) {
    return (axis.name().replace('_', ' ')
            + ": "
            + label(axis, axis.unit().fromSi(value))
            + " "
            + axis.unit().symbol())
        .strip();
  }

  @Override
  public Optional<Sheet> data() {
    List<Sheet.Row> rows = new ArrayList<>();
    for (Chart.Series series : chart.series()) {
      for (int i = 0; i < series.x().length; i++) {
        rows.add(
            new Sheet.Row(
                List.of(series.name()),
                new double[] {
                  chart.x().unit().fromSi(series.x()[i]), chart.y().unit().fromSi(series.y()[i])
                }));
      }
    }
    return Optional.of(new Sheet(List.of("series", chart.x().title(), chart.y().title()), rows));
  }
}
