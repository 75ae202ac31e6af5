package org.hingeworks.records.formats;

import java.util.List;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.text.Words;
import org.hingeworks.records.RecordReader;

/** A format with one header, under which the channels stand side by side in columns. */
public abstract class ColumnReader implements RecordReader {
  /** Returns the numbers from a line on, which must fill the columns that the header names. */
  static NumberGrid columns(List<Line> lines, int from, int width) {
    if (from >= lines.size()) {
      throw lines.get(lines.size() - 1).refuse("The file ends after its header. Get it again.");
    }
    NumberGrid grid = new NumberGrid(lines.subList(from, lines.size()));
    if (!grid.above.isEmpty()) {
      throw lines.get(from).refuse("Expected the first samples here. Get the file again.");
    }
    int odd = grid.width() == width ? grid.firstRagged() : 0;
    if (odd >= 0) {
      throw grid.lines
          .get(odd)
          .refuse(
              "This line has "
                  + Words.count(grid.rows.get(odd).length, "value")
                  + ", and the header names "
                  + Words.count(width, "column")
                  + ". Get the file again.");
    }
    return grid;
  }
}
