package org.hingeworks.solver.analyses.statics;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.solver.analyses.Grid;

/**
 * A dashpot in series with a Kelvin unit, as we read ANSR-III's three tables: the creep rate is
 * stress / secondary + (stress - spring * recoverable strain) / primary.
 */
final class CreepLaw {
  private static final Dimension VISCOSITY = Dimension.STRESS.times(Dimension.TIME);

  static final Parameter<List<String>> MEMBERS =
      Parameter.name("members", Category.MEMBER, "The members that creep by this law").list();
  private static final Parameter<List<Double>> SECONDARY =
      table("secondary", VISCOSITY, "The dashpot in series");
  private static final Parameter<List<Double>> PRIMARY =
      table("primary", VISCOSITY, "The dashpot of the Kelvin unit");
  private static final Parameter<List<Double>> SPRING =
      table("spring", Dimension.STRESS, "The spring of the Kelvin unit");
  private static final Parameter<List<Double>> STRESSES =
      Parameter.quantity(
              "stresses",
              Dimension.STRESS,
              "The stresses of the rows of the creep tables, by the section's root mean square")
          .notNegative()
          .optional()
          .list();
  private static final Parameter<List<Double>> TEMPERATURES =
      Parameter.quantity(
              "temperatures",
              Dimension.TEMPERATURE,
              "The temperatures of the columns of the creep tables")
          .optional()
          .list();
  private static final Parameter<Double> TEMPERATURE =
      Parameter.quantity(
              "temperature", Dimension.TEMPERATURE, "The temperature of the law's members")
          .optional();
  private static final Parameter<String> INTERPOLATION =
      Parameter.choice(
              "interpolation",
              "Whether the tables are linear between the values or their logarithms",
              "linear",
              "log")
          .orElse("linear");

  static final List<Parameter<?>> PARTS =
      List.of(
          MEMBERS, SECONDARY, PRIMARY, SPRING, STRESSES, TEMPERATURES, TEMPERATURE, INTERPOLATION);

  private final Arguments phrase;
  private final Grid stresses;
  private final Grid temperatures;

  CreepLaw(Arguments phrase) {
    this.phrase = phrase;
    stresses = new Grid(phrase, STRESSES);
    temperatures = new Grid(phrase, TEMPERATURES);
    if (phrase.has(PRIMARY) != phrase.has(SPRING)
        || !phrase.has(PRIMARY) && !phrase.has(SECONDARY)) {
      throw phrase.refuse(SECONDARY, "give secondary, or primary with spring, or all three.");
    }
    if (phrase.has(TEMPERATURES) != phrase.has(TEMPERATURE)) {
      throw phrase.refuse(
          TEMPERATURE,
          "give the temperatures of the tables and the temperature of the members, or neither.");
    }
    int size = stresses.size() * temperatures.size();
    for (Parameter<List<Double>> table : List.of(SECONDARY, PRIMARY, SPRING)) {
      if (phrase.get(table).size() > 1 && phrase.get(table).size() != size) {
        throw phrase.refuse(
            table, "give one value, or one for each stress and temperature: " + size + ".");
      }
    }
  }

  private static Parameter<List<Double>> table(String name, Dimension dimension, String help) {
    return Parameter.quantity(name, dimension, help + ": one value, or a table by rows")
        .positive()
        .optional()
        .list();
  }

  List<String> members() {
    return phrase.get(MEMBERS);
  }

  private double lookUp(Parameter<List<Double>> table, double stress) {
    List<Double> values = phrase.get(table);
    if (values.size() < 2) {
      return values.isEmpty() ? Double.POSITIVE_INFINITY : values.get(0);
    }
    boolean log = phrase.get(INTERPOLATION).equals("log");
    IntToDoubleFunction entry = i -> log ? Math.log(values.get(i)) : values.get(i);
    double value =
        stresses.between(
            stress,
            row ->
                temperatures.between(
                    phrase.getOr(TEMPERATURE, 0.0),
                    column -> entry.applyAsDouble(row * temperatures.size() + column)));
    return log ? Math.exp(value) : value;
  }

  /** Returns the steady creep in some time, under a stress that is part of an effective one. */
  double steady(double stress, double effective, double time) {
    return stress * time / lookUp(SECONDARY, effective);
  }

  /** Returns the growth of the recoverable strain, which is exact while the stress is constant. */
  double recoverable(double stress, double effective, double strain, double time) {
    double spring = lookUp(SPRING, effective);
    return phrase.has(SPRING)
        ? (strain - stress / spring) * Math.expm1(-spring * time / lookUp(PRIMARY, effective))
        : 0;
  }
}
