package org.example.lab;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.MemberDesign;

/** Declares the member, and makes one {@link TieRod} of it. */
public final class TieRodKind implements Kind<MemberDesign> {
  static final Parameter<Double> RIGIDITY =
      Parameter.quantity("EA", Dimension.FORCE, "Axial rigidity while taut").positive();

  @Override
  public String name() {
    return "tierod";
  }

  @Override
  public String help() {
    return "A weightless elastic rod that goes slack in compression";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RIGIDITY);
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    MemberSite site = arguments.get(MemberSite.PARAMETER);
    Vector3 chord = site.end().minus(site.start());
    double rigidity = arguments.get(RIGIDITY);
    return new AnalyticalMember(
        chord.length(),
        Axes.standard(chord, site.planeNormal()),
        () -> new TieRod(chord, rigidity));
  }
}
