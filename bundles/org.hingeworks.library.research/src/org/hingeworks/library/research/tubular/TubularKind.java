package org.hingeworks.library.research.tubular;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.Laws;

/** The joint of a tubular brace with its chord. */
public final class TubularKind implements Kind<Connection> {
  private static final Parameter<Double> AXIAL =
      Parameter.quantity("axial", Dimension.LINE_LOAD, "The first stiffness along the brace")
          .positive();
  private static final Parameter<List<Double>> STIFFNESS =
      Parameter.quantity(
              "stiffness",
              Dimension.MOMENT,
              "Moment per radian at first: in the plane of brace and chord, and out of it")
          .positive()
          .list();
  private static final Parameter<Double> CAPACITY =
      Parameter.quantity("capacity", Dimension.FORCE, "The strength under axial force alone")
          .positive();
  private static final Parameter<List<Double>> STRENGTH =
      Parameter.quantity(
              "strength",
              Dimension.MOMENT,
              "The strength under the moment in the plane alone, and under that out of it")
          .positive()
          .list();
  private static final Parameter<List<Double>> SECANTS =
      Parameter.quantity(
              "secants",
              Dimension.NONE,
              "The secant over the first stiffness, at equal steps of load up to the capacity; they"
                  + " start with 1. By default it is linear up to there")
          .between(0.001, 1)
          .optional()
          .list();
  private static final Parameter<String> ABOUT =
      Parameter.choice("about", "The member's axis for bending in the plane of the joint", "y", "z")
          .orElse("y");

  @Override
  public String name() {
    return "tubular";
  }

  @Override
  public String help() {
    return "Springs for the axial force and two moments of a T or DT joint, with two checks of"
        + " their interaction (Makelainen, Puthli and Bijlaard 1988)";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(AXIAL, STIFFNESS, CAPACITY, STRENGTH, SECANTS, ABOUT);
  }

  private static double[] three(
      Arguments arguments, Parameter<Double> axial, Parameter<List<Double>> moments) {
    List<Double> given = arguments.get(moments);
    if (given.size() != 2) {
      throw arguments.refuse(moments, "give two values: in the plane of the joint, and out of it.");
    }
    return new double[] {arguments.get(axial), given.get(0), given.get(1)};
  }

  @Override
  public Connection create(Arguments arguments) {
    double[] stiffnesses = three(arguments, AXIAL, STIFFNESS);
    double[] capacities = three(arguments, CAPACITY, STRENGTH);
    List<Double> secants = arguments.getOr(SECANTS, List.of(1.0));
    int count = secants.size();
    // The deformation at each step of load, in elastic deformations of one step.
    IntToDoubleFunction reach = i -> i <= 0 ? i : i / secants.get(i - 1);
    if (IntStream.range(1, count)
            .anyMatch(
                i ->
                    reach.applyAsDouble(i + 1)
                            - 2 * reach.applyAsDouble(i)
                            + reach.applyAsDouble(i - 1)
                        < -1e-9)
        || secants.get(0) != 1) {
      throw arguments.refuse(
          SECANTS, "the secants must start with 1, and give a curve whose slope never rises.");
    }
    List<Law> laws =
        IntStream.range(0, 3)
            .mapToObj(
                a ->
                    Laws.multilinear(
                        IntStream.rangeClosed(1, count)
                            .mapToObj(
                                i ->
                                    reach.applyAsDouble(i)
                                        * capacities[a]
                                        / (count * stiffnesses[a]))
                            .toList(),
                        IntStream.rangeClosed(1, count)
                            .mapToObj(i -> capacities[a] * i / count)
                            .toList(),
                        0))
            .toList();
    boolean aboutY = arguments.get(ABOUT).equals("y");
    Action[] actions = {Action.N, aboutY ? Action.MY : Action.MZ, aboutY ? Action.MZ : Action.MY};
    return new Connection(
        end -> List.of(new TubularJoint(end.at(), actions, laws, capacities)), Optional.empty());
  }
}
