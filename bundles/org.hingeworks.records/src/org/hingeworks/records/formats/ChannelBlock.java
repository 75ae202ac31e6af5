package org.hingeworks.records.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hingeworks.core.problems.Line;

/**
 * One channel in the layout that comes from Caltech's volumes of records: lines of text, lines of
 * integers and reals about the record, and then its values.
 *
 * @param figures the lines of integers and reals
 * @param data the lines of values
 */
record ChannelBlock(Header header, List<Line> figures, List<Line> data) {
  /** A line of eight or more integers, whose fields may touch at a sign. */
  private static final String INTEGERS = "(?:-?\\d++\\s*+){8,}+";

  /**
   * Returns the channels of a file.
   *
   * @param starts tells the first line of a channel
   * @param figureLines how many lines of integers and reals each has
   */
  static List<ChannelBlock> split(List<Line> lines, Predicate<String> starts, int figureLines) {
    List<ChannelBlock> blocks = new ArrayList<>();
    int from = Samples.find(lines, 0, starts);
    if (from == lines.size()) {
      throw lines.get(0).refuse("The first line of the header is damaged. Get the file again.");
    }
    while (from < lines.size()) {
      int next = Samples.find(lines, from + 1, starts);
      blocks.add(of(lines.subList(from, next), figureLines));
      from = next;
    }
    return blocks;
  }

  private static ChannelBlock of(List<Line> lines, int figureLines) {
    int figures = Samples.find(lines, 0, text -> text.length() < 200 && text.matches(INTEGERS));
    int end = Samples.find(lines, figures, text -> text.startsWith("/&"));
    if (figures + figureLines >= end) {
      throw lines.get(0).refuse("This channel has no values under its header. Get the file again.");
    }
    int stray = Samples.find(lines, end, text -> text.matches("[-+.\\d].*"));
    if (stray < lines.size()) {
      throw lines.get(stray).refuse("These numbers belong to no channel. Get the file again.");
    }
    return new ChannelBlock(
        new Header(lines.subList(0, figures)),
        lines.subList(figures, figures + figureLines),
        lines.subList(figures + figureLines, end));
  }

  /** Returns a number of the header, by its line among the figures and its place; both from 0. */
  double figure(int line, int place, int width) {
    double[] numbers = Samples.read(List.of(figures.get(line)), width);
    if (place >= numbers.length) {
      throw figures.get(line).refuse("This line of the header is cut short. Get the file again.");
    }
    return numbers[place];
  }
}
