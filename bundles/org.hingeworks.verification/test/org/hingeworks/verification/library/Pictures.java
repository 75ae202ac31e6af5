package org.hingeworks.verification.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.charts.Plot;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.SideBySide;
import org.hingeworks.scenes.draw.Svg;
import org.hingeworks.scenes.frames.ModelScene;
import org.hingeworks.scenes.frames.Slice;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;

/** Draws the examples for the manual, into the build's folder. */
final class Pictures {
  private static final int WIDTH = 320;
  private static final int HEIGHT = 260;

  private Pictures() {}

  /** Takes values in the named units, and leaves out points that lie on a straight line. */
  static Picture plot(
      String title,
      String xName,
      String xUnit,
      double[] x,
      String yName,
      String yUnit,
      double[] y) {
    double area = 1e-7 * Series.peak(x) * Series.peak(y);
    int[] kept =
        IntStream.range(0, x.length)
            .filter(
                i ->
                    i % 12 == 0
                        || i == x.length - 1
                        || (x[i] - x[i - 1]) * (x[i + 1] - x[i]) <= 0
                        || Math.abs(
                                (x[i] - x[i - 1]) * (y[i + 1] - y[i])
                                    - (y[i] - y[i - 1]) * (x[i + 1] - x[i]))
                            > area)
            .toArray();
    Unit across = Units.of(xUnit);
    Unit up = Units.of(yUnit);
    Chart.Series line =
        new Chart.Series(
            title,
            Arrays.stream(kept).mapToDouble(i -> across.toSi(x[i])).toArray(),
            Arrays.stream(kept).mapToDouble(i -> up.toSi(y[i])).toArray(),
            -1);
    return new Plot(
        new Chart(title, new Chart.Axis(xName, across), new Chart.Axis(yName, up), List.of(line)));
  }

  static Picture loop(String title, double[] millimetres, double[] kilonewtons) {
    return plot(title, "displacement", "mm", millimetres, "force", "kN", kilonewtons);
  }

  static Picture model(Path file) {
    Problems problems = new Problems();
    PreparedModel model =
        Preparation.prepare(ModelFiles.open(file, Location.of(""), problems), List.of(), problems);
    return ModelScene.of(
            model, Slice.WHOLE, EnumSet.of(ModelScene.Layer.SUPPORTS), Optional.empty(), "")
        .shot(Set.of());
  }

  static void write(String name, Picture... row) throws IOException {
    Path folder =
        Files.createDirectories(
            Run.ROOT.resolve("bundles/org.hingeworks.verification/target/pictures"));
    Files.writeString(
        folder.resolve(name + ".svg"),
        Svg.of(new SideBySide(List.of(row), Optional.empty()), WIDTH * row.length, HEIGHT));
  }
}
