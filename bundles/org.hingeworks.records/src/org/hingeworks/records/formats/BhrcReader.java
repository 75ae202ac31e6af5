package org.hingeworks.records.formats;

import java.util.List;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.records.RecordReader;

/**
 * Volume 1 of Iran's BHRC. Each channel has 13 lines of text, 7 of integers and 7 of reals, then
 * accelerations at equal steps, usually in tenths of g.
 */
public final class BhrcReader implements RecordReader {
  private static final int FIGURE_LINES = 14;
  private static final int WIDTH = 13;

  /** The line among the figures, from 0, that starts with the samples a second. */
  private static final int RATE_LINE = 8;

  @Override
  public String format() {
    return "an Iranian BHRC record";
  }

  @Override
  public boolean recognises(String head) {
    return head.contains("vol1ds file");
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    return ChannelBlock.split(lines, text -> text.matches("(?i)\\W*vol1ds.*"), FIGURE_LINES)
        .stream()
        .map(BhrcReader::channel)
        .toList();
  }

  private static Channel channel(ChannelBlock block) {
    Header header = block.header();
    Header.Found count =
        header.require(
            "no\\.\\s*of\\s+points\\s*=\\s*(\\d+)\\s+duration\\s*=\\s*" + Header.NUMBER,
            "NO. OF POINTS and DURATION");
    double step = 1 / block.figure(RATE_LINE, 0, WIDTH);
    if (!(Math.abs(step * count.number(1) - count.number(2)) <= 1.5 * step + count.lastDigit(2))) {
      throw block
          .figures()
          .get(RATE_LINE)
          .refuse("This rate does not fit NO. OF POINTS and DURATION. Get the file again.");
    }
    return new Channel(
        header.find("^\\s*comp\\s+(\\S+)").map(found -> found.text(1)).orElse(""),
        Samples.counted(Samples.read(block.data(), WIDTH), count.number(1), count.line()),
        Samples.step(step, count.line()),
        header
            .find("units\\s+are\\s+sec\\w*\\s+and\\s+(\\S+)")
            .flatMap(found -> UnitWords.parse(found.text(1))));
  }
}
