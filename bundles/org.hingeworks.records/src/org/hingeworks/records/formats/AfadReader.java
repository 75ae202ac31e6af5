package org.hingeworks.records.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Unit;

/** The text files of Turkey's AFAD: lines of KEY : value, then the columns N-S, E-W and U-D. */
public final class AfadReader extends ColumnReader {
  private static final String DIRECTIONS = "(?i)(\\W*+(n-s|e-w|u-d)){1,3}\\W*";

  @Override
  public String format() {
    return "a Turkish AFAD record";
  }

  @Override
  public boolean recognises(String head) {
    return head.contains("strong ground motion records of t")
        && head.lines().anyMatch(line -> line.matches(DIRECTIONS));
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    Header header = Header.through(lines, DIRECTIONS, "the titles N-S, E-W and U-D");
    List<String> names =
        Stream.of(header.last().text().toUpperCase(Locale.ROOT).split("[^A-Z-]+"))
            .filter(name -> name.length() == 3)
            .toList();
    NumberGrid grid = columns(lines, header.lines().size(), names.size());
    Header.Found count = header.require("number\\s+of\\s+data[\\s:,;]*(\\d+)", "NUMBER OF DATA");
    // The line of the peaks is the only one that names the unit.
    Optional<Unit> unit =
        header.find("pga\\s+values\\s*\\((.+?)\\)").flatMap(pga -> UnitWords.parse(pga.text(1)));
    List<Channel> channels = new ArrayList<>();
    for (String name : names) {
      double[] values =
          Samples.counted(grid.column(channels.size()), count.number(1), count.line());
      header
          .find("pga\\s+values.*\\(" + Pattern.quote(name) + "\\)\\s*" + Header.NUMBER)
          .ifPresent(peak -> Samples.checkPeak(values, peak, 1, problems));
      channels.add(new Channel(name, values, header.step(), unit));
    }
    return channels;
  }
}
