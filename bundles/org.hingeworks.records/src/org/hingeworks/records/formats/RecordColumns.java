package org.hingeworks.records.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.records.RecordReader;

/** Reads a grid down its columns: perhaps a counter, perhaps times, and then the channels. */
final class RecordColumns {
  private static final String TIME =
      "(?i)\\W*(t|sec\\w*|s|ms)\\b.*|\\W*(t_|time|zeit|temps|tiempo|tempo|"
          + "\u6642\u523b|\u6642\u9593|\u65f6\u95f4).*";
  private static final String COUNTER = "(?i)\\W*(n|no|nr|i|index|sample|step|point)\\W*";
  private static final String OTHER_MOTION =
      "(?i)\\W*(vel|disp|geschw|\u901f\u5ea6|\u5909\u4f4d).*";

  /** Times without a unit are in seconds only if their steps are at most this long. */
  private static final double LONGEST_STEP = 0.5;

  private final NumberGrid grid;
  private final List<String> names;
  private final Header header;

  /** The first column after any counter. */
  private final int first;

  RecordColumns(NumberGrid grid, List<String> names, Header header) {
    this.grid = grid;
    this.names = names;
    this.header = header;
    double[] lead = grid.column(0);
    boolean counts =
        lead.length > 2
            && lead[0] == Math.rint(lead[0])
            && IntStream.range(0, lead.length).allMatch(i -> lead[i] == lead[0] + i);
    first =
        grid.width() > 1
                && !name(0).matches(TIME)
                && (counts || name(0).matches(COUNTER) && Timing.firstFall(lead) < 0)
            ? 1
            : 0;
  }

  /** Brings a column that is titled as time, and rises, to the front, unless a counter is there. */
  static void putTimesFirst(NumberGrid grid, List<String> names) {
    for (int i = 1; i < names.size() && grid.firstRagged() < 0; i++) {
      if (names.get(i).matches(TIME)
          && !names.get(0).matches(TIME)
          && Timing.firstFall(grid.column(i)) < 0
          && Timing.firstFall(grid.column(0)) >= 0) {
        grid.lead(i);
        names.add(0, names.remove(i));
      }
    }
  }

  private String name(int column) {
    return names.isEmpty() ? "" : names.get(column);
  }

  /** Returns whether a counter or times show that each line is one instant. */
  boolean areTimed() {
    return first > 0 || hasTimes() && !PlainReader.isPaired(grid);
  }

  /** A column that nearly always rises holds times, with a fault that must be reported. */
  private boolean hasTimes() {
    double[] times = grid.column(first);
    if (grid.width() <= first + 1 || times.length < 2) {
      return false;
    }
    long rises = IntStream.range(1, times.length).filter(i -> times[i] > times[i - 1]).count();
    return name(first).matches(TIME)
        || rises >= 0.9 * (times.length - 1)
            && (grid.width() == first + 2 || !(grid.roughness() < 1));
  }

  List<RecordReader.Channel> read(Problems problems) {
    int ragged = grid.firstRagged();
    if (ragged >= 0) {
      throw grid.lines
          .get(ragged)
          .refuse(
              "This line has "
                  + Words.count(grid.rows.get(ragged).length, "value")
                  + ", and the first has "
                  + grid.width()
                  + ". Mend it, or add { layout rows } if one motion runs along the lines.");
    }
    header
        .count()
        .ifPresent(count -> Samples.counted(grid.column(0), count.number(1), count.line()));
    refuseTimesAlone();
    boolean timed = hasTimes();
    double[] times = timed ? times(problems) : new double[0];
    OptionalDouble step = times.length > 0 ? Timing.step(times) : header.step();
    List<Integer> all = IntStream.range(first + (timed ? 1 : 0), grid.width()).boxed().toList();
    List<Integer> accelerations =
        all.stream()
            .filter(
                column ->
                    unit(column)
                        .map(unit -> unit.dimension().time() == -2)
                        .orElse(!name(column).matches(OTHER_MOTION)))
            .toList();
    List<RecordReader.Channel> channels = new ArrayList<>();
    for (int column : accelerations.isEmpty() ? all : accelerations) {
      if (isNoMotion(column)) {
        throw grid.lines
            .get(0)
            .refuse(
                "The column "
                    + Line.quoted(name(column))
                    + " is not an acceleration. Put times first, and give a motion its unit"
                    + " in the header.");
      }
      requireKnownMotion(header, unit(column));
      channels.add(
          new RecordReader.Channel(name(column), grid.column(column), times, step, unit(column)));
    }
    return channels;
  }

