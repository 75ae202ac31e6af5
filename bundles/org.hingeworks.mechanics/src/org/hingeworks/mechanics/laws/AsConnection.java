package org.hingeworks.mechanics.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.connection.EndHinges;
import org.hingeworks.mechanics.hinges.LawHinge;
import org.hingeworks.mechanics.hysteresis.Law;

/** A law of moment and rotation as a connection. Its signs are those of a member's My and Mz. */
final class AsConnection extends RelativeKind<Connection> {
  /** Stands for any member's stiffness while the other values are checked, in N m. */
  private static final double ANY_MEMBER = 1e15;

  private static final Parameter<List<String>> ABOUT =
      Parameter.choice(
              "about",
              "The member's axes about which the connection turns; by default y alone. Positive My"
                  + " is hogging",
              "y",
              "z")
          .optional()
          .list();
  private static final Parameter<Double> AXIAL =
      spring("axial", Dimension.LINE_LOAD, "Force per elongation");
  private static final Parameter<List<Double>> SHEAR =
      spring("shear", Dimension.LINE_LOAD, "Force per slip: one for y and z, or one for each")
          .list();
  private static final Parameter<Double> TORSION =
      spring("torsion", Dimension.MOMENT, "Torque per radian");
  private static final Parameter<Double> WARPING =
      spring("warping", Dimension.BIMOMENT.times(Dimension.LENGTH), "Bimoment per rate of twist");

  /** The elastic stiffnesses under the other end forces. */
  private static final List<Parameter<?>> SPRINGS = List.of(AXIAL, SHEAR, TORSION, WARPING);

  private static Parameter<Double> spring(String name, Dimension dimension, String help) {
    return Parameter.quantity(name, dimension, help + "; rigid if left out").positive().optional();
  }

  /** The parameters of the law in bending. */
  private final List<Parameter<?>> bending;

  AsConnection(LawKind kind) {
    super(kind, Measure.MOMENT);
    bending = declared.all();
    declared.add(ABOUT);
    SPRINGS.forEach(spring -> declared.add(spring));
  }

  @Override
  public Connection create(Arguments arguments) {
    List<Action> axes =
        arguments.getOr(ABOUT, List.of("y")).stream()
            .distinct()
            .map(axis -> axis.equals("y") ? Action.MY : Action.MZ)
            .toList();
    if (maker instanceof LawKind.SeriesMaker series) {
      return endSpring(arguments, series, axes);
    }
    Optional<Parameter<Double>> open = declared.memberSlope.filter(slope -> !arguments.has(slope));
    DoubleFunction<Law> bySlope =
        value ->
            maker.make(open.map(slope -> copy(arguments).with(slope, value)).orElse(arguments));
    Law own = bySlope.apply(ANY_MEMBER);
    declared.wrapped.ifPresent(
        parts ->
            parts
                .apply(arguments)
                .forEach(part -> requireAxes(arguments, (Connection) part, axes)));
    boolean rigid = open.isPresent();
    EndHinges hinges =
        end -> {
          List<LawHinge> all = new ArrayList<>();
          for (Action axis : axes) {
            double member = 6 * end.rigidity().applyAsDouble(axis) / end.length();
            all.add(new LawHinge(end.at(), axis, rigid ? bySlope.apply(member) : own, rigid));
          }
          return all;
        };
    return new Connection(
        Connection.RELEASED,
        false,
        false,
        compliances(arguments),
        hinges,
        rigid ? Optional.empty() : Optional.of(own));
  }

  private Arguments copy(Arguments arguments) {
    Arguments copy = new Arguments(arguments.source());
    copy.inherit(arguments, bending);
    return copy;
  }

  private Connection endSpring(Arguments arguments, LawKind.SeriesMaker series, List<Action> axes) {
    Law alone = series.make(arguments);
    boolean bends = bending.stream().anyMatch(arguments::has);
    if (!bends && (arguments.has(ABOUT) || SPRINGS.stream().noneMatch(arguments::has))) {
      throw arguments.refuse(bending.get(0), "give its stiffness or its compliance.");
    }
    return new Connection(
        compliance -> series.make(arguments, compliance),
        bends && axes.contains(Action.MY),
        bends && axes.contains(Action.MZ),
        compliances(arguments),
        EndHinges.NONE,
        Optional.of(alone).filter(law -> Double.isFinite(law.stiffness())));
  }

  /** Refuses a wrapped connection whose own choice of axes would be passed over. */
  private static void requireAxes(Arguments arguments, Connection part, List<Action> axes) {
    boolean aboutZ =
        part.aboutZ()
            || part.hinges().make(new EndHinges.End(0, 1, any -> 1)).stream()
                .anyMatch(hinge -> hinge.actions[0] == Action.MZ);
    if (aboutZ && !axes.contains(Action.MZ)) {
      throw arguments.refuse(
          ABOUT,
          "a connection in 'of' turns about z, and this one does not. Give the axes here, with"
              + " about.");
    }
  }

  private static Connection.Compliances compliances(Arguments arguments) {
    double rigid = Double.POSITIVE_INFINITY;
    List<Double> shear = arguments.getOr(SHEAR, List.of(rigid));
    if (shear.size() > 2) {
      throw arguments.refuse(SHEAR, "shear takes one stiffness for both axes, or one for each.");
    }
    return new Connection.Compliances(
        1 / arguments.getOr(AXIAL, rigid),
        1 / shear.get(0),
        1 / shear.get(shear.size() - 1),
        1 / arguments.getOr(TORSION, rigid),
        1 / arguments.getOr(WARPING, rigid));
  }
}
