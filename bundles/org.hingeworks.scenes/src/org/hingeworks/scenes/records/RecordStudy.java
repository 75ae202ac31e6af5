package org.hingeworks.scenes.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.records.study.Fourier;
import org.hingeworks.records.study.Intensity;
import org.hingeworks.records.study.ResponseSpectrum;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.charts.Plot;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.SideBySide;

/** The figures and charts of a ground acceleration. */
public final class RecordStudy {
  private static final double DAMPING = 0.05;
  private static final double DRIFT = 0.9;
  private static final double HIGHEST_FREQUENCY = 25;
  private static final int MOST_TRANSFORMED = 1 << 18;
  private static final Chart.Axis TIME = new Chart.Axis("time", Units.of("s"));

  /** A figure: its key in JSON, its value in SI, and a line about it. */
  public record Figure(String key, double value, String meaning, String text) {}

  private final String name;
  private final GroundMotion motion;
  private final Intensity intensity;

  public RecordStudy(String name, GroundMotion motion) {
    this.name = name;
    this.motion = motion;
    intensity = Intensity.of(motion);
  }

  public List<Figure> figures() {
    Unit second = Units.of("s");
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                new Figure("points", motion.points(), "points", String.valueOf(motion.points())),
                new Figure(
                    "dt",
                    motion.step(),
                    "step",
                    (motion.isEven() ? "" : "unequal, from ") + second.format(motion.step())),
                figure("duration", motion.duration(), "duration", second),
                peak("pga", intensity.accelerations(), "peak acceleration", Units.of("g")),
                peak("pgv", intensity.velocities(), "peak velocity", Units.of("cm/s")),
                peak("pgd", intensity.displacements(), "peak displacement", Units.of("cm")),
                figure("arias", intensity.totalArias(), "Arias intensity", Units.of("m/s")),
                figure(
                    "d5_75",
                    intensity.significantDuration(0.75),
                    "significant duration, 5-75 %",
                    second),
                figure(
                    "d5_95",
                    intensity.significantDuration(0.95),
                    "significant duration, 5-95 %",
                    second)));
    for (double period : new double[] {0.2, 1, 3}) {
      figures.add(
          figure(
              "sa_" + Numbers.brief(period),
              ResponseSpectrum.acceleration(motion, period, DAMPING),
              "Sa at " + second.format(period) + ", 5 % damping",
              Units.of("g")));
    }
    return figures;
  }

  /** Returns a caution if the ground ends far from where it began. */
  public Optional<String> drift() {
    double[] moved = intensity.displacements();
    return Math.abs(moved[moved.length - 1]) > DRIFT * Math.abs(moved[Intensity.peakOf(moved)])
        ? Optional.of("The displacement drifts. A linear baseline would bring it back.")
        : Optional.empty();
  }

  private static Figure figure(String key, double value, String meaning, Unit unit) {
    return new Figure(key, value, meaning, unit.format(value));
  }

  private Figure peak(String key, double[] values, String meaning, Unit unit) {
    int at = Intensity.peakOf(values);
    return new Figure(
        key,
        Math.abs(values[at]),
        meaning,
        unit.format(values[at]) + " at " + Units.of("s").format(intensity.times()[at]));
  }

  /** Returns what makes each chart, by its title. */
  public Map<String, Supplier<Chart>> charts() {
    Map<String, Supplier<Chart>> charts = new LinkedHashMap<>();
    charts.put("Acceleration", this::trace);
    charts.put("Velocity", () -> history("velocity", Units.of("cm/s"), intensity.velocities()));
    charts.put(
        "Displacement", () -> history("displacement", Units.of("cm"), intensity.displacements()));
    charts.put(
        "Arias intensity", () -> history("Arias intensity", Units.of("m/s"), intensity.arias()));
    charts.put("Response spectrum", this::responseSpectrum);
    charts.put("Fourier spectrum", this::fourierSpectrum);
    return charts;
  }

  /** Returns the trace, or whatever else the record holds. */
  public Chart trace() {
    boolean shakes = motion.dimension().equals(Dimension.ACCELERATION);
    return history(
        shakes ? "acceleration" : "value",
        shakes ? Units.of("g") : UnitSystem.DEFAULT.unit(motion.dimension()),
        intensity.accelerations());
  }

  private Chart history(String quantity, Unit unit, double[] values) {
    return chart(TIME, new Chart.Axis(quantity, unit), intensity.times(), values);
  }

  private Chart chart(Chart.Axis x, Chart.Axis y, double[] across, double[] up) {
    return new Chart("", x, y, List.of(new Chart.Series(name, across, up, -1)));
  }

  /** Periods run up to 5 s, and lie closer where they are short. At 0 stands the peak. */
  private Chart responseSpectrum() {
    double[] periods =
        IntStream.rangeClosed(0, 145)
            .mapToDouble(
                i ->
                    i <= 50
                        ? 0.01 * i
                        : i <= 75
                            ? 0.02 * (i - 25)
                            : 1 + (i - 75) * 0.05 + Math.max(0, i - 135) * 0.05)
            .toArray();
    return chart(
        new Chart.Axis("period", Units.of("s")),
        new Chart.Axis("Sa, 5 % damping", Units.of("g")),
        periods,
        Arrays.stream(periods)
            .map(
                period ->
                    period == 0
                        ? motion.peak()
                        : ResponseSpectrum.acceleration(motion, period, DAMPING))
            .toArray());
  }

  /** The size of the Fourier integral, which is a velocity. */
  private Chart fourierSpectrum() {
    int count = (int) Math.min(MOST_TRANSFORMED, Math.round(motion.duration() / motion.step()) + 1);
    double step = motion.duration() / (count - 1);
    double[] amplitudes =
        Fourier.amplitudes(
            IntStream.range(0, count).mapToDouble(i -> motion.at(i * step)).toArray());
    double spacing = 1 / (Fourier.points(count) * step);
    int lines = (int) Math.min(amplitudes.length, HIGHEST_FREQUENCY / spacing + 1);
    return chart(
        new Chart.Axis("frequency", Units.of("Hz")),
        new Chart.Axis("Fourier amplitude", Units.of("cm/s")),
        IntStream.range(0, lines).mapToDouble(k -> k * spacing).toArray(),
        Arrays.stream(amplitudes, 0, lines)
            .map(amplitude -> amplitude * count * step / 2)
            .toArray());
  }

  /** Returns the figures beside the trace, above the two spectra. */
  public Picture overview(List<String> notes) {
    return new RecordOverview(
        Stream.concat(Stream.of(name), notes.stream()).toList(),
        figures(),
        new Plot(trace()),
        new SideBySide(
            List.of(new Plot(responseSpectrum()), new Plot(fourierSpectrum())), Optional.empty()));
  }
}
