package org.hingeworks.records.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;

/**
 * Bare numbers above the samples of a plain file: a count, a step, a factor, a date. Those that
 * explain themselves are taken for a header, with a warning. If others stand apart from the
 * samples, the user must say what they are.
 */
final class LeadingNumbers {
  /** The most lines, and the most numbers, of a header that explains itself. */
  private static final int MOST_EXPLAINED = 6;

  private static final int MOST_LINES = 40;

  /** How many samples after a number show whether it stands apart from them. */
  private static final int NEIGHBOURS = 20;

  /** A number stands apart if it is this many times larger than its neighbours. */
  private static final double APART = 5;

  private final NumberGrid grid;
  private final OptionalDouble givenStep;
  private final double[] all;

  /** Reads the numbers that lead a grid, beside any step that the user gives. */
  LeadingNumbers(NumberGrid grid, OptionalDouble givenStep) {
    this.grid = grid;
    this.givenStep = givenStep;
    all = grid.inTurn();
  }

  /** Removes a header of numbers from the grid, and returns the grid's header with its step. */
  Header remove(Problems problems) {
    Header header = grid.header();
    if (header.count().filter(count -> isCount(count.number(1), 0)).isPresent()) {
      return header;
    }
    int rows = lines(MOST_EXPLAINED).filter(this::isExplained).findFirst().orElse(0);
    List<Line> text = new ArrayList<>(header.lines());
    if (rows > 0) {
      Line last = grid.lines.get(rows - 1);
      OptionalDouble step = stepIn(rows);
      step.ifPresent(dt -> text.add(new Line(last.file(), last.number(), "dt = " + dt)));
      problems.warning(grid.lines.get(0), explanation(rows, step));
      grid.lines.subList(0, rows).clear();
      grid.rows.subList(0, rows).clear();
    }
    new LeadingNumbers(grid, givenStep).refuseDoubtful();
    return new Header(text);
  }

  /** Returns the numbers of lines that a header could have. Two samples must be left. */
  private IntStream lines(int most) {
    return IntStream.rangeClosed(1, Math.min(most, grid.rows.size() - 1))
        .filter(rows -> all.length - size(rows) >= 2);
  }

  /** Returns how many numbers the first rows have. */
  private int size(int rows) {
    return grid.rows.subList(0, rows).stream().mapToInt(row -> row.length).sum();
  }

  private DoubleStream head(int rows) {
    return Arrays.stream(all, 0, size(rows));
  }

  private double[] after(int rows) {
    return Arrays.copyOfRange(all, size(rows), Math.min(all.length, size(rows) + NEIGHBOURS));
  }

  private boolean isExplained(int rows) {
    if (size(rows) > MOST_EXPLAINED || head(rows).anyMatch(number -> number < 0) || isTimed()) {
      return false;
    }
    if (head(rows).anyMatch(number -> isCount(number, rows))) {
      return all[0] != 0 && (rows == 1 || !areWhole(Arrays.stream(all)));
    }
    return (isFactorAndStep(rows) || size(rows) == 1 && isGivenStep(all[0]) && standsApart(1))
        && !countFollows(rows);
  }

  /** The files of FEMA P695 start with a factor of 1 and the step. */
  private boolean isFactorAndStep(int rows) {
    return size(rows) == 2 && all.length > 4 && all[0] == 1 && isUsualStep(all[1]);
  }

  private boolean countFollows(int rows) {
    return lines(MOST_EXPLAINED)
        .anyMatch(more -> more > rows && head(more).anyMatch(number -> isCount(number, more)));
  }

  /** Returns whether this is the number of lines, values or pairs below the first rows. */
  private boolean isCount(double number, int rows) {
    int values = all.length - size(rows);
    return number >= 4
        && (number == values
            || number == grid.rows.size() - rows
            || 2 * number == values && grid.rows.get(rows).length % 2 == 0);
  }

  /** Times that rise from the very first line show that it is a sample. */
  private boolean isTimed() {
    return grid.width() > 1
        && grid.firstRagged() < 0
        && IntStream.range(0, grid.width()).anyMatch(this::holdsTimes)
        && head(1).noneMatch(number -> number > 100 && isCount(number, 1));
  }

  private boolean holdsTimes(int column) {
    double[] values = grid.column(column);
    return Timing.firstFall(values) < 0 && (column == 0 || Timing.step(values).isPresent());
  }

  /** Records have steps such as 0.005 s or 1/256 s, and none has more than a tenth of a second. */
  private static boolean isUsualStep(double number) {
    return number >= 0.0005
        && number <= 0.1
        && (Math.abs(1 / number - Math.rint(1 / number)) < 1e-6 && hasFewDigits(number, 6)
            || Math.abs(200 * number - Math.rint(200 * number)) < 1e-9);
  }

  private static boolean hasFewDigits(double number, int most) {
    return Numbers.parse(Numbers.rounded(number, most)) == number;
  }

