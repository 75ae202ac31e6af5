package org.hingeworks.elements.hinges;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.beam.HingeRule;
import org.hingeworks.mechanics.section.Section;

/** The fibre-hinge beam-column of DRAIN-3DX. */
public final class FibreHingeKind extends PlacedSectionsKind {
  private static final Parameter<List<Double>> AT =
      Parameter.quantity(
              "at",
              Dimension.NONE,
              "Where its hinges are, as shares of the flexible length; by default at both ends")
          .between(0, 1)
          .optional()
          .list();
  private static final Parameter<List<Double>> LENGTH =
      Parameter.quantity(
              "length",
              Dimension.LENGTH,
              "The length that a hinge stands for: one, or one for each; by default half the depth")
          .positive()
          .optional()
          .list();

  @Override
  public String name() {
    return "fibrehinge";
  }

  @Override
  public String help() {
    return "An elastic beam with hinges of its section's fibres (DRAIN type 08). A hinge is"
        + " rigid until a fibre yields, and then takes the section's plastic strain over its"
        + " length. Shear and pullout hinges are connections";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return with(AT, LENGTH);
  }

  @Override
  HingeRule rule(Arguments arguments, double length) {
    double[] points =
        arguments.getOr(AT, List.of(0.0, 1.0)).stream().mapToDouble(at -> at).toArray();
    if (IntStream.range(1, points.length).anyMatch(k -> points[k] <= points[k - 1])) {
      throw arguments.refuse(AT, "the places must rise. Put them in order.");
    }
    double usual =
        Math.min(arguments.get(Section.PARAMETER).extent().depth() / 2, length / points.length);
    List<Double> lengths = arguments.getOr(LENGTH, List.of(usual));
    if (lengths.size() != 1 && lengths.size() != points.length) {
      throw arguments.refuse(LENGTH, "give one length, or one for each hinge.");
    }
    double[] weights =
        IntStream.range(0, points.length)
            .mapToDouble(k -> lengths.get(k % lengths.size()) / length)
            .toArray();
    if (Arrays.stream(weights).sum() > 1 + 1e-9) {
      throw arguments.refuse(
          LENGTH, "the hinges together are longer than the member. Shorten them.");
    }
    return HingeRule.placed(points, weights);
  }
}
