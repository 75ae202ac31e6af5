package org.hingeworks.mechanics.laws;

import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;

/** What a law relates in the place where it is used, and so the dimensions of its parameters. */
public enum Measure {
  /** A force and a displacement, in the statement {@code law}. */
  FORCE(Dimension.FORCE, Dimension.LENGTH, "force", "deformation"),
  /** A moment and a rotation, in the statement {@code connection}. */
  MOMENT(Dimension.MOMENT, Dimension.NONE, "moment", "rotation"),
  /** A stress and a strain, in the statement {@code material}. */
  STRESS(Dimension.STRESS, Dimension.NONE, "stress", "strain");

  private final Dimension force;
  private final Dimension deformation;
  private final String forceWord;
  private final String deformationWord;

  Measure(Dimension force, Dimension deformation, String forceWord, String deformationWord) {
    this.force = force;
    this.deformation = deformation;
    this.forceWord = forceWord;
    this.deformationWord = deformationWord;
  }

  /** Returns "force", "moment" or "stress". */
  public String forceWord() {
    return forceWord;
  }

  /** Returns "deformation", "rotation" or "strain". */
  public String deformationWord() {
    return deformationWord;
  }

  /** Returns a parameter that is a force, a moment or a stress. */
  public Parameter<Double> force(String name, String help) {
    return Parameter.quantity(name, force, help);
  }

  /** Returns a parameter that is a length, an angle or a strain. */
  public Parameter<Double> deformation(String name, String help) {
    return this == MOMENT
        ? Parameter.angle(name, help)
        : Parameter.quantity(name, deformation, help);
  }

  /** Returns a parameter that is a force over a deformation. */
  public Parameter<Double> slope(String name, String help) {
    return Parameter.quantity(name, force.times(deformation.power(-1)), help);
  }

  /** Returns the parameter {@code stiffness}, which a material calls {@code E}. */
  public Parameter<Double> stiffness(String help) {
    return slope(this == STRESS ? "E" : "stiffness", help);
  }

  /** Returns the parameter {@code forces}, {@code moments} or {@code stresses} of a curve. */
  public Parameter<Double> forces(String help) {
    return force(forceWord + (this == STRESS ? "es" : "s"), help);
  }

  /**
   * Returns the parameter {@code deformations}, {@code rotations} or {@code strains} of a curve.
   */
  public Parameter<Double> deformations(String help) {
    return deformation(deformationWord + "s", help);
  }
}
