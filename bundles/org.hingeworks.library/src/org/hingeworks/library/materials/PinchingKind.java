package org.hingeworks.library.materials;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Bounds;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;

/** The pullout fibre and the shear hinge of DRAIN-3DX. */
public final class PinchingKind extends LawKind {
  private static final Bounds SHARE = new Bounds(0, true, 1);

  public PinchingKind() {
    super(
        "pinching",
        "Multilinear, with loss of stiffness and strength, and pinched loops (the pullout fibre"
            + " and the shear hinge of DRAIN-3DX). The pinched path is our reading of a lost"
            + " figure");
  }

  @Override
  protected Maker declare(Measure measure, LawParameters parameters) {
    return new Settings(measure, parameters);
  }

  private static final class Settings implements Maker {

    private final Parameter<List<Double>> stiffness;
    private final Parameter<List<Double>> strength;
    private final Parameter<List<Double>> negative;
    private final Parameter<Double> softening;
    private final Parameter<List<Double>> weakening;
    private final Parameter<List<Double>> saturation;
    private final Parameter<Double> pinch;
    private final Parameter<Double> level;
    private final Parameter<Double> plateau;

    Settings(Measure measure, LawParameters parameters) {
      stiffness =
          parameters.add(
              measure
                  .stiffness("The slope of each branch, each below the one before")
                  .notNegative()
                  .list());
      strength =
          parameters.add(
              measure.force("strength", "Where each branch but the last ends").positive().list());
      negative =
          parameters.add(
              measure
                  .force(
                      "negative",
                      "The sizes of the strengths in the negative sense, if they differ")
                  .positive()
                  .optional()
                  .list());
      softening =
          parameters.add(
              share("softening", "How far unloading leans towards the last point without force")
                  .orElse(0.0));
      weakening =
          parameters.add(
              share(
                      "weakening",
                      "The share of strength that is lost in the end: one, or the positive and"
                          + " the negative")
                  .optional()
                  .list());
      saturation =
          parameters.add(
              measure
                  .deformation(
                      "saturation",
                      "For each weakening, the plastic deformation in the other sense that"
                          + " completes it")
                  .positive()
                  .optional()
                  .list());
      pinch = parameters.add(share("pinch", "The share of the strength that pinches").orElse(0.0));
      level =
          parameters.add(
              share("level", "The share of its own strength at which the pinching part slides")
                  .orElse(0.5));
      plateau =
          parameters.add(
              share(
                      "plateau",
                      "The share of the way to the last unloading line that the pinching part"
                          + " slides")
                  .orElse(1.0));
    }

    private static Parameter<Double> share(String name, String help) {
      return Parameter.quantity(name, Dimension.NONE, help).within(SHARE);
    }

    @Override
    public Law make(Arguments arguments) {
      Backbone up = Backbone.of(arguments, stiffness, strength);
      Backbone down = arguments.has(negative) ? Backbone.of(arguments, stiffness, negative) : up;
      double[] slopes = up.slopes();
      double pinched = arguments.get(pinch);
      List<PinchingLaw.Component> components = new ArrayList<>();
      for (int i = 0; i + 1 < slopes.length; i++) {
        double part = slopes[i] - slopes[i + 1];
        if (part <= 0) {
          throw arguments.refuse(
              stiffness, "each slope must be below the one before. Put them in order.");
        }
        for (boolean pinches : new boolean[] {false, true}) {
          double k = part * (pinches ? pinched : 1 - pinched);
          if (k > 0) {
            components.add(
                new PinchingLaw.Component(
                    k, new double[] {k * up.corners()[i], k * down.corners()[i]}, pinches));
          }
        }
      }
      return new PinchingLaw(List.copyOf(components), slopes[slopes.length - 1], wear(arguments));
    }

    private PinchingLaw.Wear wear(Arguments arguments) {
      if (arguments.has(weakening) != arguments.has(saturation)) {
        throw arguments.refuse(
            arguments.has(weakening) ? weakening : saturation,
            "give weakening and saturation together.");
      }
      for (Parameter<Double> parameter : List.of(level, plateau)) {
        if (arguments.has(parameter) && arguments.get(pinch) == 0) {
          throw arguments.refuse(
              parameter,
              parameter.name() + " acts only with a pinch above 0. Add one, or remove this.");
        }
      }
      return new PinchingLaw.Wear(
          arguments.get(softening),
          LawParameters.bothSides(arguments, weakening, 0),
          LawParameters.bothSides(arguments, saturation, 1),
          arguments.get(level),
          arguments.get(plateau));
    }
  }
}
