package org.hingeworks.records.formats;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.records.RecordReader;

/**
 * New Zealand's GeoNet files V1A and V2A. Each channel has 16 lines of text, 4 of integers and 6 of
 * reals, then accelerations and, in V2A, velocities and displacements, ten to a line.
 */
public final class GeonetReader implements RecordReader {
  private static final int FIGURE_LINES = 10;
  private static final int PER_LINE = 10;
  private static final int WIDTH = 8;

  // Lines among the figures, and places on them, from 0.
  private static final int COUNTS_LINE = 3;
  private static final int FIRST_COUNT = 3;
  private static final int STEP_LINE = 6;
  private static final int STEP = 5;

  @Override
  public String format() {
    return "a GeoNet record";
  }

  @Override
  public boolean recognises(String head) {
    return head.contains("corrected accelerogram")
        && head.contains("\nnumber of points")
        && head.contains("\ncomponent ")
        && !head.contains("\nchan ");
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    return ChannelBlock.split(
            lines, text -> text.matches("(?i)(un)?corrected\\s+accelerogram.*"), FIGURE_LINES)
        .stream()
        .map(block -> channel(block, problems))
        .toList();
  }

  private static Channel channel(ChannelBlock block, Problems problems) {
    Header header = block.header();
    Header.Found count = header.require("number\\s+of\\s+points\\s*(\\d+)", "Number of points");
    Header.Found peak =
        header.require(
            "acceleration:\\s*peak\\s*" + Header.NUMBER + "\\s*(\\S+)", "the peak acceleration");
    int own = (int) Math.min(block.data().size(), Math.ceil(count.number(1) / PER_LINE));
    double factor =
        header.find("in\\s+units\\s+of\\s*" + Header.NUMBER).map(f -> f.number(1)).orElse(1.0);
    double[] values =
        Arrays.stream(Samples.read(block.data().subList(0, own), WIDTH))
            .map(value -> value * factor)
            .toArray();
    // A lost line would bring velocities among the accelerations, so these are counted too.
    double others =
        block.figure(COUNTS_LINE, FIRST_COUNT + 1, WIDTH)
            + block.figure(COUNTS_LINE, FIRST_COUNT + 2, WIDTH);
    double lines = own + Math.ceil(others / 2 / PER_LINE) * 2;
    if (block.data().size() != lines && block.data().size() != own) {
      throw count
          .line()
          .refuse("This channel has lost or gained lines of values. Get the file again.");
    }
    Samples.checkPeak(values, peak, 1, problems);
    return new Channel(
        header.find("^\\s*component\\s+(\\S+)").map(found -> found.text(1)).orElse(""),
        Samples.counted(values, count.number(1), count.line()),
        Samples.step(block.figure(STEP_LINE, STEP, WIDTH), block.figures().get(STEP_LINE)),
        UnitWords.parse(peak.text(2)));
  }
}
