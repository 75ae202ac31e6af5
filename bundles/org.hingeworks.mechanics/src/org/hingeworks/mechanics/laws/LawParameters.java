package org.hingeworks.mechanics.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.HeatedMaterial;
import org.hingeworks.mechanics.material.Material;

/** Collects the parameters that a {@link LawKind} declares in one measure. */
public final class LawParameters {
  private static final String PARTS = "of";

  private final Measure measure;
  private final List<Parameter<?>> all = new ArrayList<>();

  /** The first slope, if a connection may leave it to its member. */
  Optional<Parameter<Double>> memberSlope = Optional.empty();

  /** Gives the materials, laws or connections that the kind wraps. */
  Optional<Function<Arguments, List<Object>>> wrapped = Optional.empty();

  boolean isSteel;

  LawParameters(Measure measure) {
    this.measure = measure;
  }

  List<Parameter<?>> all() {
    return List.copyOf(all);
  }

  /** Adds a parameter, and returns it. */
  public <T> Parameter<T> add(Parameter<T> parameter) {
    if (all.stream().anyMatch(other -> other.name().equals(parameter.name()))) {
      throw new IllegalArgumentException(
          "The name " + parameter.name() + " is taken by another parameter");
    }
    all.add(parameter);
    return parameter;
  }

  /**
   * Adds the first slope. A connection may leave it out: its hinge is then rigid at first, and the
   * law is made for each member with the slope of that member's end.
   */
  public Parameter<Double> addStiffness() {
    if (measure != Measure.MOMENT) {
      return add(measure.stiffness("The first slope").positive());
    }
    Parameter<Double> slope =
        measure
            .stiffness(
                "The first slope. Without it the hinge is rigid at first, and the law is"
                    + " that of its member's end in double curvature, with 6 E I / L")
            .positive()
            .optional();
    memberSlope = Optional.of(slope);
    return add(slope);
  }

  /**
   * Adds the first slope of a {@link LawKind.SeriesMaker}, and returns what reads its inverse. That
   * is 0 for a connection that is rigid at first.
   */
  public ToDoubleFunction<Arguments> addCompliance() {
    if (measure != Measure.MOMENT) {
      Parameter<Double> slope =
          measure == Measure.STRESS ? add(Elasticity.MODULUS) : addStiffness();
      return arguments -> 1 / arguments.get(slope);
    }
    Parameter<Double> slope =
        add(measure.stiffness("Moment per radian on the first branch").positive().optional());
    Parameter<Double> compliance =
        add(
            Parameter.quantity(
                    "compliance",
                    Dimension.MOMENT.power(-1),
                    "The inverse of stiffness; 0 is rigid")
                .notNegative()
                .orElse(0.0));
    return arguments -> {
      arguments.requireNotBoth(slope, compliance);
      return arguments.has(slope) ? 1 / arguments.get(slope) : arguments.get(compliance);
    };
  }

  /**
   * Adds the parameter {@code of}, which names one law to wrap, and returns what reads that law.
   */
  public Function<Arguments, Law> addPart(String help) {
    Parameter<Object> part = add(part(help));
    return reader(part, arguments -> List.of(arguments.get(part))).andThen(laws -> laws.get(0));
  }

  /** Adds the parameter {@code of}, which names several laws, and returns what reads them. */
  public Function<Arguments, List<Law>> addParts(String help) {
    Parameter<List<Object>> parts = add(part(help).list());
    return reader(parts, arguments -> arguments.get(parts));
  }

  @SuppressWarnings("unchecked") // A parameter only hands its values out.
  private Parameter<Object> part(String help) {
    return (Parameter<Object>)
        switch (measure) {
          case FORCE -> Parameter.object(PARTS, Category.LAW, Law.class, help);
          case MOMENT -> Parameter.object(PARTS, Category.CONNECTION, Connection.class, help);
          case STRESS -> Parameter.object(PARTS, Category.MATERIAL, Material.class, help);
        };
  }

  private Function<Arguments, List<Law>> reader(
      Parameter<?> parameter, Function<Arguments, List<Object>> objects) {
    wrapped = Optional.of(objects);
    return arguments ->
        objects.apply(arguments).stream()
            .map(object -> lawOf(object, arguments, parameter))
            .toList();
  }

  /**
   * Returns the law of a material, a law or a connection, or refuses one that is more than that.
   */
  public static Law lawOf(Object object, Arguments arguments, Parameter<?> parameter) {
    if (object instanceof HeatedMaterial) {
      throw arguments.refuse(
          parameter,
          "this material follows temperature, and would not do so inside another law. Use it by"
              + " itself.");
    }
    if (!(object instanceof Connection connection)) {
      return object instanceof Material material ? material.law() : (Law) object;
    }
    if (!connection.compliances().equals(Connection.Compliances.RIGID)) {
      throw arguments.refuse(
          parameter,
          "the connection's other springs act at a beam's end only. Use laws along x, y and z, or a"
              + " second connection.");
    }
    return connection
        .spring()
        .orElseThrow(
            () ->
                arguments.refuse(
                    parameter,
                    "this needs a law of moment and rotation with a first stiffness. Give the"
                        + " connection one."));
  }

  /** Gives a material of this kind the density and the expansion of steel by default. */
  public void defaultToSteel() {
    isSteel = true;
  }

  /** Returns a value for the positive side, and one for the negative side. */
  public static double[] bothSides(
      Arguments arguments, Parameter<List<Double>> parameter, double otherwise) {
    List<Double> given = arguments.getOr(parameter, List.of(otherwise));
    if (given.size() > 2) {
      throw arguments.refuse(
          parameter, parameter.name() + " takes one value for both senses, or one for each.");
    }
    return new double[] {given.get(0), given.get(given.size() - 1)};
  }
}
