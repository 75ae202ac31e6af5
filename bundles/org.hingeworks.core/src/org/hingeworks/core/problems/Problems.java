package org.hingeworks.core.problems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Collects problems, so that all of them are reported at once. A fault that a loop or a selection
 * repeats is reported once, with the number of its repeats.
 */
public final class Problems {
  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.]*(e-?\\d+)?");

  /** The most different faults that are shown at one place under a general code. */
  private static final int MOST_AT_ONE_PLACE = 5;

  /** The most messages under one code about a file as a whole, whose items have no lines. */
  private static final int MOST_WITHOUT_LINE = 100;

  /** A faulty line in a long loop is not followed further than this. */
  private static final int MOST_THROWN = 5000;

  /** The problems of one code and severity at one place. */
  private static final class Place {
    final List<Problem> shown = new ArrayList<>();
    final Set<String> messages = new HashSet<>();

    /** The messages that are shown, without the numbers and indices in which passes differ. */
    final Set<String> shapes = new HashSet<>();

    void add(Problem problem) {
      if (messages.size() == MOST_THROWN || !messages.add(problem.message())) {
        return;
      }
      boolean isNew =
          problem.location().line() == 0
              ? shown.size() < MOST_WITHOUT_LINE
              : problem.code().isGeneral()
                  ? shown.size() < MOST_AT_ONE_PLACE
                      && shapes.add(NUMBER.matcher(problem.message()).replaceAll(""))
                  : shown.isEmpty();
      if (isNew) {
        shown.add(problem);
      }
    }

    void addTo(List<Problem> all) {
      all.addAll(shown);
      int repeats = messages.size() - shown.size();
      if (repeats > 0) {
        Problem last = all.remove(all.size() - 1);
        Map<String, String> data = new TreeMap<>(last.data());
        data.put(Problem.REPEATS, String.valueOf(repeats));
        String message = last.message() + " (" + repeats + " more like this here.)";
        all.add(
            new Problem(
                last.location(),
                last.isError(),
                message,
                last.code(),
                Collections.unmodifiableMap(data)));
      }
    }
  }

  private final Map<String, Place> places = new LinkedHashMap<>();
  private boolean failed;
  private int thrown;

  public void error(Source source, String message) {
    error(ProblemCode.BAD_INPUT, source, message);
  }

  public void error(ProblemCode code, Source source, String message) {
    add(new Problem(source.location(), true, message, code, Map.of()));
  }

  public void warning(Source source, String message) {
    warning(ProblemCode.DOUBTFUL_INPUT, source, message);
  }

  public void warning(ProblemCode code, Source source, String message) {
    add(new Problem(source.location(), false, message, code, Map.of()));
  }

  /** Records a fault as a warning, with its code and its data. */
  public void warning(InputException doubt) {
    add(doubt.toProblem(false));
  }

  /** Records an error that was thrown. One that only follows from an earlier error is dropped. */
  public void add(InputException error) {
    if (error.endsReading()) {
      throw error;
    }
    if (error.isConsequence()) {
      failed = true;
    } else {
      add(error.toProblem(true));
      if (++thrown == MOST_THROWN) {
        throw InputException.limit(
            error.source(), "There are too many errors to go on. Mend these first.");
      }
    }
  }

  private void add(Problem problem) {
    failed |= problem.isError();
    String key = problem.location() + " " + problem.isError() + " " + problem.code();
    places.computeIfAbsent(key, any -> new Place()).add(problem);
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
    List<Problem> sorted = new ArrayList<>();
    places.values().forEach(place -> place.addTo(sorted));
    sorted.sort(
        Comparator.comparing((Problem p) -> p.location().file())
            .thenComparingInt(p -> p.location().line())
            .thenComparingInt(p -> p.location().column()));
    return sorted;
  }
}
