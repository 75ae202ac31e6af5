package org.hingeworks.domain.rules;

import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.TimeSeries;

/** The name of a record's file can be written in a model: it has no quote, and is on one line. */
final class PlainFileName extends Rule<TimeSeries> {
  PlainFileName() {
    super(TimeSeries.class, ProblemCode.BAD_NAME);
  }

  @Override
  void check(TimeSeries record, RuleFindings findings) {
    if (record.getFile() != null && record.getFile().chars().anyMatch(c -> c == '"' || c == '\n')) {
      throw fault(record, "the name of its file has a quote or a line break. Rename the file.");
    }
  }
}