  private boolean isGivenStep(double number) {
    return Math.abs(number / givenStep.orElse(Double.NaN) - 1) < 1e-6;
  }

  private static boolean areWhole(DoubleStream numbers) {
    return numbers.allMatch(number -> number == Math.rint(number));
  }

  private OptionalDouble stepIn(int rows) {
    double[] steps = head(rows).filter(n -> isUsualStep(n) || isGivenStep(n)).distinct().toArray();
    return steps.length == 1 ? OptionalDouble.of(steps[0]) : OptionalDouble.empty();
  }

  private String explanation(int rows, OptionalDouble step) {
    List<String> meanings =
        head(rows)
            .mapToObj(
                number ->
                    Numbers.rounded(number, 9)
                        + (isCount(number, rows)
                            ? " as the number of samples"
                            : number == step.orElse(-1) ? " as the step" : " not used"))
            .toList();
    return "The first numbers are taken for a header: "
        + String.join(", ", meanings)
        + ". "
        + choice(rows);
  }

  private String choice(int rows) {
    int last = grid.lines.get(rows - 1).number();
    return "If they are no samples, add { skip "
        + last
        + " } or --skip "
        + last
        + "; if they are, skip 0.";
  }

  private void refuseDoubtful() {
    // Under the titles of several columns, a line of another length is a faulty sample.
    boolean titled =
        grid.width() > 1
            && grid.names().stream().anyMatch(name -> UnitWords.inName(name).isPresent());
    int rows =
        titled || isTimed()
            ? 0
            : lines(MOST_LINES).filter(this::isDoubtful).reduce(0, (few, more) -> more);
    if (rows > 0) {
      int suspect = stepFollows(rows) ? rows + 1 : rows;
      List<String> numbers = head(suspect).limit(4).mapToObj(n -> Numbers.rounded(n, 9)).toList();
      throw grid.lines
          .get(0)
          .refuse(
              "The first numbers ("
                  + String.join(", ", numbers)
                  + (size(suspect) > 4 ? ", ...)" : ")")
                  + " stand apart from the rest, as a count, a step or a factor would. "
                  + choice(suspect));
    }
  }

  /** Returns whether the next line could be the step that the first rows lack. */
  private boolean stepFollows(int rows) {
    double[] next = grid.rows.get(rows);
    return next.length == 1 && isUsualStep(next[0]) && stepIn(rows).isEmpty();
  }

  /** Returns whether the last of the rows has a count, a step, or a factor such as 9.81. */
  private boolean endsAsHeader(int rows) {
    double[] last = grid.rows.get(rows - 1);
    double[] rest = Arrays.copyOfRange(all, size(rows), all.length);
    return Arrays.stream(last)
            .anyMatch(n -> n >= 1 && n == Math.rint(n) || isUsualStep(n) || isGivenStep(n))
        || stepFollows(rows)
        || rest.length >= NEIGHBOURS && Samples.peak(last) > APART * Samples.peak(rest);
  }

  private boolean isDoubtful(int rows) {
    if (all[0] <= 0 || !endsAsHeader(rows)) {
      return false;
    }
    return rows <= MOST_EXPLAINED
        ? head(rows).allMatch(number -> number >= 0) && (differsInWidth(rows) || standsApart(rows))
        : areWhole(head(rows)) && standsApart(rows);
  }

  /** Returns whether the last of the rows has another length than all full lines after it. */
  private boolean differsInWidth(int rows) {
    int width = grid.rows.get(rows).length;
    return grid.rows.size() > rows + 1
        && grid.rows.get(rows - 1).length != width
        && grid.rows.subList(rows, grid.rows.size() - 1).stream()
            .allMatch(row -> row.length == width);
  }

  /**
   * A motion neither falls away at one stroke, nor jumps from a round number to ones of many
   * digits. A pulse written by hand may, and so may counts: their samples are all whole, or few.
   */
  private boolean standsApart(int rows) {
    double[] next = after(rows);
    double lead = Samples.peak(grid.rows.get(rows - 1));
    double peak = Samples.peak(Arrays.copyOfRange(all, size(rows), all.length));
    if (peak == 0 || areWhole(Arrays.stream(all))) {
      return lead > APART * peak && peak > 0 && next.length == NEIGHBOURS;
    }
    double stride =
        IntStream.range(1, next.length)
            .mapToDouble(i -> Math.abs(next[i] - next[i - 1]))
            .max()
            .orElse(0);
    boolean precise =
        2 * Arrays.stream(next).filter(number -> !hasFewDigits(number, 4)).count() > next.length;
    boolean round = head(rows).allMatch(n -> isUsualStep(n) || n >= 1 && n == Math.rint(n));
    return lead > APART * Samples.peak(next)
        || precise
            && round
            && (rows > 1 || Math.abs(lead - next[0]) > 2 * stride || isGivenStep(lead));
  }
}
