package org.hingeworks.mechanics.beam;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.section.Section;

/** The fracture criterion of the FPHM manual's Appendix 1, which beams and bars share. */
public final class Fracture {
  public static final Parameter<Double> PARAMETER =
      Parameter.quantity(
              "fracture",
              Dimension.NONE,
              "The member breaks when a steel fibre's strain passes this many yield strains")
          .between(1, Double.POSITIVE_INFINITY)
          .optional();

  private Fracture() {}

  /** Returns the limit in yield strains, which is infinite if none is given. */
  public static double limit(Arguments arguments) {
    if (!arguments.has(PARAMETER)) {
      return Double.POSITIVE_INFINITY;
    }
    Section section = arguments.get(Section.PARAMETER);
    if (Double.isInfinite(section.material().yieldStrain())
        && section.fibres().stream()
            .allMatch(fibre -> Double.isInfinite(fibre.material().yieldStrain()))) {
      throw arguments.refuse(
          PARAMETER, "its section has no steel that yields, so it cannot fracture. Remove this.");
    }
    return arguments.get(PARAMETER);
  }
}
