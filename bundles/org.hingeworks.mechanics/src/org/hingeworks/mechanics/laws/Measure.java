package org.hingeworks.mechanics.laws;

import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;

/** What a law relates, and so the dimensions of its parameters. */
public enum Measure {
  FORCE(Dimension.FORCE, Dimension.LENGTH),
  MOMENT(Dimension.MOMENT, Dimension.NONE),
  STRESS(Dimension.STRESS, Dimension.NONE);

  private final Dimension force;
  private final Dimension deformation;

  Measure(Dimension force, Dimension deformation) {
    this.force = force;
    this.deformation = deformation;
  }

  Parameter<Double> force(String name, String help) {
    return Parameter.quantity(name, force, help);
  }

  Parameter<Double> deformation(String name, String help) {
    return this == MOMENT
        ? Parameter.angle(name, help)
        : Parameter.quantity(name, deformation, help);
  }

  Parameter<Double> slope(String name, String help) {
    return Parameter.quantity(name, force.times(deformation.power(-1)), help);
  }

  /** Declares the first slopes, which a material calls E. */
  Parameter<Double> stiffness(String help) {
    return slope(this == STRESS ? "E" : "stiffness", help);
  }
}
