package org.hingeworks.records.formats;

import java.nio.channels.Channel;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.records.RecordReader;

/** The USGS's SMC: text, 48 integers, 50 reals, comments, and values in cm and s. */
public final class SmcReader implements RecordReader {
  private static final List<String> TITLES =
      List.of(
          "1 uncorrected accelerogram",
          "2 corrected accelerogram",
          "3 velocity",
          "4 displacement",
          "5 response spectra");
  private static final List<String> UNITS = List.of("cm/s2", "cm/s2", "cm/s", "cm");
  private static final int PER_LINE = 8;
  private static final int INTEGERS = 48;
  private static final int HEADER = INTEGERS + 50;

  // Places among all numbers, counted from 0.
  private static final int COUNT = 16;
  private static final int RATE = INTEGERS + 1;
  private static final int HIGHEST = INTEGERS + 29;
  private static final int LOWEST = INTEGERS + 31;

  /** A real of 1.7E+38 stands for none. */
  private static final double UNKNOWN = 1e38;

  @Override
  public String format() {
    return "a USGS SMC record";
  }

  @Override
  public boolean recognises(String head) {
    return hasTitle(head);
  }

  static boolean hasTitle(String head) {
    return head.lines().limit(4).anyMatch(line -> type(line) >= 0);
  }

  private static int type(String line) {
    return TITLES.indexOf(line.strip().toLowerCase(Locale.ROOT).replace('\t', ' '));
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    int title = Math.min(lines.size() - 1, Samples.find(lines, 0, text -> type(text) >= 0));
    int type = type(lines.get(title).text());
    int start = Samples.find(lines, title, text -> text.matches("(-?\\d++\\s++){7}-?\\d+"));
    if (type < 0 || type >= UNITS.size() || start == lines.size()) {
      throw lines
          .get(title)
          .refuse("This file holds no motion in time under a whole header. Name another.");
    }
    Line header = lines.get(start);
    double[] all =
        Samples.read(
            lines.subList(start, lines.size()).stream()
                .filter(line -> !line.text().strip().startsWith("|"))
                .toList(),
            10);
    if (all.length < HEADER) {
      throw header.refuse("The file ends within its header. Get it again.");
    }
    Optional<Unit> unit = Units.parse(UNITS.get(type));
    // Some files of volume 1 end with a line that is left over from another record.
    boolean spare = all.length - HEADER - all[COUNT] == PER_LINE && all[COUNT] > 0;
    if (spare) {
      problems.warning(
          lines.get(lines.size() - 1),
          "The header does not count the last 8 values, so they are left out.");
    }
    double[] values =
        Samples.counted(
            Arrays.copyOfRange(all, HEADER, all.length - (spare ? PER_LINE : 0)),
            all[COUNT],
            header);
    String name =
        new Header(lines.subList(title, start))
            .find("component\\s*=\\s*(\\S+)")
            .map(found -> found.text(1))
            .orElse("");
    // Without a rate, times and values alternate, and both are counted.
    Channel channel =
        all[RATE] > UNKNOWN
            ? Timing.pairs(name, values, unit, header)
            : new Channel(name, values, Samples.step(1 / all[RATE], header), unit);
    double peak = Math.max(Math.abs(all[HIGHEST]), Math.abs(all[LOWEST]));
    if (peak < UNKNOWN) {
      Samples.checkPeak(channel.values(), peak, 0.001, header, problems);
    }
    return List.of(channel);
  }
}
