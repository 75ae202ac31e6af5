package org.hingeworks.records.formats;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Unit;
import org.hingeworks.records.RecordReader;

/**
 * Volume 1 as pairs of time and acceleration, as Chile's RENADIC writes it and as CSMIP did for
 * film. Each channel has 13 lines of text, 7 of integers and 7 of reals.
 */
public final class PairedVolumeReader implements RecordReader {
  private static final int FIGURE_LINES = 14;
  private static final int WIDTH = 7;

  @Override
  public String format() {
    return "a V1 record of RENADIC (Chile) or CSMIP";
  }

  @Override
  public boolean recognises(String head) {
    return isPaired(head);
  }

  /** CSMIP's other volumes repeat these words, but announce their values or their correction. */
  static boolean isPaired(String head) {
    return head.contains("uncorrected accelerogram data")
        && head.contains("units of uncor accel are")
        && !head.contains("accelerogram points at")
        && !head.replace("uncorrected", "").contains("corrected accelerogram");
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    return ChannelBlock.split(
            lines, text -> text.matches("(?i)uncorrected\\s+accelerogram.*"), FIGURE_LINES)
        .stream()
        .map(block -> channel(block, problems))
        .toList();
  }

  private static Channel channel(ChannelBlock block, Problems problems) {
    Header header = block.header();
    Header.Found count = header.require("no\\.\\s*of\\s+points\\s*=\\s*(\\d+)", "NO. OF POINTS");
    Optional<Unit> unit =
        header
            .find("accel\\s+are\\s+sec\\w*\\s+and\\s+(\\S+)")
            .flatMap(found -> UnitWords.parse(found.text(1)));
    Channel channel =
        Timing.pairs(
            CsmipReader.channelName(header),
            Samples.counted(Samples.read(block.data(), WIDTH), 2 * count.number(1), count.line()),
            unit,
            count.line());
    // The peak is in g, and the values are usually in tenths of it.
    double scale = Unit.GRAVITY / unit.map(Unit::size).orElse(Double.NaN);
    header
        .find("max\\s*=\\s*" + Header.NUMBER + "\\s*g\\b")
        .ifPresent(
            peak ->
                Samples.checkPeak(
                    channel.values(),
                    scale * peak.number(1),
                    scale * peak.lastDigit(1),
                    peak.line(),
                    problems));
    return channel;
  }
}
