package org.hingeworks.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.charts.Plot;
import org.hingeworks.scenes.draw.Svg;

/** Writes the files that a command leaves in a folder. */
final class Outputs {
  static final int WIDTH = 720;
  static final int HEIGHT = 520;

  private Outputs() {}

  /** Writes a chart as SVG and as CSV. */
  static void save(Path folder, String stem, Chart chart) {
    Plot plot = new Plot(chart);
    save(folder, stem + ".svg", Svg.of(plot, WIDTH, HEIGHT));
    plot.data().ifPresent(sheet -> save(folder, stem + ".csv", sheet.separated(',')));
  }

  static void save(Path folder, String name, String text) {
    Path file = folder.resolve(name.replace(" ", "").replace('/', '_'));
    try {
      Files.createDirectories(folder);
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new InputException(
          Location.of(file.toString()),
          "Cannot write this file: " + TextFiles.reason(e) + ". Choose another folder.");
    }
  }
}
