package org.hingeworks.formats.fphm;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.StringJoiner;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.core.text.Numbers;

/** An output file with the manual's headings and columns. A row is one line, however long. */
final class OutputListing implements AutoCloseable {
  private static final int WIDTH = 13;
  private static final int DIGITS = 6;

  private final PrintWriter out;
  private final Path file;

  OutputListing(Path folder, String name) throws IOException {
    file = folder.resolve(name);
    out = new PrintWriter(Files.newBufferedWriter(file));
  }

  void line(String text) {
    out.write(text + "\n");
  }

  /** Starts a part of the file. */
  void title(String text) {
    line("\n" + text);
  }

  /** Writes words above columns, as a comment to gnuplot. */
  void headings(String words) {
    line("#" + cells((Object[]) words.split(" ")).substring(1));
  }

  /** Writes words, whole numbers and values. An array or a list gives each of its items. */
  void row(Object... cells) {
    line(cells(cells));
  }

  void row(double[] values) {
    line(cells((Object) values));
  }

  /** Writes names with their values, as in NISR= 1. */
  void named(String names, Object... values) {
    StringJoiner text = new StringJoiner("  ");
    String[] words = names.split(" ");
    for (int i = 0; i < words.length; i++) {
      text.add(words[i] + "= " + cells(values[i]).strip());
    }
    line(text.toString());
  }

  private static String cells(Object... cells) {
    StringBuilder line = new StringBuilder();
    for (Object cell : cells) {
      if (cell instanceof double[] values) {
        for (double value : values) {
          append(Numbers.rounded(value, DIGITS), line);
        }
      } else if (cell instanceof Collection<?> items) {
        line.append(cells(items.toArray()));
      } else if (cell instanceof InputValue item) {
        append(item.quoted() ? item.text() : Numbers.rounded(item.number(), DIGITS + 1), line);
      } else {
        append(
            cell instanceof Double value ? Numbers.rounded(value, DIGITS) : String.valueOf(cell),
            line);
      }
    }
    return line.toString();
  }

  private static void append(String text, StringBuilder line) {
    line.append(" ".repeat(Math.max(1, WIDTH - text.length()))).append(text);
  }

  @Override
  public void close() throws IOException {
    out.close();
    if (out.checkError()) {
      throw new IOException(file.getFileName() + " could not be written whole");
    }
  }
}
