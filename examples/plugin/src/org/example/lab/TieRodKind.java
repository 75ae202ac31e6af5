package org.example.lab;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;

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
    return new Design(
        site.end().minus(site.start()),
        site.planeNormal(),
        arguments.get(RIGIDITY),
        arguments.source());
  }

  private record Design(Vector3 chord, Vector3 planeNormal, double rigidity, Source source)
      implements MemberDesign {
    @Override
    public double length() {
      return chord.length();
    }

    @Override
    public Axes axes() {
      return Axes.standard(chord, planeNormal);
    }

    @Override
    public double massPerLength() {
      return 0;
    }

    /** A load that would not act is refused. */
    @Override
    public Mesh mesh(List<SpanLoad> loads) {
      if (loads.stream().anyMatch(load -> load.atFrom() != 0 || load.atTo() != 0)) {
        throw new InputException(source, "A tie rod takes no load along it. Load its nodes.");
      }
      return new Mesh(List.of(), List.of(undivided()));
    }

    @Override
    public Element undivided() {
      return new TieRod(chord, rigidity);
    }
  }
}
