package org.hingeworks.library.links;

import java.util.function.Supplier;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.LinkType;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.frame.transformation.Geometry;

/** A fluid viscous damper with the stiffness of its brace. */
public final class DamperKind extends AbstractKind<MemberDesign> implements LinkType.Declared {
  private static final Parameter<Double> FORCE =
      Parameter.quantity("force", Dimension.FORCE, "What the dashpot carries at the velocity")
          .positive();
  private static final Parameter<Double> VELOCITY =
      Parameter.quantity(
              "velocity", Dimension.VELOCITY, "The velocity at which the dashpot's force is stated")
          .positive();
  private static final Parameter<Double> EXPONENT =
      Parameter.quantity(
              "exponent", Dimension.NONE, "The power of the velocity with which the force grows")
          .between(0.1, 2)
          .orElse(1.0);
  private static final Parameter<Double> STIFFNESS =
      Parameter.quantity(
              "stiffness",
              Dimension.LINE_LOAD,
              "The stiffness of the spring in series: the brace, the fittings and the fluid")
          .positive();

  public DamperKind() {
    super(
        "damper",
        "A nonlinear viscous dashpot in series with a spring (Maxwell's model). It carries"
            + " nothing in statics, and adds no stiffness to the modes",
        FORCE,
        VELOCITY,
        EXPONENT,
        STIFFNESS,
        Geometry.PARAMETER);
  }

  @Override
  public LinkType linkType() {
    return LinkType.DAMPER;
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    BarShape shape = LinkMembers.shape(arguments);
    var dashpot =
        new DamperSpring.Dashpot(
            arguments.get(FORCE), arguments.get(VELOCITY), arguments.get(EXPONENT));
    double stiffness = arguments.get(STIFFNESS);
    Supplier<BarSpring> law = () -> new DamperSpring(dashpot, stiffness, shape.length());
    return LinkMembers.of(shape, law, law, MemberDesign.Symbol.DAMPER).withoutDamping();
  }
}
