package org.hingeworks.library.frames;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.library.frames.hinges.Degradation;
import org.hingeworks.library.frames.hinges.SurfaceHinge;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.formulation.HingePlan;
import org.hingeworks.mechanics.formulation.HingeSite;

/**
 * The multilinear curves of a section in bending, torsion and axial force. It declares and reads
 * what the kinds with yield surfaces share.
 */
final class Curves {
  private static final Parameter<List<Double>> MOMENTS =
      Parameter.quantity("strength", Dimension.MOMENT, "The strength at each corner of the curve")
          .positive()
          .list();
  private static final Parameter<List<Double>> FORCES =
      Parameter.quantity("strength", Dimension.FORCE, "The tension at each corner of the curve")
          .positive()
          .list();
  private static final Parameter<List<Double>> RATIO =
      ratios(
          "ratio",
          "Its slope after each corner, as a share of the first; by default the hardening");
  private static final Parameter<Double> COMPRESSION =
      Parameter.quantity(
              "compression",
              Dimension.FORCE,
              "The size of the first corner in compression, if it differs. The others keep"
                  + " their spacing")
          .positive()
          .optional();
  private static final Parameter<List<Arguments>> BENDING =
      Parameter.phrase(
              "bending",
              "A curve in bending. An axis without any takes a steel section's plastic moment"
                  + " as its first corner, or else never yields",
              List.of(MOMENTS, RATIO, Bending.ABOUT, Bending.AT))
          .optional()
          .list();
  private static final Parameter<Arguments> TORQUE =
      Parameter.phrase(
              "torque",
              "The curve in torsion; without it the torque plays no part",
              List.of(MOMENTS, RATIO))
          .optional();
  private static final Parameter<Arguments> AXIAL =
      Parameter.phrase(
              "axial",
              "The curve in axial force; by default a steel section's squash load, or else no axial"
                  + " yield",
              List.of(FORCES, RATIO, COMPRESSION))
          .optional();
  private static final Parameter<List<Double>> HARDENING =
      ratios(
          "hardening",
          "The slopes after the corners of curves without a ratio; by default the steel's, or 0");
  static final List<Parameter<?>> PARAMETERS =
      List.of(BENDING, TORQUE, AXIAL, HARDENING, SurfaceShape.SURFACE, SurfaceShape.POWERS);

  static final List<Action> ORDER = List.of(Action.MY, Action.MZ, Action.T, Action.N);

  /**
   * One curve at one end.
   *
   * @param shift what the corners in compression are larger by
   */
  private record Curve(double[] corners, double[] ratios, double shift, Source source) {}

  /** The actions that yield. */
  final Action[] actions;

  /** The number of corners that every curve has. */
  final int count;

  private final Map<Action, List<Curve>> curves = new EnumMap<>(Action.class);
  private final SurfaceShape shape;

  Curves(Arguments arguments) {
    Optional<SteelStrength> steel = SteelStrength.of(arguments);
    List<Double> usual =
        arguments.getOr(HARDENING, List.of(steel.map(SteelStrength::hardening).orElse(0.0)));
    for (Action action : ORDER) {
      List<Curve> ends =
          phrases(arguments, action).stream()
              .map(phrase -> curve(phrase, action == Action.N ? FORCES : MOMENTS, usual))
              .toList();
      if (!ends.isEmpty()) {
        curves.put(action, ends);
      }
    }
    steel.ifPresent(section -> addUsual(section, usual, arguments));
    if (curves.isEmpty()) {
      throw SteelStrength.missing(arguments);
    }
    actions = curves.keySet().toArray(new Action[0]);
    count = ends(0).get(0).corners().length;
    for (Curve curve : curves.values().stream().flatMap(List::stream).toList()) {
      if (curve.corners().length != count) {
        throw new InputException(
            curve.source(), "the curves differ in their numbers of corners. Give each as many.");
      }
    }
    shape = new SurfaceShape(arguments, steel, actions);
  }

  private static Parameter<List<Double>> ratios(String name, String help) {
    return Parameter.quantity(name, Dimension.NONE, help).between(0, 0.999).optional().list();
  }

  private static List<Arguments> phrases(Arguments arguments, Action action) {
    if (action == Action.MY || action == Action.MZ) {
      return Bending.ends(arguments, BENDING, action);
    }
    Parameter<Arguments> own = action == Action.T ? TORQUE : AXIAL;
    return arguments.has(own) ? List.of(arguments.get(own), arguments.get(own)) : List.of();
  }

  private static Curve curve(
      Arguments phrase, Parameter<List<Double>> strength, List<Double> usual) {
    double[] corners = phrase.get(strength).stream().mapToDouble(value -> value).toArray();
    double[] ratios = phrase.getOr(RATIO, usual).stream().mapToDouble(value -> value).toArray();
    if (ratios.length != corners.length || corners.length > 3) {
      throw phrase.refuse(
          RATIO, "give one to three strengths, and a ratio or a hardening for each.");
    }
    for (int i = 1; i < corners.length; i++) {
      if (corners[i] <= corners[i - 1]) {
        throw phrase.refuse(strength, "the strengths must rise. Put them in order.");
      }
      if (ratios[i] >= ratios[i - 1]) {
        throw phrase.refuse(RATIO, "each slope must be below the one before. Put them in order.");
      }
    }
    return new Curve(
        corners, ratios, phrase.getOr(COMPRESSION, corners[0]) - corners[0], phrase.source());
  }

