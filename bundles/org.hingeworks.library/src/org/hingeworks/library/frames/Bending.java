package org.hingeworks.library.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.mechanics.connection.Action;

/** The phrase that gives the strength in bending, for some axes and ends. */
final class Bending {
  static final Parameter<List<String>> ABOUT =
      Parameter.choice(
              "about", "The principal axes for which this holds; by default y alone", "y", "z")
          .optional()
          .list();
  static final Parameter<String> AT =
      Parameter.choice("at", "The end at which it holds", "both", "start", "end").orElse("both");

  private Bending() {}

  /** Returns the phrases for the start and the end, or none if the axis has none. */
  static List<Arguments> ends(
      Arguments arguments, Parameter<List<Arguments>> parameter, Action axis) {
    String word = axis == Action.MY ? "y" : "z";
    List<Arguments> own =
        arguments.get(parameter).stream()
            .filter(phrase -> phrase.getOr(ABOUT, List.of("y")).contains(word))
            .toList();
    List<Arguments> ends = new ArrayList<>();
    for (String end : own.isEmpty() ? List.<String>of() : List.of("start", "end")) {
      List<Arguments> found =
          own.stream().filter(phrase -> List.of("both", end).contains(phrase.get(AT))).toList();
      if (found.size() != 1) {
        throw new InputException(
            own.get(own.size() - 1).source(),
            "bending about "
                + word
                + " is given "
                + (found.isEmpty() ? "for one end only" : "twice at the " + end)
                + ". Give it once for each end.");
      }
      ends.add(found.get(0));
    }
    return ends;
  }

  /** Returns the values at a share of the way from the start to the end. */
  static double[] between(double[] start, double[] end, double share) {
    return IntStream.range(0, start.length)
        .mapToDouble(i -> start[i] + share * (end[i] - start[i]))
        .toArray();
  }
}
