package org.hingeworks.records.formats;

import java.nio.channels.Channel;
import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.records.RecordReader;

/** K-NET and KiK-net: counts, a scale factor, and an offset that is taken off as their mean. */
public final class KnetReader implements RecordReader {
  @Override
  public String format() {
    return "a K-NET or KiK-net record";
  }

  @Override
  public boolean recognises(String head) {
    return head.contains("origin time") && head.contains("scale factor");
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    int memo = Samples.find(lines, 0, text -> text.regionMatches(true, 0, "memo", 0, 4));
    Header header = new Header(lines.subList(0, Math.min(memo + 1, lines.size())));
    header.require("^\\s*memo", "its last line, Memo.");
    Header.Found rate =
        header.require("sampling\\s+freq\\S*\\s+" + Header.NUMBER, "Sampling Freq(Hz)");
    Header.Found scale =
        header.require(
            "scale\\s+factor\\s+" + Header.NUMBER + "\\s*\\((.+?)\\)\\s*/\\s*" + Header.NUMBER,
            "a Scale Factor such as 2000(gal)/8388608");
    double[] counts = Samples.read(lines.subList(memo + 1, lines.size()), 9);
    double mean = Arrays.stream(counts).average().orElse(0);
    double[] values =
        Arrays.stream(counts)
            .map(count -> (count - mean) * scale.number(1) / scale.number(3))
            .toArray();
    header
        .find("duration\\s+time\\S*\\s+" + Header.NUMBER)
        .ifPresent(
            duration ->
                Samples.counted(
                    counts, Math.rint(duration.number(1) * rate.number(1)), duration.line()));
    header
        .find("max\\.\\s*acc\\.\\s*\\(gal\\)\\s+" + Header.NUMBER)
        .ifPresent(peak -> Samples.checkPeak(values, peak.number(1), 0.001, peak.line(), problems));
    return List.of(
        new Channel(
            header.find("^\\s*dir\\.\\s+(\\S+)").map(found -> found.text(1)).orElse(""),
            values,
            Samples.step(1 / rate.number(1), rate.line()),
            UnitWords.parse(scale.text(2))));
  }
}
