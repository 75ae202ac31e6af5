package org.hingeworks.records.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Unit;

/** The files of Taiwan's CWB, now CWA: lines of #Key: value, then times and the channels. */
public final class CwbReader extends ColumnReader {
  @Override
  public String format() {
    return "a Taiwanese CWB record";
  }

  @Override
  public boolean recognises(String head) {
    return head.contains("#samplerate(hz)") && head.contains("#datasequence");
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    int keys = Samples.find(lines, 0, text -> text.matches("(?i)\\W*datasequence.*"));
    int start = Samples.find(lines, keys, text -> !text.matches("\"?#.*"));
    Header header = new Header(lines.subList(0, Math.max(1, start)));
    List<String> names =
        Stream.of(header.require("datasequence\\W*time(.*)", "DataSequence").text(1).split("[;,]"))
            .map(name -> name.replaceAll("\\(\\+\\)|\"", "").strip())
            .filter(name -> !name.isEmpty())
            .toList();
    NumberGrid grid = columns(lines, start, names.size() + 1);
    Header.Found rate = header.require("samplerate\\(hz\\)[\\s:]*" + Header.NUMBER, "SampleRate");
    OptionalDouble step = Samples.step(1 / rate.number(1), rate.line());
    checkTimes(grid, step.getAsDouble());
    checkLength(header, grid.rows.size() * step.getAsDouble(), problems);
    Optional<Unit> unit =
        header.find("amplitudeunit[\\s:]*([^\\s,;]+)").flatMap(f -> UnitWords.parse(f.text(1)));
    List<Channel> channels = new ArrayList<>();
    for (String name : names) {
      double[] values = grid.column(channels.size() + 1);
      String extremes = Header.NUMBER + "\\s*~\\s*" + Header.NUMBER;
      header
          .find("amplitudemax\\W*" + Pattern.quote(name) + ":\\s*" + extremes)
          .ifPresent(
              peak ->
                  Samples.checkPeak(
                      values,
                      peak,
                      Math.abs(peak.number(1)) > Math.abs(peak.number(2)) ? 1 : 2,
                      problems));
      channels.add(new Channel(name, values, step, unit));
    }
    return channels;
  }

  /** The times are printed to a millisecond. */
  private static void checkTimes(NumberGrid grid, double step) {
    double[] times = grid.column(0);
    for (int i = 1; i < times.length; i++) {
      if (Math.abs(times[i] - times[0] - i * step) > Math.max(0.001, step / 2)) {
        throw grid.lines
            .get(i)
            .refuse("This time does not follow at the header's SampleRate. Get the file again.");
      }
    }
  }

  private static void checkLength(Header header, double seconds, Problems problems) {
    header
        .find("recordlength\\(sec\\)[\\s:]*" + Header.NUMBER)
        .filter(length -> Math.abs(length.number(1) - seconds) > length.lastDigit(1))
        .ifPresent(
            length ->
                problems.warning(
                    length.line(),
                    "The header gives "
                        + length.text(1)
                        + " s, and the file has "
                        + Numbers.rounded(seconds, 6)
                        + " s. Check that it is whole."));
  }
}
