package org.hingeworks.results;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.hingeworks.core.text.Cells;
import org.hingeworks.core.text.Numbers;

/** The rows of a field as CSV: UTF-8, decimal points, nine digits, units in the headers. */
final class CsvFile implements Closeable {
  private static final int DIGITS = 9;

  private final Field field;
  private final List<Column> lead;
  private final FileChannel channel;
  private final Writer out;
  private final StringBuilder line = new StringBuilder();

  /**
   * Opens the file of a field. The lead columns, such as step and time, come before the field's
   * own.
   *
   * @param kept the bytes of an earlier try to go on from, or 0
   */
  CsvFile(Path folder, Field field, List<Column> lead, long kept) throws IOException {
    this.field = field;
    this.lead = lead;
    Path file = Files.createDirectories(folder).resolve(field.name() + ".csv");
    if (kept > 0 && Files.size(file) < kept) {
      throw new IOException(file + " has been shortened. Run without --resume");
    }
    channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    channel.truncate(kept).position(kept);
    out = new BufferedWriter(Channels.newWriter(channel, StandardCharsets.UTF_8));
    if (kept == 0) {
      lead.forEach(column -> text(column.header()));
      field.keyNames().forEach(this::text);
      field.columns().forEach(column -> text(column.header()));
      endLine();
    }
  }

  /** Writes all lines out, and returns the file's length. */
  long flush() throws IOException {
    out.flush();
    return channel.position();
  }

  static void write(Path folder, Table table) throws IOException {
    try (CsvFile file = new CsvFile(folder, table.field(), List.of(), 0)) {
      file.add(table.values());
    }
  }

  void add(double[] values, double... leadValues) throws IOException {
    int at = 0;
    for (List<String> keys : field.rows()) {
      for (int i = 0; i < lead.size(); i++) {
        number(lead.get(i), leadValues[i]);
      }
      keys.forEach(this::text);
      for (Column column : field.columns()) {
        number(column, values[at++]);
      }
      endLine();
    }
  }

  private void number(Column column, double value) {
    line.append(Double.isFinite(value) ? Numbers.rounded(column.unit().fromSi(value), DIGITS) : "");
    line.append(',');
  }

  private void text(String text) {
    line.append(Cells.of(text, ',')).append(',');
  }

  private void endLine() throws IOException {
    line.setCharAt(line.length() - 1, '\n');
    out.append(line);
    line.setLength(0);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
