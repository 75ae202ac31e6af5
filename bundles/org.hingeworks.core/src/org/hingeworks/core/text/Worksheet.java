package org.hingeworks.core.text;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.problems.Line;

/**
 * One sheet of a workbook, or the whole of a text file.
 *
 * @param name empty for a text file
 * @param lines all of them; those of a workbook are numbered as its rows are
 */
public record Worksheet(String name, List<Line> lines) {
  /** In the text of a workbook, each sheet starts with a line of this character and its name. */
  static final String MARK = "\u001d";

  /** Returns the sheets of a text from {@link TextFiles}. Of several, each is a "file[sheet]". */
  public static List<Worksheet> split(String file, String text) {
    if (!text.startsWith(MARK)) {
      return List.of(new Worksheet("", Line.split(file, text)));
    }
    String[] parts = text.substring(1).split(MARK);
    List<Worksheet> sheets = new ArrayList<>();
    for (String part : parts) {
      String[] nameAndRows = (part + "\n").split("\n", 2);
      String place = parts.length == 1 ? file : file + "[" + nameAndRows[0] + "]";
      sheets.add(new Worksheet(nameAndRows[0], Line.split(place, nameAndRows[1])));
    }
    return sheets;
  }
}
