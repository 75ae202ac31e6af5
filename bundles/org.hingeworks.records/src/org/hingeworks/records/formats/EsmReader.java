package org.hingeworks.records.formats;

import java.nio.channels.Channel;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Unit;
import org.hingeworks.records.RecordReader;

/** The DYNA format of ESM and ITACA: lines of KEY: value, and then one value to a line. */
public final class EsmReader implements RecordReader {
  @Override
  public String format() {
    return "an ESM or ITACA record";
  }

  @Override
  public boolean recognises(String head) {
    return head.contains("sampling_interval_s:") && head.contains("ndata:");
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    int keys = Samples.find(lines, 0, text -> text.toLowerCase(Locale.ROOT).contains("ndata:"));
    int start = Samples.find(lines, keys, text -> !text.contains(":") && !Samples.isText(text));
    Header header = new Header(lines.subList(0, start));
    header
        .find("^\\s*data_type:.*spectr")
        .ifPresent(
            type -> {
              throw type.line()
                  .refuse("These are the values of a spectrum. Give a motion in time.");
            });
    Header.Found count = header.require("^\\s*ndata:\\s*(\\d+)", "NDATA");
    Header.Found step =
        header.require("^\\s*sampling_interval_s:\\s*" + Header.NUMBER, "SAMPLING_INTERVAL_S");
    double[] values =
        Samples.counted(
            Samples.read(lines.subList(start, lines.size()), 14), count.number(1), count.line());
    Optional<Unit> unit =
        header.find("^\\s*units:(.*)").flatMap(found -> UnitWords.parse(found.text(1)));
    header
        .find("^\\s*data_type:\\s*(veloc|displ)")
        .filter(type -> unit.map(known -> known.dimension().time() == -2).orElse(true))
        .ifPresent(
            type -> {
              throw type.line()
                  .refuse(
                      "This is not an acceleration, and UNITS does not say so. Mend the header.");
            });
    header
        .find("^\\s*pg[avd]_(\\S+):\\s*" + Header.NUMBER)
        .ifPresent(
            peak ->
                Samples.checkPeak(
                    values,
                    peak.number(2)
                        * UnitWords.parse(peak.text(1))
                            .flatMap(own -> unit.map(used -> own.size() / used.size()))
                            .orElse(1.0),
                    1e-6,
                    peak.line(),
                    problems));
    return List.of(
        new Channel(
            header.find("^\\s*stream:(.*)").map(found -> found.text(1)).orElse(""),
            values,
            Samples.step(step.number(1), step.line()),
            unit));
  }
}
