package org.hingeworks.core.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects problems, so that all of them are reported at once. */
public final class Problems {
  /** A faulty line inside a loop is reported for its first few passes only. */
  private static final int MOST_AT_ONE_PLACE = 3;

  /** A faulty line in a long loop is not followed further than this. */
  private static final int MOST_THROWN = 5000;

  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Map<String, Integer> countsByPlace = new HashMap<>();
  private boolean failed;
  private int thrown;

  public void error(Source source, String message) {
    add(new Problem(source.location(), true, message));
  }

  public void warning(Source source, String message) {
    add(new Problem(source.location(), false, message));
  }

  /** Records an error that was thrown. One that only follows from an earlier error is dropped. */
  public void add(InputException error) {
    if (error.endsReading()) {
      throw error;
    }
    if (error.isConsequence()) {
      failed = true;
    } else {
      error(error.source(), error.text());
      if (++thrown == MOST_THROWN) {
        throw InputException.limit(
            error.source(), "There are too many errors to go on. Mend these first.");
      }
    }
  }

  private void add(Problem problem) {
    failed |= problem.isError();
    String place = problem.location() + " " + problem.isError();
    if (countsByPlace.getOrDefault(place, 0) < MOST_AT_ONE_PLACE && problems.add(problem)) {
      countsByPlace.merge(place, 1, Integer::sum);
    }
  }

  /** Runs a step, and records the error that it throws, if any. Returns whether it succeeded. */
  public boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (InputException e) {
      add(e);
      return false;
    }
  }

  public boolean hasErrors() {
    return failed;
  }

  /** Returns the problems in the order of their files and lines. */
  public List<Problem> list() {
    List<Problem> sorted = new ArrayList<>(problems);
    sorted.sort(
        Comparator.comparing((Problem p) -> p.location().file())
            .thenComparingInt(p -> p.location().line())
            .thenComparingInt(p -> p.location().column()));
    return sorted;
  }
}
