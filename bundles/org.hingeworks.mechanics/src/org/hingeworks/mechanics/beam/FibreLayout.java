package org.hingeworks.mechanics.beam;

import java.util.Collections;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.mechanics.fibres.FibreTable;
import org.hingeworks.mechanics.section.Section;

/**
 * How a member yields: a hinge rule with the fibres of its sections. Only the end sections carry
 * the bimoment; those between them stay plane.
 *
 * @param tables of each section that is placed; or else of the end sections, and the inner ones
 * @param hinges the sections of those that are placed, if they are not the member's
 * @param hingeLength what each end section stands for, or 0 for its weight in the rule
 * @param fracture the fibre strain, in yield strains, at which the member breaks
 */
record FibreLayout(
    IntegrationRule rule,
    List<FibreTable> tables,
    List<Section> hinges,
    double hingeLength,
    double fracture) {
  static final FibreLayout NONE =
      new FibreLayout(IntegrationRule.NONE, List.of(), List.of(), 0, Double.POSITIVE_INFINITY);

  /** The two hinges may take this share of an element each. */
  static final double LONGEST_HINGE = 0.45;

  /** Takes how the end sections deform. */
  static FibreLayout of(
      Arguments arguments, PrismaticPart portion, FibreTable.Straining ends, double fracture) {
    Section section = portion.section();
    IntegrationRule rule = portion.rule();

    if (section.isAlwaysElastic() && portion.hinges().isEmpty() || rule.count() == 0) {
      return NONE;
    }
    double usual = section.softens() && rule.isSpread() ? section.extent().depth() / 2 : 0;
    FibreTable.Straining inner =
        ends == FibreTable.Straining.WARPS ? FibreTable.Straining.STAYS_PLANE : ends;
    List<Section> placed =
        portion.hinges().isEmpty() ? Collections.nCopies(rule.count(), section) : portion.hinges();
    return new FibreLayout(
        rule,
        rule.isPlaced()
            ? placed.stream().map(own -> FibreTable.of(own, inner)).toList()
            : List.of(FibreTable.of(section, ends), FibreTable.of(section, inner)),
        portion.hinges(),
        arguments.getOr(FrameMember.HINGE, usual),
        fracture);
  }

  /** Returns the yielding of one element. One too short for its hinges gets shorter ones. */
  FibreLayout within(double length) {
    double share = hingeLength / length;
    return share == 0 || rule.count() == 0
        ? this
        : new FibreLayout(
            rule.withEndWeight(Math.min(share, LONGEST_HINGE)),
            tables,
            hinges,
            share > LONGEST_HINGE ? 0 : hingeLength,
            fracture);
  }

  /** Returns the yielding of an element with loads across it. */
  FibreLayout underSpanLoads() {
    return new FibreLayout(rule.underSpanLoads(), tables, hinges, hingeLength, fracture);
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
