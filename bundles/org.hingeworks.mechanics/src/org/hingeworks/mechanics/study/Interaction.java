package org.hingeworks.mechanics.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.Section;

/** The combinations of axial force and moments that a section can just carry. */
public final class Interaction {
  private static final int AXIAL_STEPS = 40;
  private static final int DIRECTIONS = 72;

  /** The share of the depth over which a plastic stress changes its sign. */
  private static final double BAND = 1e-5;

  private final Section section;
  private final double crushing;

  private Interaction(Section section, double crushing) {
    this.section = section;
    this.crushing = crushing;
  }

  /** Returns whether the section has a shape, and all its materials have a strength. */
  public static boolean exists(Section section) {
    return !section.fibres().isEmpty()
        && section.fibres().stream()
            .allMatch(
                fibre ->
                    Double.isFinite(
                        fibre.material().strength(true) + fibre.material().strength(false)));
  }

  public static boolean hasConcrete(Section section) {
    return section.regions().stream().anyMatch(Interaction::isConcrete);
  }

  private static boolean isConcrete(Region region) {
    return region.material().strength(true) == 0;
  }

  /** Returns the limit at which every fibre is at its strength, without hardening. */
  public static Interaction plastic(Section section) {
    return new Interaction(section, 0);
  }

  /** Returns the limit at which concrete first reaches a shortening. Steel does not harden. */
  public static Interaction crushing(Section section, double shortening) {
    return new Interaction(section, shortening);
  }

  /** Returns the largest tension, or the largest compression as a negative force. */
  public double axialLimit(boolean inTension) {
    return states(0).apply(inTension ? 1 : 0).axial();
  }

  /**
   * Returns the forces at the limit, for an axial force within the two axial limits.
   *
   * @param angle of the axis of bending, from y towards z
   */
  public Resultant at(double axial, double angle) {
    DoubleFunction<Resultant> states = states(angle);
    return states.apply(Bisection.root(share -> states.apply(share).axial() - axial, 0, 1));
  }

  /** Returns the closed P-M curve for bending both ways about an axis. */
  public List<Resultant> axialAndMoment(double angle) {
    double least = axialLimit(false);
    double range = axialLimit(true) - least;
    return IntStream.rangeClosed(-AXIAL_STEPS, AXIAL_STEPS)
        .mapToObj(
            i -> at(least + range * Math.abs(i) / AXIAL_STEPS, i < 0 ? angle + Math.PI : angle))
        .toList();
  }

  /** Returns the closed M-M curve under an axial force. It is empty beyond the axial limits. */
  public List<Resultant> twoMoments(double axial) {
    if (axial < axialLimit(false) || axial > axialLimit(true)) {
      return List.of();
    }
    // Directions crowd towards the weak axis, where a small turn moves the point far.
    double slenderness = Math.sqrt(section.constants().inertiaY() / section.constants().inertiaZ());
    return IntStream.rangeClosed(0, DIRECTIONS)
        .mapToDouble(i -> 2 * Math.PI * i / DIRECTIONS)
        .mapToObj(
            turn ->
                at(
                    axial,
                    section.axes().angle()
                        + Math.atan2(slenderness * Math.sin(turn), Math.cos(turn))))
        .toList();
  }

  /** Returns the limit states of one direction, from all compression (0) to all tension (1). */
  private DoubleFunction<Resultant> states(double angle) {
    double[] arms =
        section.fibres().stream().mapToDouble(fibre -> Resultant.arm(fibre.at(), angle)).toArray();
    if (crushing > 0) {
      return crushed(arms, angle);
    }
    DoubleSummaryStatistics reach = Arrays.stream(arms).summaryStatistics();
    double depth = reach.getMax() - reach.getMin();
    return share ->
        Resultant.of(
            section,
            f -> {
              Material material = section.fibres().get(f).material();
              double pulled =
                  Math.max(
                      0,
                      Math.min(
                          1, ((arms[f] - reach.getMax()) / depth + share * (1 + BAND)) / BAND));
              return pulled * material.strength(true) - (1 - pulled) * material.strength(false);
            });
  }

  private DoubleFunction<Resultant> crushed(double[] arms, double angle) {
    double face =
        section.regions().stream()
            .filter(Interaction::isConcrete)
            .flatMap(region -> region.boundary().corners().stream())
            .mapToDouble(corner -> Resultant.arm(corner, angle))
            .min()
            .orElseThrow();
    double size = section.extent().size();
    LawResponse response = new LawResponse();
    double[] untouched =
        new double
            [section.fibres().stream()
                .mapToInt(fibre -> fibre.material().law().stateSize())
                .max()
                .orElse(0)];
    return share ->
        Resultant.of(
            section,
            f -> {
              Fibre fibre = section.fibres().get(f);
              Material material = fibre.material();
              double curvature = crushing / size * share / (1.001 - share);
              material
                  .law()
                  .follow(
                      fibre.initialStrain() - crushing + curvature * (arms[f] - face),
                      untouched,
                      0,
                      false,
                      response);
              return Math.max(
                  -material.strength(false), Math.min(material.strength(true), response.force));
            });
  }
}
