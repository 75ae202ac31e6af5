package org.example.lab;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.Material;

/** Declares the material. Checks, completion and help all follow from these parameters. */
public final class SuperelasticKind implements Kind<Material> {
  static final Parameter<Double> MODULUS =
      stress("E", "Young's modulus").usually(20, 90, "GPa").orElse(50e9);
  static final Parameter<Double> FORWARD =
      stress("forward", "The stress at which the alloy starts to transform")
          .usually(100, 900, "MPa");
  static final Parameter<Double> REVERSE =
      stress("reverse", "The stress at which it has transformed back").usually(20, 900, "MPa");
  static final Parameter<Double> HARDENING =
      Parameter.quantity("hardening", Dimension.NONE, "The slope of the plateaus, as a share of E")
          .between(0, 0.5)
          .orElse(0.02);
  private static final double POISSON = 0.3;
  private static final double DENSITY = 6450;
  private static final double EXPANSION = 11e-6;

  private static Parameter<Double> stress(String name, String help) {
    return Parameter.quantity(name, Dimension.STRESS, help).positive();
  }

  @Override
  public String name() {
    return "superelastic";
  }

  @Override
  public String help() {
    return "A shape-memory alloy, whose flag-shaped loops leave no strain behind";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MODULUS, FORWARD, REVERSE, HARDENING);
  }

  @Override
  public Material create(Arguments arguments) {
    if (arguments.get(REVERSE) >= arguments.get(FORWARD)) {
      throw arguments.refuse(REVERSE, "reverse must be below forward. Swap the two.");
    }
    double modulus = arguments.get(MODULUS);
    return new Superelastic(
        new Elasticity(modulus, modulus / (2 + 2 * POISSON), DENSITY, EXPANSION),
        arguments.get(FORWARD),
        arguments.get(REVERSE),
        arguments.get(HARDENING));
  }
}
