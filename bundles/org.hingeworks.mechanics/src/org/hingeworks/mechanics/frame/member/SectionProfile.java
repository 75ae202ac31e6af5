package org.hingeworks.mechanics.frame.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.formulation.PrismaticPart;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.basic.Rigidities;
import org.hingeworks.mechanics.frame.element.FrameProperties;
import org.hingeworks.mechanics.frame.element.MemberLine;
import org.hingeworks.numerics.dense.Quadrature;

/** The sections along a member, and the properties that each gives its elements. */
final class SectionProfile {

  private final List<PrismaticPart> parts;
  private final List<FrameProperties> properties = new ArrayList<>();

  /** The distances at which the parts meet, with the ends of the flexible part. */
  final List<Double> borders = new ArrayList<>();

  /** Lays out the prismatic parts, given a function that makes the properties of each. */
  SectionProfile(
      MemberLine line, List<PrismaticPart> parts, Function<PrismaticPart, FrameProperties> maker) {

    this.parts = parts;
    borders.add(line.from);
    for (PrismaticPart part : parts) {
      properties.add(maker.apply(part));
      borders.add(part.end() == 1 ? line.to : line.from + part.end() * (line.to - line.from));
    }
  }

  boolean isStepped() {
    return parts.size() > 1;
  }

  /** Returns the properties of an element, which lies within one part. */
  FrameProperties of(ElementPosition position) {
    int index = 0;
    while (borders.get(index + 1) < position.distance(0.5)) {
      index++;
    }
    double from = borders.get(index);
    double to = borders.get(index + 1);
    return properties
        .get(index)
        .between((position.from() - from) / (to - from), (position.to() - from) / (to - from));
  }

  FrameProperties first() {
    return properties.get(0);
  }

  private double distance(int part, double share) {
    return borders.get(part) + share * (borders.get(part + 1) - borders.get(part));
  }

  List<Stretch> stretches() {
    List<Stretch> bodies = new ArrayList<>();
    List<Stretch> hinges = new ArrayList<>();
    for (int p = 0; p < parts.size(); p++) {
      PrismaticPart part = parts.get(p);
      bodies.add(new Stretch(borders.get(p), borders.get(p + 1), part.section()));
      for (int k = 0; k < part.hinges().size(); k++) {
        double at = distance(p, part.rule().points()[k]);
        hinges.add(new Stretch(at, at, part.hinges().get(k)));
      }
    }
    bodies.addAll(hinges);
    return bodies;
  }

  /** Returns the distances of the fibre sections that the model has placed. */
  DoubleStream placedSections() {
    return IntStream.range(0, parts.size())
        .boxed()
        .flatMapToDouble(
            p -> {
              IntegrationRule rule = properties.get(p).fibreLayout().rule();
              return Arrays.stream(rule.isPlaced() ? rule.points() : new double[0])
                  .map(share -> distance(p, share));
            });
  }

  /** Returns the mean along the flexible part of a value times a weight of the share x. */
  private double mean(ToDoubleFunction<FrameProperties> value, DoubleUnaryOperator weight) {
    double sum = 0;
    for (int p = 0; p < parts.size(); p++) {
      double from = p == 0 ? 0 : parts.get(p - 1).end();
      sum +=
          value.applyAsDouble(properties.get(p))
              * Quadrature.GAUSS_3.integrate(weight, from, parts.get(p).end());
    }
    return sum;
  }

  private double mean(ToDoubleFunction<Rigidities> value) {
    return mean(own -> value.applyAsDouble(own.rigidities()), x -> 1);
  }

  double massPerLength() {
    return isStepped()
        ? mean(own -> own.section().massPerLength(), x -> 1)
        : first().section().massPerLength();
  }

  /** Returns the properties of one elastic element with the stiffness of the whole member. */
  FrameProperties undivided() {
    FrameProperties first = first();
    if (!isStepped()) {
      return first.elastic(first.rigidities(), first.factors());
    }
    Rigidities r = first.rigidities();
    var inSeries =
        new Rigidities(
            1 / mean(own -> 1 / own.axial()),
            r.bendingY(),
            r.bendingZ(),
            1 / mean(own -> 1 / own.torsion()),
            1 / mean(own -> 1 / own.warping()),
            mean(Rigidities::shearFlexibilityY),
            mean(Rigidities::shearFlexibilityZ),
            r.wagner(),
            r.monosymmetryY(),
            r.monosymmetryZ());
    List<Double> factors = new ArrayList<>(factors(Rigidities::bendingY));
    factors.addAll(factors(Rigidities::bendingZ));
    return first.elastic(inSeries, factors);
  }

  /** Inverts the flexibility in bending into kii, kjj and kij, for the first part's E I. */
  private List<Double> factors(ToDoubleFunction<Rigidities> bending) {
    double reference = bending.applyAsDouble(first().rigidities());
    ToDoubleFunction<FrameProperties> softness =
        own -> reference / bending.applyAsDouble(own.rigidities());
    double start = mean(softness, x -> (1 - x) * (1 - x));
    double end = mean(softness, x -> x * x);
    double both = mean(softness, x -> x * (1 - x));
    double determinant = start * end - both * both;
    return List.of(end / determinant, start / determinant, both / determinant);
  }
}
