package org.hingeworks.api;

import java.util.List;
import java.util.stream.Collectors;
import org.hingeworks.core.problems.Problem;

/** A model cannot be run. The message has a line for each problem. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final transient List<Problem> problems;

  ModelException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }
}
