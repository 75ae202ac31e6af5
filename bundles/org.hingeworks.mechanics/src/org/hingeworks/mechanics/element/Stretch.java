package org.hingeworks.mechanics.element;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.section.Section;

/** A section, and the distances along a member between which it holds. */
public record Stretch(double from, double to, Section section) {
  public double length() {
    return to - from;
  }

  /** Returns the section whose fibres lie at a distance: a hinge's own, or else the member's. */
  public static Optional<Section> fibresAt(MemberDesign design, double distance) {
    double margin = 1e-4 * design.length();
    return design.stretches().stream()
        .filter(s -> distance >= s.from - margin && distance <= s.to + margin)
        .min(Comparator.comparing(s -> s.length() > 0))
        .map(Stretch::section)
        .or(design::crossSection);
  }

  /** Returns a member's stretches that have a length, with the outer ones drawn out to its ends. */
  public static List<Stretch> covering(MemberDesign design) {
    List<Stretch> own = design.stretches().stream().filter(s -> s.length() > 0).toList();
    return IntStream.range(0, own.size())
        .mapToObj(
            i ->
                new Stretch(
                    i == 0 ? 0 : own.get(i).from,
                    i == own.size() - 1 ? design.length() : own.get(i).to,
                    own.get(i).section))
        .toList();
  }
}
