package org.hingeworks.library.sections;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.section.Extent;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.SectionBuilder;
import org.hingeworks.mechanics.section.Sizes;

/** A slab on top of a beam, over its effective breadth. */
final class Slab {
  private static final Parameter<Double> THICKNESS =
      Sizes.size("thickness", "Of the slab; written right after slab");
  private static final Parameter<Double> BREADTH =
      Sizes.size("breadth", "The effective breadth").usually(50, 20000, "mm");
  private static final Parameter<Double> GAP =
      Parameter.quantity(
              "gap", Dimension.LENGTH, "The height between beam and slab, for the ribs of a deck")
          .notNegative()
          .orElse(0.0);
  static final Parameter<Arguments> PARAMETER =
      Parameter.phrase(
          "slab", "A slab on top, as in slab 150 breadth 1500", List.of(THICKNESS, BREADTH, GAP));

  private Slab() {}

  /** Returns whether the arguments give a slab that stands clear of its beam. */
  static boolean hasGap(Arguments arguments) {
    return arguments.has(PARAMETER) && arguments.get(PARAMETER).get(GAP) > 0;
  }

  /** Adds the slab that the arguments give, above a beam. */
  static void add(Arguments arguments, Extent beam, SectionBuilder builder) {
    Arguments slab = arguments.get(PARAMETER);
    double bottom = beam.top() + slab.get(GAP);
    Polygon outline =
        Polygon.rectangle(
            -slab.get(BREADTH) / 2, slab.get(BREADTH) / 2, bottom, bottom + slab.get(THICKNESS));
    builder.add(
        new Region(outline, arguments.get(ConcreteBody.CONCRETE)),
        Sizes.grid(arguments).block(outline.extent(), 12, 10));
  }
}
