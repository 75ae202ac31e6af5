package org.hingeworks.records.formats;

import java.nio.channels.Channel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Unit;
import org.hingeworks.records.RecordReader;

/** COSMOS 1.20. Each channel has text, integers, reals, comments and one block of values. */
public final class CosmosReader implements RecordReader {
  // The places of two real values, counted from 0: the step in milliseconds, and the peak.
  private static final int STEP = 61;
  private static final int PEAK = 63;
  private static final double UNKNOWN = -999;

  @Override
  public String format() {
    return "a COSMOS record";
  }

  @Override
  public boolean recognises(String head) {
    return head.contains("(format v0") && head.contains("text lines");
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    List<Channel> channels = new ArrayList<>();
    for (int from = start(lines, 0); from < lines.size(); from = start(lines, from + 1)) {
      channels.add(channel(lines.subList(from, start(lines, from + 1)), problems));
    }
    List<Channel> accelerations =
        channels.stream()
            .filter(channel -> channel.unit().orElseThrow().dimension().time() == -2)
            .toList();
    return accelerations.isEmpty() ? channels : accelerations;
  }

  private static int start(List<Line> lines, int from) {
    return Samples.find(lines, from, text -> text.toLowerCase(Locale.ROOT).contains("(format v0"));
  }

  private static Channel channel(List<Line> lines, Problems problems) {
    Header header =
        new Header(
            lines.stream()
                .filter(line -> line.text().contains("(") || line.text().contains(":"))
                .toList());
    Header.Found reals =
        header.require(
            "^\\s*\\d+\\s+real.header.*\\(\\d+[fe](\\d\\d?)", "the line before its real values");
    double[] facts =
        Arrays.copyOf(
            Samples.block(lines, lines.indexOf(reals.line()) + 1, (int) reals.number(1)), PEAK + 1);
    Header.Found block =
        header.require(
            "^\\s*(\\d+)\\s.*pts.*units\\s*=\\s*([^(]+)\\(.*\\(\\d*[ife](\\d\\d?)",
            "the line that gives the number and unit of its samples");
    Optional<Unit> unit = UnitWords.parse(block.text(2));
    if (unit.isEmpty()) {
      throw block
          .line()
          .refuse(
              "These values are in "
                  + Line.quoted(block.text(2))
                  + ". Use the processed file, V1 or V2.");
    }
    double[] values =
        Samples.counted(
            Samples.block(lines, lines.indexOf(block.line()) + 1, (int) block.number(3)),
            block.number(1),
            block.line());
    if (facts[PEAK] != UNKNOWN) {
      Samples.checkPeak(values, facts[PEAK], 1e-6, reals.line(), problems);
    }
    OptionalDouble step =
        facts[STEP] == UNKNOWN
            ? OptionalDouble.empty()
            : Samples.step(facts[STEP] / 1000, reals.line());
    header
        .find("pts.*approx\\s*(\\d+)\\s*sec")
        .filter(
            length ->
                step.isPresent()
                    && Math.abs(step.getAsDouble() * values.length - length.number(1))
                        > 1 + 0.02 * length.number(1))
        .ifPresent(
            length -> {
              throw length
                  .line()
                  .refuse(
                      "This length does not fit the step of "
                          + Numbers.brief(facts[STEP])
                          + " ms, the 62nd real value. Mend one of the two.");
            });
    return new Channel(
        header.find("^\\s*sta\\s+chan[^:]*:\\s*([^(]*)").map(found -> found.text(1)).orElse(""),
        values,
        step,
        unit);
  }
}
