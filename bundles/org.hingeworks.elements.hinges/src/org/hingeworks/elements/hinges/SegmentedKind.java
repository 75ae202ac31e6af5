package org.hingeworks.elements.hinges;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Bounds;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.beam.HingeRule;

/** The segmented fibre beam-column of DRAIN-3DX. */
public final class SegmentedKind extends PlacedSectionsKind {
  private static final List<Double> USUAL =
      List.of(0.02, 0.06, 0.12, 0.2, 0.2, 0.2, 0.12, 0.06, 0.02);
  private static final Parameter<List<Double>> SEGMENTS =
      Parameter.quantity(
              "segments",
              Dimension.NONE,
              "Their shares of the flexible length; by default nine, from 2 % at the ends to 20 %")
          .within(new Bounds(0, false, 1))
          .optional()
          .list();
  private static final Parameter<List<Integer>> ELASTIC =
      Parameter.count("elastic", "The numbers, from 1, of those that stay elastic")
          .positive()
          .optional()
          .list();

  @Override
  public String name() {
    return "segmented";
  }

  @Override
  public String help() {
    return "A beam of segments, each with the plastic strain of the fibres at its middle (DRAIN"
        + " type 15). We read it as force-based, and exact while elastic. Segments with other"
        + " sections are other members";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return with(SEGMENTS, ELASTIC);
  }

  @Override
  HingeRule rule(Arguments arguments, double length) {
    List<Double> shares = arguments.getOr(SEGMENTS, USUAL);
    double sum = shares.stream().mapToDouble(share -> share).sum();
    if (Math.abs(sum - 1) > 1e-3) {
      throw arguments.refuse(
          SEGMENTS, "the segments add up to " + Numbers.brief(sum) + ". Make that 1.");
    }
    List<Integer> elastic = arguments.get(ELASTIC);
    int[] yielding =
        IntStream.range(0, shares.size()).filter(k -> !elastic.contains(k + 1)).toArray();
    if (yielding.length == 0 || elastic.stream().anyMatch(number -> number > shares.size())) {
      throw arguments.refuse(
          ELASTIC, "name some of the " + Words.count(shares.size(), "segment") + ", but not all.");
    }
    IntToDoubleFunction middle =
        k -> (shares.stream().limit(k).mapToDouble(share -> share).sum() + shares.get(k) / 2) / sum;
    return HingeRule.placed(
        Arrays.stream(yielding).mapToDouble(middle).toArray(),
        Arrays.stream(yielding).mapToDouble(k -> shares.get(k) / sum).toArray());
  }
}
