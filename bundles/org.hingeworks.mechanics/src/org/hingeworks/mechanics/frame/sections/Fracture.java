package org.hingeworks.mechanics.frame.sections;

import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.section.Fibre;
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
    return limit(arguments, Stream.of(arguments.get(Section.PARAMETER)));
  }

  /** Returns the limit in yield strains for a member of several sections. */
  public static double limit(Arguments arguments, Stream<Section> sections) {
    if (!arguments.has(PARAMETER)) {
      return Double.POSITIVE_INFINITY;
    }
    if (sections
        .flatMap(
            section ->
                Stream.concat(
                    Stream.of(section.material()), section.fibres().stream().map(Fibre::material)))
        .allMatch(material -> Double.isInfinite(material.yieldStrain()))) {
      throw arguments.refuse(
          PARAMETER, "its section has no steel that yields, so it cannot fracture. Remove this.");
    }
    return arguments.get(PARAMETER);
  }
}
