package org.hingeworks.library.frames;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.library.frames.hinges.ParallelComponents;
import org.hingeworks.library.frames.hinges.PlaneHinge;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.formulation.HingePlan;
import org.hingeworks.mechanics.formulation.HingeSite;
import org.hingeworks.mechanics.frame.FrameKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.numerics.dense.Vectors;

/** The beam-column and the beam of DRAIN-TABS and DRAIN-2DX. */
public final class PlanarKind extends FrameKind {
  /** The balance point of a steel I section: its moment, and its axial force. */
  private static final List<Double> STEEL_BALANCE = List.of(1.0, 0.15);

  private static final Parameter<List<Double>> STRENGTH =
      Parameter.quantity(
              "strength",
              Dimension.MOMENT,
              "The yield moment without axial force: one, or the positive and the negative."
                  + " Positive My is hogging")
          .positive()
          .list();
  private static final Parameter<String> INTERACTION =
      Parameter.choice(
              "interaction",
              "With the axial force: none; with a balance point both ways; or in compression"
                  + " only. By default steel if the squash load is known",
              "none",
              "steel",
              "concrete")
          .optional();
  private static final Parameter<List<Double>> SQUASH =
      Parameter.quantity(
              "squash",
              Dimension.FORCE,
              "The axial strength: one, or in tension and in compression; by default a steel"
                  + " section's")
          .positive()
          .optional()
          .list();
  private static final Parameter<List<Double>> BALANCE =
      Parameter.quantity(
              "balance",
              Dimension.NONE,
              "The balance point's shares of the moment and of the axial strength: two, or"
                  + " those for the positive and the negative moment; 1, 0.15 in steel")
          .positive()
          .optional()
          .list();
  private static final Parameter<List<Arguments>> BENDING =
      Parameter.phrase(
              "bending",
              "A hinge's strength. An axis without any takes a steel section's, or else stays"
                  + " elastic",
              List.of(STRENGTH, Bending.ABOUT, Bending.AT, INTERACTION, SQUASH, BALANCE))
          .optional()
          .list();
  private static final Parameter<Double> HARDENING =
      Parameter.quantity(
              "hardening",
              Dimension.NONE,
              "The share of the stiffness that stays elastic; by default the steel's, or 0")
          .between(0, 0.99)
          .optional();

  public PlanarKind() {
    super(List.of(BENDING, HARDENING, COMMON, SHEAR, FACTORS, INITIAL));
  }

  @Override
  public String name() {
    return "planar";
  }

  @Override
  public String help() {
    return "An elastic beam beside one with a hinge at each end (DRAIN-TABS types 2 and 5,"
        + " DRAIN-2DX type 02). Each axis yields by itself, and its hinges only turn. The"
        + " shapes of interaction are our reading of a lost figure";
  }

  @Override
  protected Formulation formulation(Arguments arguments) {
    Optional<SteelStrength> steel = SteelStrength.of(arguments);
    Map<Action, List<PlaneHinge.Interaction[]>> axes = new EnumMap<>(Action.class);
    for (Action axis : List.of(Action.MY, Action.MZ)) {
      List<Arguments> ends = Bending.ends(arguments, BENDING, axis);
      if (ends.isEmpty() && steel.isPresent()) {
        Arguments own =
            new Arguments(arguments.source()).with(STRENGTH, List.of(steel.get().moment(axis, 0)));
        ends = List.of(own, own);
      }
      if (!ends.isEmpty()) {
        axes.put(
            axis,
            ends.stream().map(phrase -> sides(phrase, steel, arguments.get(COMMON))).toList());
      }
    }
    if (axes.isEmpty()) {
      throw SteelStrength.missing(arguments);
    }
    double hardening = arguments.getOr(HARDENING, steel.map(SteelStrength::hardening).orElse(0.0));
    return Formulation.elastic().withHinges(site -> addHinges(site, axes, 1 - hardening));
  }

  /** A hinge within the member has the strength of the nearer end. */
  private static void addHinges(
      HingeSite site, Map<Action, List<PlaneHinge.Interaction[]>> axes, double share) {
    ParallelComponents components = new ParallelComponents();
    axes.forEach(
        (axis, ends) -> {
          double[] compliance = {site.compliance(Action.N), site.compliance(axis)};
          DoubleFunction<PlaneHinge> hinge =
              at -> new PlaneHinge(at, axis, compliance, ends.get(site.along(at) > 0.5 ? 1 : 0));
          for (double at : HingePlan.atNodes(site)) {
            components.include(site.add(hinge.apply(at)) + 1, 0, share);
          }
          Arrays.stream(HingePlan.inSpan()).forEach(at -> site.watch(hinge.apply(at)));
        });
    site.add(components);
  }

  /** Returns the positive and the negative strength, for one of the members in a common column. */
  private static PlaneHinge.Interaction[] sides(
      Arguments phrase, Optional<SteelStrength> steel, int commonColumn) {
    double[] moments = LawParameters.bothSides(phrase, STRENGTH, 0);
    boolean known = phrase.has(SQUASH) || steel.isPresent();
    String shape = phrase.getOr(INTERACTION, known ? "steel" : "none");
    if (shape.equals("none")) {
      for (Parameter<?> idle : List.of(SQUASH, BALANCE)) {
        if (phrase.has(idle)) {
          throw phrase.refuse(
              idle,
              idle.name()
                  + " acts only with an interaction and a squash load. Add them, or remove this.");
        }
      }
      return Arrays.stream(moments)
          .mapToObj(PlaneHinge.Interaction::constant)
          .toArray(PlaneHinge.Interaction[]::new);
    }
    if (!known || shape.equals("concrete") && !phrase.has(BALANCE)) {
      throw phrase.refuse(
          INTERACTION,
          "this interaction needs " + (known ? "a balance point" : "a squash load") + ". Add it.");
    }
    double[] squash =
        LawParameters.bothSides(phrase, SQUASH, steel.map(SteelStrength::squash).orElse(0.0));
    Vectors.scale(1.0 / commonColumn, squash);
    return IntStream.range(0, 2)
        .mapToObj(
            side -> outline(moments[side], squash, balance(phrase, side), shape.equals("steel")))
        .toArray(PlaneHinge.Interaction[]::new);
  }

  private static List<Double> balance(Arguments phrase, int side) {
    List<Double> all = phrase.getOr(BALANCE, STEEL_BALANCE);
    if (all.size() != 2 && all.size() != 4 || all.get(1) >= 1 || all.get(all.size() - 1) >= 1) {
      throw phrase.refuse(
          BALANCE,
          "give a share of the moment and a share of the axial strength below 1, once or twice.");
    }
    int first = 2 * side % all.size();
    return all.subList(first, first + 2);
  }

  private static PlaneHinge.Interaction outline(
      double moment, double[] squash, List<Double> balance, boolean bothWays) {
    double peak = balance.get(0) * moment;
    double share = balance.get(1);
    return new PlaneHinge.Interaction(
        new double[] {-squash[1], -share * squash[1], 0, share * squash[0], squash[0]},
        new double[] {0, peak, moment, bothWays ? peak : (1 - share) * moment, 0});
  }
}
