package org.hingeworks.records.formats;

import java.nio.channels.Channel;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.core.text.ListInput;
import org.hingeworks.core.units.Units;
import org.hingeworks.records.RecordReader;

/** FPHM-D's x.acc: a line with the step, a line with the unit, then values in free format. */
public final class AccReader implements RecordReader {
  private static final Map<String, String> UNITS =
      Map.of("-m", "m/s2", "m", "m/s2", "cm", "cm/s2", "mm", "mm/s2");

  @Override
  public String format() {
    return "an FPHM .acc file";
  }

  @Override
  public boolean recognises(String head) {
    List<String> lines = head.lines().filter(line -> !line.isBlank()).limit(6).toList();
    return start(lines) >= 0;
  }

  /**
   * Returns the first of two lines that each have a text in quotes, and then a number or a word.
   */
  private static int start(List<String> lines) {
    return IntStream.range(1, lines.size())
            .filter(
                i ->
                    lines.get(i - 1).strip().matches("['\"].*['\"][\\s,;]+[.\\d].*")
                        && lines.get(i).strip().matches("['\"].*['\"][\\s,;]+['\"]?[-a-zA-Z].*"))
            .findFirst()
            .orElse(0)
        - 1;
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    int start = start(lines.stream().limit(6).map(Line::text).toList());
    ListInput input = new ListInput(lines.subList(Math.max(0, start), lines.size()));
    InputValue step = input.read(2, "the time increment").get(1);
    if (step.number() <= 0) {
      throw step.refuse("it must be above 0.");
    }
    InputValue word = input.read(2, "the unit").get(1);
    String unit = UNITS.get(word.text().toLowerCase(Locale.ROOT));
    if (unit == null) {
      throw word.refuse(Line.quoted(word.text()) + " is unknown. Use '-m', 'cm' or 'mm'.");
    }
    DoubleStream.Builder values = DoubleStream.builder();
    while (!input.isAtEnd()) {
      input.readLine("an acceleration").forEach(item -> values.add(item.number()));
    }
    input.warnOfSurplus(problems);
    return List.of(
        new Channel(
            "",
            values.build().toArray(),
            OptionalDouble.of(step.number()),
            Optional.of(Units.of(unit))));
  }
}