  /** The section's curves have the shape of the first that is given. */
  private void addUsual(SteelStrength steel, List<Double> usual, Arguments arguments) {
    Curve like =
        ORDER.stream()
            .filter(curves::containsKey)
            .findFirst()
            .map(action -> curves.getOrDefault(action, List.of()).get(0))
            .orElseGet(
                () ->
                    curve(
                        new Arguments(arguments.source(HARDENING)).with(MOMENTS, List.of(1.0)),
                        MOMENTS,
                        usual));
    for (Action action : List.of(Action.MY, Action.MZ, Action.N)) {
      double scale =
          (action == Action.N ? steel.squash() : steel.moment(action, 0)) / like.corners()[0];
      Curve own =
          new Curve(
              Arrays.stream(like.corners()).map(corner -> scale * corner).toArray(),
              like.ratios(),
              0,
              like.source());
      curves.putIfAbsent(action, List.of(own, own));
    }
  }

  private List<Curve> ends(int index) {
    return Objects.requireNonNull(curves.get(actions[index]));
  }

  /** Returns an action's corners in tension, at a share of the member's length. */
  double[] corners(int index, double along) {
    return Bending.between(ends(index).get(0).corners(), ends(index).get(1).corners(), along);
  }

  /** Returns an action's slopes as shares of the first, from that 1 on. */
  double[] slopes(int index, double along) {
    double[] ratios =
        Bending.between(ends(index).get(0).ratios(), ends(index).get(1).ratios(), along);
    return DoubleStream.concat(DoubleStream.of(1), Arrays.stream(ratios)).toArray();
  }

  /**
   * Returns a surface whose width in tension is given for each action, with its plastic stiffness.
   */
  SurfaceHinge.Level level(IntToDoubleFunction strength, IntToDoubleFunction hardening) {
    return new SurfaceHinge.Level(
        each(i -> strength.applyAsDouble(i) + ends(i).get(0).shift() / 2),
        each(i -> -ends(i).get(0).shift() / 2),
        each(hardening));
  }

  /** Returns a value for each action. */
  double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, actions.length).mapToDouble(value).toArray();
  }

  /** Refuses slopes that differ between the two ends. */
  void requireUniformSlopes() {
    for (int i = 0; i < actions.length; i++) {
      if (!Arrays.equals(ends(i).get(0).ratios(), ends(i).get(1).ratios())) {
        throw new InputException(
            ends(i).get(1).source(),
            "components side by side have one stiffness all along. Give both ends the same"
                + " ratios.");
      }
    }
  }

  /**
   * Adds the subhinges of one place, from the outermost in, and returns their first entries. Each
   * has the plastic stiffness K(i) K(i + 1) / (K(i) - K(i + 1)) of Eq. B2.2.
   *
   * @param stiffness gives K(1) for each action
   */
  int[] addInSeries(
      HingeSite site,
      double at,
      ToDoubleFunction<Action> stiffness,
      BiFunction<Integer, Action, Degradation.Rule> rules) {
    double along = site.along(at);
    int[] firsts = new int[count];
    SurfaceHinge outer = null;
    for (int k = count - 1; k >= 0; k--) {
      int corner = k;
      SurfaceHinge.Level level =
          level(
              i -> corners(i, along)[corner],
              i -> {
                double[] slopes = slopes(i, along);
                return stiffness.applyAsDouble(actions[i])
                    * slopes[corner]
                    * slopes[corner + 1]
                    / (slopes[corner] - slopes[corner + 1]);
              });
      SurfaceHinge hinge =
          new SurfaceHinge(
              at,
              actions,
              each(i -> site.compliance(actions[i])),
              shape.create(),
              level,
              new Degradation(actions, action -> rules.apply(corner, action)),
              outer);
      firsts[k] = site.add(hinge);
      outer = hinge;
    }
    return firsts;
  }

  /** Returns a hinge without hardening. Its notional springs are stiffer by the given factors. */
  SurfaceHinge perfect(
      HingeSite site, double at, IntToDoubleFunction strength, IntToDoubleFunction stiffer) {
    return new SurfaceHinge(
        at,
        actions,
        each(i -> site.compliance(actions[i]) / stiffer.applyAsDouble(i)),
        shape.create(),
        level(strength, i -> 0),
        new Degradation(actions, action -> Degradation.Rule.NONE),
        null);
  }

  /**
   * Watches the span of an element whose hinges are at its nodes, for its second corner at most.
   */
  void watchSpan(HingeSite site) {
    for (double at : HingePlan.inSpan()) {
      site.watch(
          perfect(site, at, i -> corners(i, site.along(at))[Math.min(1, count - 1)], i -> 1));
    }
  }

  /** Returns the parameters of the curves, followed by those of a kind. */
  static List<Parameter<?>> parameters(Parameter<?>... own) {
    return Stream.concat(PARAMETERS.stream(), Stream.of(own)).toList();
  }
}
