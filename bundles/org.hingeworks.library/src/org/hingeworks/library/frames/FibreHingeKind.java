package org.hingeworks.library.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.formulation.PrismaticPart;
import org.hingeworks.mechanics.section.Section;

/** The fibre-hinge beam-column of DRAIN-3DX. */
public final class FibreHingeKind extends PlacedSectionsKind {
  private static final Parameter<List<Double>> AT =
      Parameter.quantity(
              "at",
              Dimension.NONE,
              "Where the hinges are, as shares of the flexible length; by default at both ends,"
                  + " and with a camber or sweep at the middle too")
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

  private static final Parameter<List<Section>> YIELD =
      sections(
          "yield",
          "The section of a hinge's fibres: one, or one for each; by default the member's");
  private static final Parameter<List<Section>> ULTIMATE =
      sections(
          "ultimate",
          "The section of a second, stronger hinge at the same place: one, or one for each");

  public FibreHingeKind() {
    super(AT, LENGTH, YIELD, ULTIMATE);
  }

  @Override
  public String name() {
    return "fibrehinge";
  }

  @Override
  public String help() {
    return "An elastic beam with hinges of fibres, single or in pairs (DRAIN type 08). A hinge is"
        + " rigid until a fibre yields, and then takes the section's plastic strain over its"
        + " length. Shear and pullout hinges are connections";
  }

  @Override
  List<PrismaticPart> parts(Arguments arguments, double length) {
    List<Double> usualPlaces = isBowed(arguments) ? List.of(0.0, 0.5, 1.0) : List.of(0.0, 1.0);
    double[] points = arguments.getOr(AT, usualPlaces).stream().mapToDouble(at -> at).toArray();
    if (IntStream.range(1, points.length).anyMatch(k -> points[k] <= points[k - 1])) {
      throw arguments.refuse(AT, "the places must rise. Put them in order.");
    }
    int count = points.length;
    List<List<Section>> series = new ArrayList<>(List.of(hinges(arguments, YIELD, count)));
    if (arguments.has(ULTIMATE)) {
      series.add(hinges(arguments, ULTIMATE, count));
    }
    double usual = Math.min(series.get(0).get(0).extent().depth() / 2, length / count);
    double[] weights =
        each(arguments, LENGTH, usual, count, "hinge").stream()
            .mapToDouble(own -> own / length)
            .toArray();
    if (Arrays.stream(weights).sum() > 1 + 1e-9) {
      throw arguments.refuse(
          LENGTH, "the hinges together are longer than the member. Shorten them.");
    }
    int each = series.size();
    IntegrationRule rule =
        IntegrationRule.placed(
            IntStream.range(0, each * count).mapToDouble(k -> points[k / each]).toArray(),
            IntStream.range(0, each * count).mapToDouble(k -> weights[k / each]).toArray());
    List<Section> hinges =
        IntStream.range(0, each * count).mapToObj(k -> series.get(k % each).get(k / each)).toList();
    return List.of(new PrismaticPart(1, arguments.get(Section.PARAMETER), rule, hinges));
  }

  private static List<Section> hinges(
      Arguments arguments, Parameter<List<Section>> parameter, int count) {
    List<Section> sections = sectionOfEach(arguments, parameter, count, "hinge");
    if (!sections.stream().allMatch(PlacedSectionsKind::yields)) {
      throw neverYields(arguments, parameter);
    }
    return sections;
  }
}
