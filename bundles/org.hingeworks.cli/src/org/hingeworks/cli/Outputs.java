package org.hingeworks.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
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
    replace(folder.resolve(name.replace(" ", "").replace('/', '_')), Stream.of(text));
  }

  /** Writes the parts of a text. The file is replaced whole or not at all. */
  static void replace(Path file, Stream<String> parts) {
    Location place = Location.of(file.toString());
    if (Files.isDirectory(file)) {
      throw new InputException(place, "This is a folder. Name a file.");
    }
    Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
    try {
      Files.createDirectories(partial.toAbsolutePath().getParent());
      try (Writer out = Files.newBufferedWriter(partial)) {
        for (String part : (Iterable<String>) parts::iterator) {
          out.write(part);
        }
      }
      Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new InputException(
          place, "Cannot write this file: " + TextFiles.reason(e) + ". Choose another place.");
    }
  }
}
