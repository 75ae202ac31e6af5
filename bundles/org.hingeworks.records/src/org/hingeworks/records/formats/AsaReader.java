package org.hingeworks.records.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;

/** Mexico's Archivo Estandar de Aceleracion, version 2.0: up to twelve channels in columns. */
public final class AsaReader extends ColumnReader {
  private static final int PER_LINE = 6;

  /** Recorders add a few samples to those that the header counts. This share is let pass. */
  private static final double SURPLUS = 0.01;

  @Override
  public String format() {
    return "a Mexican ASA record";
  }

  @Override
  public boolean recognises(String head) {
    return head.matches("(?s).*archivo est.ndar de aceleraci.n.*");
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    Header header =
        Header.through(lines, "(?i)\\W*datos\\s+de\\s+aceleraci.n.*", "DATOS DE ACELERACION");
    // The titles of the columns stand between two rulers.
    int start = header.lines().size();
    for (int ruler = 0; ruler < 2; ruler++) {
      start = Samples.find(lines, start, text -> text.contains("---+")) + 1;
    }
    Header.Found count =
        header.require("n.mero\\s+de\\s+canales[\\s:]*(\\d\\d?)\\b", "NUMERO DE CANALES");
    NumberGrid grid = columns(lines, start, (int) count.number(1));
    Optional<Unit> unit =
        header
            .find("unidades\\s+de\\s+los\\s+datos[\\s:]*([^\\s(,;]+)")
            .flatMap(found -> UnitWords.parse(found.text(1)));
    List<Channel> channels = new ArrayList<>();
    for (int i = 0; i < grid.width(); i++) {
      double[] values = grid.column(i);
      checkCount(values, number(header, "total\\s+de\\s+muestras", i), problems);
      // The peaks are in gal, whatever the unit of the samples.
      if (unit.filter(known -> known.size() == Units.of("gal").size()).isPresent()) {
        entry(header, "acel\\.\\s*max\\.\\s*\\(gal\\)", i, Header.NUMBER)
            .ifPresent(peak -> Samples.checkPeak(values, peak, 1, problems));
      }
      String name = entry(header, "orientaci.n", i, "([^/\",]*)").map(f -> f.text(1)).orElse("");
      channels.add(new Channel(name, values, step(header, i), unit));
    }
    return channels;
  }

  /** Returns a channel's entry in a list such as "C1-C6 (s) : /0.004/0.004/0.004". */
  private static Optional<Header.Found> entry(Header header, String key, int channel, String form) {
    String group = channel < PER_LINE ? "c1-c6" : "c7-c12";
    return header.find(
        key + "[^:]*" + group + "[^:]*:[^/]*(?:/[^/]*){" + channel % PER_LINE + "}/\\s*" + form);
  }

  private static Header.Found number(Header header, String key, int channel) {
    return entry(header, key, channel, Header.NUMBER)
        .orElseThrow(
            () ->
                header
                    .last()
                    .refuse(
                        "The header lacks the "
                            + key.replace("\\s+", " ")
                            + " of channel "
                            + (channel + 1)
                            + ". Get the file again."));
  }

  /** The interval may be rounded, so the rate decides; but the two must agree. */
  private static OptionalDouble step(Header header, int channel) {
    Header.Found interval = number(header, "intervalo\\s+de\\s+muestreo", channel);
    double step =
        entry(header, "vel\\.\\s*de\\s+muestreo", channel, Header.NUMBER)
            .map(rate -> 1 / rate.number(1))
            .orElse(interval.number(1));
    if (!(Math.abs(step - interval.number(1)) <= 0.51 * interval.lastDigit(1))) {
      throw interval
          .line()
          .refuse("This interval is not that of VEL. DE MUESTREO. Correct the wrong one.");
    }
    return Samples.step(step, interval.line());
  }

  private static void checkCount(double[] values, Header.Found count, Problems problems) {
    double surplus = values.length - count.number(1);
    if (surplus > 0 && surplus <= Math.max(2, SURPLUS * values.length)) {
      problems.warning(
          count.line(),
          "The header gives "
              + count.text(1)
              + " samples, and the file has "
              + values.length
              + ". All are used.");
    } else {
      Samples.counted(values, count.number(1), count.line());
    }
  }
}
