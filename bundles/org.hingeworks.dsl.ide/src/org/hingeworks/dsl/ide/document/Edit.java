package org.hingeworks.dsl.ide.document;

import java.util.Comparator;
import java.util.List;
import org.hingeworks.core.problems.Location;

/** A new text for a stretch of a file. */
public record Edit(Location place, String text) {
  /** Returns a document's text after edits that do not overlap. */
  public static String apply(Document document, List<Edit> edits) {
    StringBuilder text = new StringBuilder(document.text());
    for (Edit edit : lastFirst(edits)) {
      int start = document.offset(edit.place());
      text.replace(start, start + edit.place().length(), edit.text());
    }
    return text.toString();
  }

  /** Returns the edits in the order in which none moves the next. */
  public static List<Edit> lastFirst(List<Edit> edits) {
    return edits.stream()
        .sorted(
            Comparator.comparingInt((Edit edit) -> -edit.place().line())
                .thenComparingInt(edit -> -edit.place().column()))
        .toList();
  }
}
