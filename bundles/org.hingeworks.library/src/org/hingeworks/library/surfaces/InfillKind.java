package org.hingeworks.library.surfaces;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Quadrilateral;
import org.hingeworks.mechanics.frame.member.Role;

/** The infill panel of DRAIN-TABS. */
public final class InfillKind implements Kind<MemberDesign> {
  private static final Parameter<Double> THICKNESS =
      Parameter.quantity("thickness", Dimension.LENGTH, "The mean thickness of the wall")
          .positive()
          .usually(1, 1000, "mm");
  private static final Parameter<Double> SHEAR =
      Parameter.quantity("G", Dimension.STRESS, "The shear modulus of the wall").positive();
  private static final Parameter<Double> STRENGTH =
      Parameter.quantity("strength", Dimension.STRESS, "The shear stress at which it yields")
          .positive();
  private static final Parameter<Double> RATIO =
      Parameter.quantity("ratio", Dimension.NONE, "The modulus after yield, as a share of G")
          .between(0, 0.999)
          .orElse(0.0);
  private static final Parameter<Double> FAILURE =
      Parameter.quantity("failure", Dimension.NONE, "It fails at this many yield strains")
          .between(1, Double.POSITIVE_INFINITY)
          .optional();
  private static final Parameter<String> REMAINS =
      Parameter.choice(
              "remains",
              "What is left after failure: nothing, or the elastic share that hardens",
              "nothing",
              "hardening")
          .orElse("nothing");
  private static final Parameter<Double> INITIAL =
      Parameter.quantity(
              "initial",
              Dimension.STRESS,
              "A shear stress that it has at first, and that does not act on its nodes")
          .orElse(0.0);

  @Override
  public String name() {
    return "infill";
  }

  @Override
  public String help() {
    return "A wall that resists uniform shear alone, and may fail (DRAIN-TABS type 3). It runs"
        + " from one corner to the opposite one, and its corners are the other two";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        MemberSite.CORNERS,
        THICKNESS,
        SHEAR,
        STRENGTH,
        RATIO,
        FAILURE,
        REMAINS,
        INITIAL,
        Role.PARAMETER);
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    if (arguments.has(REMAINS) && !arguments.has(FAILURE)) {
      throw arguments.refuse(REMAINS, "remains acts only with a failure. Add one, or remove this.");
    }
    double strength = arguments.get(STRENGTH);
    if (Math.abs(arguments.get(INITIAL)) >= strength) {
      throw arguments.refuse(INITIAL, "the initial stress must be below the strength.");
    }
    var wall =
        new Infill.Wall(
            arguments.get(THICKNESS),
            arguments.get(SHEAR),
            arguments.get(RATIO),
            strength,
            arguments.getOr(FAILURE, Double.POSITIVE_INFINITY),
            arguments.get(REMAINS).equals("hardening"),
            arguments.get(INITIAL));
    Quadrilateral shape = Quadrilateral.of(arguments);
    return Role.of(
        arguments,
        new AnalyticalMember(shape.diagonal().length(), shape.axes(), () -> new Infill(shape, wall))
            .withSymbol(MemberDesign.Symbol.PANEL));
  }
}
