package org.hingeworks.mechanics.formulation;

import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.mechanics.section.Section;

/**
 * A part of a member with one section.
 *
 * @param end the share of the member's flexible length at which it ends
 * @param rule where each of its elements has fibres
 * @param hinges the section of each of the rule's points, or none if they all have its own
 */
public record PrismaticPart(
    double end, Section section, IntegrationRule rule, List<Section> hinges) {
  /** Returns the sections whose fibres may yield. */
  public Stream<Section> yielding() {
    return hinges.isEmpty() ? Stream.of(section) : hinges.stream();
  }
}
