package org.hingeworks.solver.checks;

import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;

/** The fields that an analysis records, in the order of their values at each step. */
public record RecordedFields(List<Field> all) {
  /** Returns the index of a declared field, or -1 if the analysis does not record it. */
  public int indexOf(Schema field) {
    return indexOf(field.id());
  }

  /** Returns the index of a field by its name, or -1. */
  public int indexOf(String name) {
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i).name().equals(name))
        .findFirst()
        .orElse(-1);
  }
}
