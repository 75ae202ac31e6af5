package org.hingeworks.solver.checks;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.solver.structure.Stateful;

/** For each of some members, the step at which a demand has passed a capacity by most. */
final class Excesses implements Stateful {
  private static final int MAX_NAMED = 4;

  // What a member keeps: demand over capacity, the progress then, and numbers for the message.
  private static final int PROGRESS = 1;
  private static final int DETAILS = 2;
  private static final int WIDTH = DETAILS + 3;

  private final List<MemberRows> members;
  private final double[] state;

  Excesses(List<MemberRows> members) {
    this.members = members;
    state = new double[WIDTH * members.size()];
  }

  /** Returns a member's largest demand over capacity so far, or 1 if that is more. */
  double ratio(int member) {
    return Math.max(1, state[WIDTH * member]);
  }

  /** Keeps a ratio with three numbers that describe it, if it is above {@link #ratio}. */
  void note(int member, double ratio, double progress, double first, double second, double third) {
    if (ratio > ratio(member)) {
      int at = WIDTH * member;
      state[at] = ratio;
      state[at + PROGRESS] = progress;
      state[at + DETAILS] = first;
      state[at + DETAILS + 1] = second;
      state[at + DETAILS + 2] = third;
    }
  }

  /** Returns one of the three numbers that were noted, from 0. */
  double detail(int member, int index) {
    return state[WIDTH * member + DETAILS + index];
  }

  /**
   * Returns one warning for the chosen members that have passed their capacity, the worst first.
   *
   * @param fault what has happened in all of them
   * @param account words the demand and the capacity of one, and then the remedy
   */
  Stream<String> warning(
      IntPredicate chosen, String fault, DoubleFunction<String> when, IntFunction<String> account) {
    List<Integer> found =
        IntStream.range(0, members.size())
            .filter(member -> ratio(member) > 1 && chosen.test(member))
            .boxed()
            .sorted(Comparator.comparingDouble(member -> -Math.rint(1e6 * ratio(member))))
            .toList();
    if (found.isEmpty()) {
      return Stream.empty();
    }
    List<String> names =
        found.stream().limit(MAX_NAMED).map(i -> members.get(i).member().name()).toList();
    int unnamed = found.size() - names.size();
    int worst = found.get(0);
    return Stream.of(
        "In %s%s: %s. At %s, %s %s."
            .formatted(
                String.join(", ", names),
                unnamed > 0 ? " and " + unnamed + " more" : "",
                fault,
                when.apply(state[WIDTH * worst + PROGRESS]),
                names.get(0),
                account.apply(worst)));
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(state);
  }
}
