package org.hingeworks.records.formats;

import java.nio.channels.Channel;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.records.RecordReader;

/**
 * Plain text or CSV: one column, columns after one of times, columns without it, or one motion that
 * runs along the lines. Any text above may give the step, the unit and the names of columns.
 *
 * @param layout rows or columns if the user has said so, or else empty
 * @param wantsChannel whether the user has chosen a channel, and so expects columns
 * @param skip how many lines are no samples, if the user has said so
 * @param step the step that the user gives
 */
public record PlainReader(
    String layout, boolean wantsChannel, OptionalInt skip, OptionalDouble step)
    implements RecordReader {
  /** Below this roughness, values run along the lines. */
  private static final double SMOOTH = 0.75;

  /** Makes a reader that the user has told nothing. */
  PlainReader() {
    this("", false, OptionalInt.empty(), OptionalDouble.empty());
  }

  @Override
  public String format() {
    return "plain numbers";
  }

  @Override
  public boolean recognises(String head) {
    return true;
  }

  @Override
  public List<Channel> read(List<Line> lines, Problems problems) {
    NumberGrid grid = new NumberGrid(withoutSkipped(lines));
    Header header =
        skip.isPresent() ? grid.header() : new LeadingNumbers(grid, step).remove(problems);
    return read(grid, header, problems);
  }

  /** Skipped lines of text stay, since they may give the unit or the step. */
  private List<Line> withoutSkipped(List<Line> lines) {
    int last = skip.orElse(0);
    if (lines.get(lines.size() - 1).number() <= last) {
      throw lines.get(lines.size() - 1).refuse("The file ends here. Skip fewer lines.");
    }
    return lines.stream()
        .filter(line -> line.number() > last || !line.text().matches("[\\s\"]*[-+.,]*\\d.*"))
        .toList();
  }

  List<Channel> read(NumberGrid grid, Header header, Problems problems) {
    List<String> names = grid.names();
    if (!names.isEmpty() && names.get(0).matches("(?i)\\W*(period|freq).*")) {
      throw grid.lines.get(0).refuse("These are the values of a spectrum. Give a motion in time.");
    }
    RecordColumns.putTimesFirst(grid, names);
    RecordColumns columns = new RecordColumns(grid, names, header);
    boolean countsAll =
        grid.width() > 1
            && header.count().filter(count -> count.number(1) > grid.rows.size()).isPresent()
            && (grid.width() > 2 || !columns.areTimed());
    if (layout.equals("rows")
        || layout.isEmpty() && countsAll
        || !columns.areTimed() && runsAlongLines(grid, header, names)) {
      return List.of(inTurn(grid, header, names));
    }
    return columns.read(problems);
  }

  private boolean runsAlongLines(NumberGrid grid, Header header, List<String> names) {
    if (grid.width() == 1
        || layout.equals("columns")
        || !names.isEmpty()
            && names.stream().allMatch(name -> UnitWords.inName(name).isPresent())) {
      return false;
    }
    int total = grid.inTurn().length;
    Optional<Double> promised = header.count().map(count -> count.number(1));
    if (promised.isPresent()) {
      return promised.get() != grid.rows.size();
    }
    boolean endsShort =
        grid.firstRagged() == grid.rows.size() - 1 && total < grid.width() * grid.rows.size();
    return grid.rows.size() == 1
        || isPaired(grid)
        || withoutCount(grid, endsShort, !names.isEmpty());
  }

  private boolean withoutCount(NumberGrid grid, boolean endsShort, boolean named) {
    double roughness = grid.roughness();
    if (roughness < SMOOTH && (endsShort || grid.firstRagged() < 0)
        || endsShort && !(roughness > 1 / SMOOTH)) {
      return true;
    }
    if (!wantsChannel && !named && grid.firstRagged() < 0) {
      throw grid.lines
          .get(0)
          .refuse(
              "These "
                  + grid.width()
                  + " columns have no times. If they are channels, choose one, as in {"
                  + " channel 1 } or --channel 1. If one motion runs along the lines, add"
                  + " { layout rows } or --layout rows.");
    }
    return false;
  }

  static boolean isPaired(NumberGrid grid) {
    return grid.width() > 2
        && grid.width() % 2 == 0
        && grid.rows.size() > 1
        && grid.inTurn().length % 2 == 0
        && Timing.firstFall(Timing.every(2, 0, grid.inTurn())) < 0
        && Timing.firstFall(grid.inTurn()) >= 0;
  }

  private Channel inTurn(NumberGrid grid, Header header, List<String> names) {
    RecordColumns.requireKnownMotion(header, header.unit());
    if (layout.isEmpty() && isPaired(grid)) {
      return Timing.pairs("", grid.inTurn(), header.unit(), grid.lines.get(0));
    }
    double[] values =
        header
            .count()
            .map(count -> Samples.counted(grid.inTurn(), count.number(1), count.line()))
            .orElseGet(grid::inTurn);
    return new Channel("", values, header.step(), header.unit());
  }
}
