package org.hingeworks.records.formats;

import java.nio.channels.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.records.RecordReader;

/** CSMIP's volumes 1 and 2. Each channel has a header, and in volume 2 three blocks of values. */
public final class CsmipReader implements RecordReader {
  private static final String VOLUME_2 =
      "^\\s*(\\d+)\\s+points\\s+of\\s+accel\\s+data\\s+equally\\s+spaced\\s+at\\s*"
          + Header.NUMBER
          + "\\s*sec.*?(?:units:|\\sin)\\s*([a-z/^\\d]+)";
  private static final String VOLUME_1 =
      "^\\s*(\\d+)\\s+accelerogram\\s+points\\s+at\\s*"
          + Header.NUMBER
          + "\\s*pts/sec\\s+in\\s+units\\s+of\\s+([a-z/^\\d]+)";

  @Override
  public String format() {
    return "a CSMIP record";
  }

  @Override
  public boolean recognises(String head) {
    return head.contains("corrected accelerogram")
        && head.contains("\nchan ")
        && !PairedVolumeReader.isPaired(head)
        && !SmcReader.hasTitle(head);
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    List<Channel> channels = new ArrayList<>();
    for (int from = 0; from < lines.size(); ) {
      int end = Samples.find(lines, from, text -> text.startsWith("/&"));
      if (end > from) {
        channels.add(channel(lines.subList(from, end), problems));
      }
      from = end + 1;
    }
    return channels;
  }

  /** Returns what follows "Chan 1:". */
  static String channelName(Header header) {
    return header
        .find("^\\s*chan\\s+\\d+:\\s*(.+?)(\\s{3}|\\s*\\(sta|\\s*$)")
        .map(found -> found.text(1))
        .orElse("");
  }

  private static Channel channel(List<Line> lines, Problems problems) {
    Header header =
        new Header(lines.stream().filter(line -> Samples.isText(line.text().strip())).toList());
    Optional<Header.Found> corrected = header.find(VOLUME_2);
    Header.Found block =
        corrected
            .or(() -> header.find(VOLUME_1))
            .orElseThrow(
                () ->
                    lines
                        .get(0)
                        .refuse(
                            "This channel has no line that announces equally spaced"
                                + " accelerations. Use the corrected file, V2."));
    int width =
        new Header(List.of(block.line()))
            .find("\\(\\d+[fe](\\d\\d?)\\.")
            .map(format -> (int) format.number(1))
            .orElse(10);
    double[] values =
        Samples.counted(
            Samples.block(lines, lines.indexOf(block.line()) + 1, width),
            block.number(1),
            block.line());
    header
        .find(
            corrected.isPresent()
                ? "^\\s*peak\\s+acceleration\\s*=\\s*" + Header.NUMBER
                : "max\\s*=\\s*" + Header.NUMBER + "\\s*g\\b")
        .ifPresent(peak -> Samples.checkPeak(values, peak.number(1), 0.001, peak.line(), problems));
    return new Channel(
        channelName(header),
        values,
        Samples.step(corrected.isPresent() ? block.number(2) : 1 / block.number(2), block.line()),
        UnitWords.parse(block.text(3)));
  }
}
