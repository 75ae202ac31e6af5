package org.hingeworks.elements.beams;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.beam.Geometry;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.section.Section;

/** A pin-ended bar. */
public final class TrussKind implements Kind<MemberDesign> {
  @Override
  public String name() {
    return "truss";
  }

  @Override
  public String help() {
    return "A bar that carries axial force only, and yields but does not buckle";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Section.PARAMETER, Geometry.PARAMETER);
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    return new Design(
        arguments.get(MemberSite.PARAMETER),
        arguments.get(Section.PARAMETER),
        Geometry.of(arguments));
  }

  /** A member that is one bar. */
  record Design(MemberSite site, Section section, Geometry geometry) implements MemberDesign {
    @Override
    public double length() {
      return site.end().minus(site.start()).length();
    }

    @Override
    public Axes axes() {
      return Axes.standard(site.end().minus(site.start()), site.planeNormal());
    }

    @Override
    public Optional<Section> crossSection() {
      return Optional.of(section);
    }

    @Override
    public double massPerLength() {
      return section.massPerLength();
    }

    @Override
    public Mesh mesh(List<SpanLoad> loads) {
      return new Mesh(List.of(), List.of(new TrussBar(this, loads)));
    }

    @Override
    public Element undivided() {
      return new TrussBar(this, List.of());
    }
  }
}
