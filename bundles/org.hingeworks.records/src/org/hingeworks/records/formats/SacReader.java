package org.hingeworks.records.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;

/**
 * The Seismic Analysis Code's format, in either byte order or as text: 70 reals, 40 integers, 192
 * characters, the samples and, if their steps are unequal, their times.
 */
public final class SacReader implements BinaryReader {
  private static final int REALS = 70;
  private static final int NUMBERS = 110;
  private static final int HEADER_BYTES = 632;
  private static final int COMPONENT_BYTE = 600;
  private static final int NUMBER_LINES = 22;
  private static final int HEADER_LINES = 30;
  private static final int WIDTH = 15;
  private static final double UNDEFINED = -12345;

  // Places among the header's numbers, from 0, by SAC's own names.
  private static final int DELTA = 0;
  private static final int SCALE = 3;
  private static final int NVHDR = 76;
  private static final int NPTS = 79;
  private static final int IFTYPE = 85;
  private static final int IDEP = 86;
  private static final int LEVEN = 105;

  /** The values of IFTYPE for a time series and for general pairs of x and y. */
  private static final List<Double> SERIES = List.of(1.0, 4.0, UNDEFINED);

  /** The units that the values IDISP, IVEL and IACC of IDEP stand for. */
  private static final Map<Double, Unit> UNITS =
      Map.of(
          6.0, new Unit("nm", 1e-9, Dimension.LENGTH),
          7.0, new Unit("nm/s", 1e-9, Dimension.VELOCITY),
          8.0, new Unit("nm/s2", 1e-9, Dimension.ACCELERATION));

  /**
   * Networks write IACC over values in g, gal or m/s2 too. No motion has this peak in those units,
   * and none that could move a structure has less in nanometres.
   */
  private static final double LEAST_PEAK = 1e5;

  @Override
  public String format() {
    return "a SAC record";
  }

  @Override
  public String withoutUnit() {
    return "SAC knows only nm/s2, and this file does not claim that unit, or is too weak for it";
  }

  @Override
  public boolean recognises(byte[] content) {
    return ordered(content).isPresent();
  }

  /** The version of the header, 6 or 7, shows the byte order. */
  private static Optional<ByteBuffer> ordered(byte[] content) {
    return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
        .filter(order -> content.length >= HEADER_BYTES)
        .map(order -> ByteBuffer.wrap(content).order(order))
        .filter(words -> List.of(6, 7).contains(words.getInt(Integer.BYTES * NVHDR)))
        .filter(
            words ->
                IntStream.range(REALS, NUMBERS)
                    .anyMatch(i -> words.getInt(Integer.BYTES * i) == UNDEFINED))
        .findFirst();
  }

  @Override
  public boolean recognises(String head) {
    List<String> lines = head.lines().filter(line -> !line.isBlank()).toList();
    return lines.size() >= HEADER_LINES
        && head.contains("-12345")
        && lines.get(NVHDR / 5).strip().matches("\\S+ [67]( -?\\d+){3}");
  }

  @Override
  public List<Channel> read(byte[] content, Source file, Problems problems) {
    ByteBuffer words = ordered(content).orElseThrow();
    double[] header = new double[NUMBERS];
    // By way of its decimal digits, a step of 0.02 stays 0.02.
    Arrays.setAll(
        header,
        i ->
            i < REALS
                ? Numbers.parse(Float.toString(words.getFloat(Float.BYTES * i)))
                : words.getInt(Integer.BYTES * i));
    // Version 7 ends with a footer of 22 doubles.
    int end = content.length - (header[NVHDR] == 7 ? 22 * Double.BYTES : 0);
    double[] values = new double[Math.max(0, end - HEADER_BYTES) / Float.BYTES];
    Arrays.setAll(values, i -> words.getFloat(HEADER_BYTES + Float.BYTES * i));
    String name = new String(content, COMPONENT_BYTE, 8, StandardCharsets.ISO_8859_1);
    return List.of(channel(header, values, name, file, problems));
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    // Lines of names that are all blank have been left out.
    int start = Math.min(lines.size(), NUMBER_LINES);
    double[] header = Samples.read(lines.subList(0, start), WIDTH);
    if (header.length != NUMBERS) {
      throw lines.get(0).refuse("The header does not have its 110 numbers. Get the file again.");
    }
    int first = lines.get(0).number() + HEADER_LINES;
    double[] values =
        Samples.read(lines.stream().filter(line -> line.number() >= first).toList(), WIDTH);
    int footer = header[NVHDR] == 7 ? Math.min(22, values.length) : 0;
    return List.of(
        channel(header, Arrays.copyOf(values, values.length - footer), "", lines.get(0), problems));
  }

  private static Channel channel(
      double[] header, double[] numbers, String name, Source file, Problems problems) {
    if (!SERIES.contains(header[IFTYPE])) {
      throw new InputException(file, "This SAC file is no time series. Give a motion in time.");
    }
    boolean even = header[LEVEN] != 0;
    double[] all = Samples.counted(numbers, header[NPTS] * (even ? 1 : 2), file);
    if (!Arrays.stream(all).allMatch(Double::isFinite) || all.length < 2) {
      throw new InputException(
          file, "This SAC file has gaps or too few samples. Fill the gaps, or name another file.");
    }
    if (header[SCALE] != UNDEFINED && header[SCALE] != 1 && header[SCALE] != 0) {
      problems.warning(
          file,
          "The header has a SCALE of "
              + Numbers.rounded(header[SCALE], 6)
              + ", which SAC does not apply, and nor is it applied here. Check the peak.");
    }
    double[] values = Arrays.copyOf(all, (int) header[NPTS]);
    String component = name.replaceFirst("(?s)(\0|-12345).*", "").replaceAll("[^!-~]", "");
    Optional<Unit> unit = unit(header[IDEP], values, file);
    if (even) {
      return new Channel(component, values, Samples.step(header[DELTA], file), unit);
    }
    double[] times = new double[values.length];
    Arrays.setAll(times, i -> all[values.length + i] - all[values.length]);
    if (Timing.firstFall(times) >= 0) {
      throw new InputException(file, "The times of this SAC file do not rise. Get it again.");
    }
    return new Channel(component, values, times, Timing.step(times), unit);
  }

  private static Optional<Unit> unit(double quantity, double[] values, Source file) {
    Unit unit = UNITS.get(quantity);
    if (unit == null) {
      return Optional.empty();
    }
    if (Samples.peak(values) >= LEAST_PEAK) {
      return Optional.of(unit);
    }
    if (!unit.dimension().equals(Dimension.ACCELERATION)) {
      throw new InputException(
          file,
          "This SAC file holds "
              + unit.dimension().description()
              + ", too weak to be in "
              + unit.symbol()
              + ". Name the file of its acceleration, or export it as text with its unit.");
    }
    return Optional.empty();
  }
}
