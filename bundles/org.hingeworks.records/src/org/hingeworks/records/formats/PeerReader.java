package org.hingeworks.records.formats;

import java.nio.channels.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.records.RecordReader;

/** PEER's AT2, VT2 and DT2, with either header, and however the values below have been laid out. */
public final class PeerReader implements RecordReader {
  @Override
  public String format() {
    return "a PEER record";
  }

  @Override
  public boolean recognises(String head) {
    return head.contains("npts")
        && head.lines().anyMatch(line -> line.contains("npts") && line.contains("dt"));
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    int last = Samples.find(lines, 0, text -> text.toLowerCase(Locale.ROOT).contains("npts"));
    if (last + 1 >= lines.size()) {
      throw lines.get(lines.size() - 1).refuse("The file ends after its header. Get it again.");
    }
    List<Line> above = new ArrayList<>(lines.subList(0, last + 1));
    Line counts = above.get(last);
    // The older header has the numbers first, and their names after them.
    new Header(List.of(counts))
        .find("^[#%\\s]*(\\d+)[\\s,;]+" + Header.NUMBER + "[\\s,;]+npts")
        .ifPresent(
            old ->
                above.set(
                    last,
                    new Line(
                        counts.file(),
                        counts.number(),
                        "NPTS=" + old.text(1) + " DT=" + old.text(2))));
    NumberGrid grid = new NumberGrid(lines.subList(last + 1, lines.size()));
    above.addAll(grid.header().lines());
    Header header = new Header(above);
    if (header.count().isEmpty() || header.step().isEmpty()) {
      throw counts.refuse(
          "Expected the number of points and the step, as in NPTS= 4096, DT= .0100 SEC.");
    }
    return new PlainReader().read(grid, header, problems);
  }
}
