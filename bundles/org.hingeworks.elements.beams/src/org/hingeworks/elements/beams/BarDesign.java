package org.hingeworks.elements.beams;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.beam.BucklingGuard;
import org.hingeworks.mechanics.beam.Fracture;
import org.hingeworks.mechanics.beam.Geometry;
import org.hingeworks.mechanics.beam.Role;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.laws.LawMaterial;
import org.hingeworks.mechanics.section.Section;

/**
 * A member that is one bar.
 *
 * @param core the share of the length that strains; the rest is rigid
 * @param fracture the strain at which it breaks, in yield strains
 */
record BarDesign(
    MemberSite site,
    Section section,
    Geometry geometry,
    Compression compression,
    double core,
    double fracture)
    implements MemberDesign {
  static final List<Parameter<?>> PARAMETERS =
      List.of(Section.PARAMETER, Geometry.PARAMETER, Fracture.PARAMETER, Role.PARAMETER);

  private static final String BUCKLING =
      "compression passed the Euler load, and a truss bar does not buckle. Use a beam with"
          + " released ends and a camber";

  /** What a bar does when it is pushed. */
  enum Compression {
    /** It carries the force, with a caution beyond its Euler load. */
    UNBRACED,
    RESTRAINED,
    SLACK
  }

  static MemberDesign of(Arguments arguments, Compression compression, double core) {
    return Role.of(
        arguments,
        new BarDesign(
            arguments.get(MemberSite.PARAMETER),
            arguments.get(Section.PARAMETER),
            Geometry.of(arguments),
            compression,
            core,
            Fracture.limit(arguments)));
  }

  @Override
  public double length() {
    return shape().length();
  }

  @Override
  public Axes axes() {
    return shape().axes();
  }

  private BarShape shape() {
    return new BarShape(site, geometry, core, Vector3.ZERO);
  }

  private Element bar(List<SpanLoad> loads) {
    double eulerShare = compression == Compression.UNBRACED ? 1 : Double.POSITIVE_INFINITY;
    var guard =
        new BucklingGuard(section, axes(), site.planeNormal(), length(), eulerShare, BUCKLING);
    return new TrussBar(shape(), law(), guard, fracture, loads);
  }

  /** A section that is all of one law takes that law as it is, with its energy and its results. */
  private BarLaw law() {
    boolean uniform =
        section.fibres().stream()
            .allMatch(
                fibre -> fibre.material() == section.material() && fibre.initialStrain() == 0);
    return uniform
            && compression != Compression.SLACK
            && section.material() instanceof LawMaterial material
        ? new LawBar(material, section.constants().area(), core * length())
        : new AxialLaw(section, compression == Compression.SLACK);
  }

  @Override
  public boolean takesStrain() {
    return true;
  }

  @Override
  public double massPerLength() {
    return section.massPerLength();
  }

  @Override
  public Optional<Section> crossSection() {
    return Optional.of(section);
  }

  @Override
  public Mesh mesh(List<SpanLoad> loads) {
    return new Mesh(List.of(), List.of(bar(loads)));
  }

  @Override
  public Element undivided() {
    return bar(List.of());
  }
}
