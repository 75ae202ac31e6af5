package org.hingeworks.library.research.wings;

import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.LinkType;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.NodalElement;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.hingeworks.mechanics.hysteresis.Strands;

/**
 * One bay of a wing of a floor, as Yang has it: it shears across, and neither stretches nor bends.
 */
public final class WingKind implements Kind<MemberDesign>, LinkType.Declared {
  /** Stretching and bending are this many times as stiff as shear. */
  private static final double RIGID = 1e4;

  private static final Parameter<Double> SHEAR =
      Parameter.quantity(
              "GA", Dimension.FORCE, "The floor's rigidity in shear; about 1e5 kN if it is precast")
          .positive();
  private static final Readout.Layout LAYOUT =
      new Readout.Layout("wings")
          .with("shear axial", Dimension.FORCE)
          .with("moment", Dimension.MOMENT)
          .with("slip", Dimension.LENGTH)
          .linearIn("shear axial moment slip");

  @Override
  public LinkType linkType() {
    return LinkType.SPRING;
  }

  @Override
  public String name() {
    return "wing";
  }

  @Override
  public String help() {
    return "A bay of a floor that deforms in its plane by shear alone, for small rotations (Yang"
        + " 1988). It holds its nodes along x and y, and about z";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SHEAR);
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    MemberSite site = arguments.get(MemberSite.PARAMETER);
    Vector3 span = site.end().minus(site.start());
    if (Math.abs(span.z()) > 1e-6 * span.length()) {
      throw new InputException(arguments.source(), "a wing is level. Put its nodes at one height.");
    }
    Axes axes = Axes.of(span, Vector3.Z);
    double rigidity = arguments.get(SHEAR);
    return new AnalyticalMember(span.length(), axes, () -> element(span.length(), axes, rigidity))
        .withSymbol(MemberDesign.Symbol.SPRING);
  }

  private static FiniteElement element(double length, Axes axes, double rigidity) {
    Strands law = new Strands();
    int[] all = {0, 1, 2, 3, 4, 5};
    double c = axes.x().x();
    double s = axes.x().y();
    Spring shear = law.addLinear(rigidity / length, all, s, -c, -length / 2, -s, c, -length / 2);
    Spring axial = law.addLinear(RIGID * rigidity / length, all, -c, -s, 0, c, s, 0);
    Spring bending = law.addLinear(RIGID * rigidity * length, all, 0, 0, -1, 0, 0, 1);
    law.addReadout(
        new Readout(
            LAYOUT,
            "span",
            (values, at) -> {
              values[at] = shear.response.force;
              values[at + 1] = axial.response.force;
              values[at + 2] = bending.response.force;
              values[at + 3] = shear.deformation();
            }));
    List<Direction> inPlan = List.of(Direction.X, Direction.Y, Direction.RZ);
    return new NodalElement(
        Stream.of(0, 1).flatMap(node -> Freedom.at(node, inPlan).stream()).toList(),
        law,
        length / 2);
  }
}