  /** Under the titles of times and of a motion, one rising column is the times. */
  private void refuseTimesAlone() {
    List<String> titles = grid.titles(1);
    if (grid.width() == 1
        && names.isEmpty()
        && titles.size() > 1
        && titles.get(0).matches(TIME)
        && grid.rows.size() > 2
        && Timing.firstFall(grid.column(0)) < 0) {
      throw grid.lines
          .get(0)
          .refuse("These are times, and not an acceleration. Fill the column beside them.");
    }
  }

  private boolean isNoMotion(int column) {
    return unit(column)
        .map(unit -> unit.dimension().equals(Dimension.TIME))
        .orElse(name(column).matches(OTHER_MOTION + "|time\\W*"));
  }

  /** The user's unit must not make an acceleration of what the title calls something else. */
  static void requireKnownMotion(Header header, Optional<Unit> unit) {
    Optional<Header.Found> other = header.find("^\\W*(velocity|displacement)\\b");
    if (other.isPresent()
        && header.find("acc").isEmpty()
        && unit.map(known -> known.dimension().time() == -2).orElse(true)) {
      throw other
          .get()
          .line()
          .refuse(
              "This is a record of "
                  + other.get().text(1).toLowerCase(Locale.ROOT)
                  + ", and not an acceleration. Name another file, or give its unit here.");
    }
  }

  private Optional<Unit> unit(int column) {
    Optional<Unit> named = UnitWords.inName(name(column));
    return named.isPresent() || name(column).matches(OTHER_MOTION)
        ? named
        : new Header(
                header.lines().stream()
                    .filter(
                        line ->
                            grid.width() <= 2
                                || names.isEmpty()
                                || !line.text().contains(name(column)))
                    .toList())
            .unit();
  }

  /** Returns the times in seconds, or none if their unit is in doubt and their steps are equal. */
  private double[] times(Problems problems) {
    double[] times = grid.column(first);
    int fall = Timing.firstFall(times);
    if (fall >= 0) {
      throw grid.lines
          .get(fall)
          .refuse(
              "The times must rise, and here they do not. Mend them, or write them with more"
                  + " digits.");
    }
    Optional<Unit> unit = UnitWords.inName(name(first));
    if (unit.isPresent() && !unit.get().dimension().equals(Dimension.TIME)) {
      throw grid.lines
          .get(0)
          .refuse("The first column rises, but is not a time. Put the times first.");
    }
    double span = times[times.length - 1] - times[0];
    if (unit.isEmpty() && span > LONGEST_STEP * (times.length - 1)) {
      if (Timing.step(times).isEmpty()) {
        throw grid.lines
            .get(0)
            .refuse(
                "These times are far apart for seconds. Name their unit above them, as in"
                    + " time (s).");
      }
      return new double[0];
    }
    // A clock's time, or one before a trigger, counts from the first sample.
    double origin = times[0] < 0 || times[0] > span + 1e-9 ? times[0] : 0;
    Arrays.setAll(times, i -> (times[i] - origin) * unit.map(Unit::size).orElse(1.0));
    compare(times, problems);
    return times;
  }

  private void compare(double[] times, Problems problems) {
    OptionalDouble step = Timing.step(times);
    if (step.isEmpty()) {
      int odd =
          IntStream.range(2, times.length)
              .filter(i -> Math.abs((times[i] - times[i - 1]) / (times[1] - times[0]) - 1) > 0.1)
              .findFirst()
              .orElse(1);
      problems.warning(
          grid.lines.get(odd),
          "The step changes here. The times are used as they are. Check that no line is lost.");
    } else if (Math.abs(header.step().orElse(step.getAsDouble()) / step.getAsDouble() - 1) > 0.01) {
      throw grid.lines
          .get(1)
          .refuse("These times do not have the step that the header gives. Mend one of the two.");
    }
  }
}
