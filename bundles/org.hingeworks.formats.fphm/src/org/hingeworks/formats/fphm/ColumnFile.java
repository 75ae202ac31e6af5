package org.hingeworks.formats.fphm;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hingeworks.core.text.Numbers;

/** An output file as the manual prints it, with one step to a line, for gnuplot. */
final class ColumnFile implements Closeable {
  private static final int WIDTH = 15;

  private final Writer out;

  ColumnFile(Path file, List<String> headings) throws IOException {
    out = Files.newBufferedWriter(file);
    out.write('#');
    for (int i = 0; i < headings.size(); i++) {
      write(headings.get(i), i == 0 ? WIDTH - 1 : WIDTH);
    }
    out.write('\n');
  }

  void add(double[] row) throws IOException {
    for (double value : row) {
      write(Numbers.rounded(value, 6), WIDTH);
    }
    out.write('\n');
  }

  private void write(String text, int width) throws IOException {
    out.write(" ".repeat(Math.max(1, width - text.length())));
    out.write(text);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
