package org.hingeworks.library.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Bounds;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.formulation.PrismaticPart;
import org.hingeworks.mechanics.section.Section;

/** The segmented fibre beam-column of DRAIN-3DX. */
public final class SegmentedKind extends PlacedSectionsKind {
  private static final List<Double> USUAL =
      List.of(0.02, 0.06, 0.12, 0.2, 0.2, 0.2, 0.12, 0.06, 0.02);
  private static final Parameter<List<Double>> SEGMENTS =
      Parameter.quantity(
              "segments",
              Dimension.NONE,
              "The segments' shares of the flexible length; by default nine, from 2 % at the ends"
                  + " to 20 %")
          .within(new Bounds(0, false, 1))
          .optional()
          .list();
  private static final Parameter<List<Integer>> ELASTIC =
      Parameter.count("elastic", "The numbers, from 1, of the segments that stay elastic")
          .positive()
          .optional()
          .list();

  private static final Parameter<List<Section>> SECTIONS =
      sections(
          "sections",
          "One for each segment, with the member's own among them. One without fibres that yield"
              + " stays elastic");

  public SegmentedKind() {
    super(SEGMENTS, SECTIONS, ELASTIC);
  }

  @Override
  public String name() {
    return "segmented";
  }

  @Override
  public String help() {
    return "A beam of segments, each with the plastic strain of the fibres at its middle (DRAIN"
        + " type 15). We read it as force-based, and exact while elastic";
  }

  @Override
  List<PrismaticPart> parts(Arguments arguments, double length) {
    List<Double> shares = arguments.getOr(SEGMENTS, USUAL);
    double sum = shares.stream().mapToDouble(share -> share).sum();
    if (Math.abs(sum - 1) > 1e-3) {
      throw arguments.refuse(
          SEGMENTS, "the segments add up to " + Numbers.brief(sum) + ". Make that 1.");
    }
    List<Section> sections = sectionOfEach(arguments, SECTIONS, shares.size(), "segment");
    if (!sections.contains(arguments.get(Section.PARAMETER))) {
      throw arguments.refuse(
          SECTIONS, "no segment has the member's own section. Give the member one of these.");
    }
    double[] borders = new double[shares.size() + 1];
    Arrays.setAll(
        borders,
        k -> k == shares.size() ? 1 : shares.stream().limit(k).mapToDouble(x -> x).sum() / sum);
    List<Integer> yielding = yielding(arguments, sections);
    List<PrismaticPart> parts = new ArrayList<>();
    for (int first = 0, next = 1; first < sections.size(); next++) {
      if (next == sections.size() || sections.get(next) != sections.get(first)) {
        int[] own = IntStream.range(first, next).filter(yielding::contains).toArray();
        IntegrationRule rule = rule(own, borders, borders[first], borders[next] - borders[first]);
        parts.add(new PrismaticPart(borders[next], sections.get(first), rule, List.of()));
        first = next;
      }
    }
    return parts;
  }

  /** Returns the indices of the segments that can yield. */
  private static List<Integer> yielding(Arguments arguments, List<Section> sections) {
    if (sections.stream().noneMatch(PlacedSectionsKind::yields)) {
      throw neverYields(arguments, SECTIONS);
    }
    List<Integer> elastic = arguments.get(ELASTIC);
    List<Integer> yielding =
        IntStream.range(0, sections.size())
            .filter(k -> yields(sections.get(k)) && !elastic.contains(k + 1))
            .boxed()
            .toList();
    if (yielding.isEmpty() || elastic.stream().anyMatch(number -> number > sections.size())) {
      throw arguments.refuse(
          ELASTIC,
          "name some of the " + Words.count(sections.size(), "segment") + ", but not all.");
    }
    return yielding;
  }

  /** Places the middles of some segments within the part that starts at a share. */
  private static IntegrationRule rule(int[] segments, double[] borders, double from, double share) {
    return IntegrationRule.placed(
        Arrays.stream(segments)
            .mapToDouble(k -> ((borders[k] + borders[k + 1]) / 2 - from) / share)
            .toArray(),
        Arrays.stream(segments).mapToDouble(k -> (borders[k + 1] - borders[k]) / share).toArray());
  }
}
