package org.hingeworks.library.research.fire;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.Material;

/** Steel that follows temperature. */
public final class HotSteelKind implements Kind<Material> {
  private static final Parameter<Double> MODULUS =
      Elasticity.MODULUS.usually(60, 230, "GPa").orElse(210e9);
  private static final Parameter<Double> STRENGTH =
      Parameter.quantity("fy", Dimension.STRESS, "Yield stress at 20 degC")
          .positive()
          .usually(50, 2500, "MPa");
  private static final Parameter<List<Double>> TEMPERATURES =
      Parameter.quantity(
              "temperatures",
              Dimension.TEMPERATURE,
              "The temperatures of tables that replace the code's, in degC above zero; they start"
                  + " after 20")
          .positive()
          .optional()
          .list();
  private static final Parameter<List<Double>> MODULI = shares("moduli", "E");
  private static final Parameter<List<Double>> STRENGTHS = shares("strengths", "fy");
  private static final Parameter<List<Double>> ELONGATIONS =
      Parameter.quantity(
              "elongations", Dimension.NONE, "The thermal strain at each; by default the code's")
          .between(0, 0.1)
          .optional()
          .list();
  private static final Parameter<Double> EXPANSION =
      Parameter.quantity(
              "expansion",
              Dimension.TEMPERATURE.power(-1),
              "A constant thermal strain for a degree, in place of elongations")
          .positive()
          .usually(1e-7, 1e-3, "1/degC")
          .optional();
  private static final Parameter<Double> HARDENING =
      Parameter.quantity(
              "hardening",
              Dimension.NONE,
              "Slope after the strength is reached, as a share of the present E")
          .between(0, 0.9)
          .orElse(0.0);
  private static final Parameter<Double> DENSITY = Elasticity.DENSITY.orElse(7850.0);

  private static Parameter<List<Double>> shares(String name, String of) {
    return Parameter.quantity(name, Dimension.NONE, "The share of " + of + " at each")
        .between(0, 2)
        .optional()
        .list();
  }

  @Override
  public String name() {
    return "ec3steel";
  }

  @Override
  public String help() {
    return "Steel in fire, by EN 1993-1-2 or bilinear by tables. A temperature load is its rise"
        + " above 20 degC";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        MODULUS,
        STRENGTH,
        TEMPERATURES,
        MODULI,
        STRENGTHS,
        ELONGATIONS,
        EXPANSION,
        HARDENING,
        Elasticity.POISSON,
        DENSITY);
  }

  @Override
  public Material create(Arguments arguments) {
    arguments.requireNotBoth(ELONGATIONS, EXPANSION);
    Reductions table = Reductions.EUROCODE;
    if (Stream.of(TEMPERATURES, MODULI, STRENGTHS, ELONGATIONS).anyMatch(arguments::has)) {
      table = tables(arguments);
    } else if (arguments.get(STRENGTH) > 0.0035 * arguments.get(MODULUS)) {
      throw arguments.refuse(
          STRENGTH, "the curves of EN 1993-1-2 do not hold for so strong a steel. Give tables.");
    }
    if (arguments.has(EXPANSION)) {
      double expansion = arguments.get(EXPANSION);
      table = table.with(temperature -> expansion * temperature);
    }
    return new HotSteel(
            Elasticity.of(arguments, arguments.get(MODULUS), Elasticity.POISSON, DENSITY)
                .orExpansion(12e-6),
            arguments.get(STRENGTH),
            arguments.get(HARDENING),
            table)
        .material();
  }

  private static Reductions tables(Arguments arguments) {
    double[] temperatures = column(arguments, TEMPERATURES, Reductions.ROOM);
    if (temperatures.length < 2
        || IntStream.range(1, temperatures.length)
            .anyMatch(i -> temperatures[i] <= temperatures[i - 1])) {
      throw arguments.refuse(TEMPERATURES, "give temperatures that rise from above 20 degC.");
    }
    double[] strengths = column(arguments, STRENGTHS, 1);
    Reductions table =
        new Reductions(
            temperatures,
            column(arguments, MODULI, 1),
            strengths,
            strengths,
            Reductions.EUROCODE.elongation());
    if (!arguments.has(ELONGATIONS)) {
      return table;
    }
    double[] strains = column(arguments, ELONGATIONS, 0);
    return table.with(temperature -> Reductions.between(temperatures, strains, temperature, true));
  }

  private static double[] column(
      Arguments arguments, Parameter<List<Double>> parameter, double cold) {
    if (arguments.get(parameter).size() != arguments.get(TEMPERATURES).size()) {
      throw arguments.refuse(parameter, "give as many " + parameter.name() + " as temperatures.");
    }
    return DoubleStream.concat(
            DoubleStream.of(cold), arguments.get(parameter).stream().mapToDouble(value -> value))
        .toArray();
  }

  @Override
  public List<String> formerNames() {
    return List.of("hot");
  }
}
