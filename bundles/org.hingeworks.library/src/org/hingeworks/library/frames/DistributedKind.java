package org.hingeworks.library.frames;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.library.frames.hinges.Degradation;
import org.hingeworks.library.frames.hinges.Overstress;
import org.hingeworks.library.frames.hinges.ShapeFunctions;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.formulation.HingePlan;
import org.hingeworks.mechanics.formulation.HingeSite;
import org.hingeworks.mechanics.frame.FrameKind;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.numerics.dense.Quadrature;

/** The distributed element of Chen and Powell. */
public final class DistributedKind extends FrameKind {
  private static final Quadrature GAUSS =
      new Quadrature(
          new double[] {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6}, new double[] {0.5, 0.5});

  private static final Parameter<String> FORM =
      Parameter.choice(
              "form",
              "Whether its sections are in equilibrium, or strain by the elastic beam's shape"
                  + " functions as in the report",
              "force",
              "displacement")
          .orElse("force");
  private static final Parameter<Integer> POINTS =
      Parameter.count(
              "points",
              "Sections along an element: 5, or 2 in the displacement form. Two are at Gauss"
                  + " points, and need short elements; more are Lobatto points")
          .between(2, 9)
          .optional();
  private static final Parameter<List<Double>> RATES =
      Parameter.quantity("rates", Dimension.FREQUENCY, "Plastic strain rates, in rising order")
          .positive()
          .list();
  private static final Parameter<List<Double>> INCREASES =
      Parameter.quantity(
              "increases",
              Dimension.NONE,
              "What each rate adds to the strength, as a share of the first corner. The last slope"
                  + " goes on")
          .between(0, 10)
          .list();
  private static final Parameter<Double> STRAIN =
      Parameter.quantity(
              "strain",
              Dimension.NONE,
              "The strain at the first corner; by default the material's yield strain")
          .positive()
          .usually(0.02, 2, "%")
          .optional();
  private static final Parameter<String> RULE =
      Parameter.choice(
              "rule",
              "How a step gives the rate. The report advises the first; the second is more"
                  + " accurate in short steps, and oscillates in long ones",
              "backward",
              "trapezoidal")
          .orElse("backward");
  private static final Parameter<Arguments> RATE =
      Parameter.phrase(
              "rate",
              "How a section gains strength in fast yielding, in a history",
              List.of(RATES, INCREASES, STRAIN, RULE))
          .optional();

  public DistributedKind() {
    super(Curves.parameters(FORM, POINTS, RATE, SHEAR, INITIAL));
  }

  @Override
  public String name() {
    return "distributed";
  }

  @Override
  public String help() {
    return "A pipe or a brace whose sections yield on surfaces that harden by Mroz's rule, with"
        + " the effect of strain rate (Chen and Powell 1982, part B)";
  }

  /**
   * The rule for the rate of strain, and the strain that the first corner of a section stands for.
   */
  private record Rate(Overstress.Rule rule, double strain) {}

  @Override
  protected Formulation formulation(Arguments arguments) {
    Curves curves = new Curves(arguments);
    boolean shaped = arguments.get(FORM).equals("displacement");
    int points = arguments.getOr(POINTS, shaped ? 2 : 5);
    Quadrature rule = points == 2 ? GAUSS : Quadrature.lobatto(points);
    Optional<Rate> rate =
        arguments.has(RATE)
            ? Optional.of(rate(arguments.get(RATE), arguments.get(Section.PARAMETER).material()))
            : Optional.empty();
    HingePlan plan =
        site -> {
          ShapeFunctions shapes = new ShapeFunctions(site);
          for (int k = 0; k < points; k++) {
            double at = rule.points()[k];
            double length = rule.weights()[k] * site.length();
            for (int first : addSection(site, curves, at, length, rate)) {
              for (int i = 0; i < curves.actions.length; i++) {
                shapes.include(first + i, curves.actions[i], at, length);
              }
            }
          }
          if (shaped) {
            site.add(shapes);
          }
        };
    return Formulation.elastic().withHinges(plan);
  }

  /** Returns the first entry of each subhinge. */
  private static int[] addSection(
      HingeSite site, Curves curves, double at, double length, Optional<Rate> rate) {
    int[] firsts =
        curves.addInSeries(
            site,
            at,
            action -> site.rigidity(action) / length,
            (subhinge, action) -> Degradation.Rule.NONE);
    rate.ifPresent(
        curve -> {
          double[] strengths = curves.each(i -> curves.corners(i, site.along(at))[0]);
          double[] strains =
              curves.each(
                  i -> curve.strain() * site.rigidity(curves.actions[i]) / (length * strengths[i]));
          site.add(new Overstress(firsts, strengths, strains, curve.rule()));
        });
    return firsts;
  }

  private static Rate rate(Arguments phrase, Material material) {
    double[] rates = fromZero(phrase.get(RATES));
    double[] increases = fromZero(phrase.get(INCREASES));
    if (rates.length != increases.length) {
      throw phrase.refuse(INCREASES, "give as many increases as rates.");
    }
    for (int i = 1; i < rates.length; i++) {
      if (rates[i] <= rates[i - 1] || increases[i] < increases[i - 1]) {
        throw phrase.refuse(
            RATES, "the rates must rise, and the increases must not fall. Put them in order.");
      }
    }
    double strain = phrase.getOr(STRAIN, material.yieldStrain());
    if (Double.isInfinite(strain)) {
      throw phrase.refuse(
          STRAIN, "its material has no yield strain. Add one, as in 'strain 0.15 %'.");
    }
    return new Rate(
        new Overstress.Rule(rates, increases, phrase.get(RULE).equals("trapezoidal")), strain);
  }

  private static double[] fromZero(List<Double> values) {
    return DoubleStream.concat(DoubleStream.of(0), values.stream().mapToDouble(value -> value))
        .toArray();
  }
}
