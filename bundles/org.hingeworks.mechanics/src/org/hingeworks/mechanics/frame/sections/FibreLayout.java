package org.hingeworks.mechanics.frame.sections;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.fibres.FibreTable;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.formulation.PrismaticPart;
import org.hingeworks.mechanics.section.Section;

/**
 * How a member yields: an integration rule with the fibres of its sections. Only the end sections
 * carry the bimoment; those between them stay plane.
 *
 * @param tables of each section that is placed; or else of the end sections, and the inner ones
 * @param hinges the sections of those that are placed, if they are not the member's
 * @param hingeLength what each end section stands for, or 0 for its weight in the rule
 * @param fracture the fibre strain, in yield strains, at which the member breaks
 * @param isCut whether placed sections were shared out at the start of this element
 */
public record FibreLayout(
    IntegrationRule rule,
    List<FibreTable> tables,
    List<Section> hinges,
    double hingeLength,
    double fracture,
    boolean isCut) {
  public static final Parameter<Double> HINGE =
      Parameter.quantity(
              "hinge",
              Dimension.LENGTH,
              "The length that each end section stands for; half the depth if the section softens")
          .positive()
          .optional();

  public static final FibreLayout NONE =
      new FibreLayout(
          IntegrationRule.NONE, List.of(), List.of(), 0, Double.POSITIVE_INFINITY, false);

  /** The two hinges may take this share of an element each. */
  public static final double LONGEST_HINGE = 0.45;

  /** Returns the layout of a prismatic part, whose end sections deform in a given way. */
  public static FibreLayout of(
      Arguments arguments, PrismaticPart part, FibreTable.Straining ends, double fracture) {
    Section section = part.section();
    IntegrationRule rule = part.rule();

    if (section.isAlwaysElastic() && part.hinges().isEmpty() || rule.count() == 0) {
      return NONE;
    }
    double usual = section.softens() && rule.isSpread() ? section.extent().depth() / 2 : 0;
    FibreTable.Straining inner =
        ends == FibreTable.Straining.WARPS ? FibreTable.Straining.STAYS_PLANE : ends;
    List<Section> placed =
        part.hinges().isEmpty() ? Collections.nCopies(rule.count(), section) : part.hinges();
    return new FibreLayout(
        rule,
        rule.isPlaced()
            ? placed.stream().map(own -> FibreTable.of(own, inner)).toList()
            : List.of(FibreTable.of(section, ends), FibreTable.of(section, inner)),
        part.hinges(),
        arguments.getOr(HINGE, usual),
        fracture,
        false);
  }

  /** Returns the yielding of one element. One too short for its hinges gets shorter ones. */
  public FibreLayout within(double length) {
    double share = hingeLength / length;
    return share == 0 || rule.count() == 0
        ? this
        : new FibreLayout(
            rule.withEndWeight(Math.min(share, LONGEST_HINGE)),
            tables,
            hinges,
            share > LONGEST_HINGE ? 0 : hingeLength,
            fracture,
            isCut);
  }

  /** Returns the yielding of an element with loads across it. */
  public FibreLayout underSpanLoads() {
    return new FibreLayout(rule.underSpanLoads(), tables, hinges, hingeLength, fracture, isCut);
  }

  /** Returns the placed sections between two shares of the length. One on a cut goes after it. */
  public FibreLayout between(double from, double to) {
    if (!rule.isPlaced() || from == 0 && to == 1) {
      return this;
    }
    double[] at = rule.points();
    int[] own =
        IntStream.range(0, at.length)
            .filter(k -> at[k] > from - 1e-9 && (to == 1 || at[k] <= to - 1e-9))
            .toArray();
    double share = to - from;
    return new FibreLayout(
        IntegrationRule.placed(
            Arrays.stream(own)
                .mapToDouble(k -> at[k] < from + 1e-9 ? 0 : (at[k] - from) / share)
                .toArray(),
            Arrays.stream(own).mapToDouble(k -> rule.weights()[k] / share).toArray()),
        Arrays.stream(own).mapToObj(tables::get).toList(),
        hinges.isEmpty() ? hinges : Arrays.stream(own).mapToObj(hinges::get).toList(),
        hingeLength,
        fracture,
        from > 0);
  }

  FibreTable table(int index) {
    return tables.get(rule.isPlaced() ? index : isEnd(index) ? 0 : 1);
  }

  /** Returns whether a section stands for the hinge length. */
  boolean isHinge(int index) {
    return rule.isPlaced() || hingeLength > 0 && isEnd(index);
  }

  private boolean isEnd(int index) {
    return index == 0 || index == rule.count() - 1;
  }
}
