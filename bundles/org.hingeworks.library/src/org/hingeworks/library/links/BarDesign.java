package org.hingeworks.library.links;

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
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.section.Section;

/**
 * A member that is one bar.
 *
 * @param fracture the strain at which it breaks, in yield strains
 */
record BarDesign(BarShape shape, Section section, Compression compression, double fracture)
    implements MemberDesign {
  static final Parameter<String> STRAIN =
      Parameter.choice(
              "strain",
              "Its measure in large displacements. Green's goes with the second Piola-Kirchhoff"
                  + " stress, as in ANSR-II",
              "engineering",
              "green")
          .orElse("engineering");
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

  /** Reads a bar whose core is the share of its length that strains; the rest is rigid. */
  static MemberDesign of(Arguments arguments, Compression compression, double core) {
    Geometry geometry = Geometry.of(arguments);
    boolean green = arguments.get(STRAIN).equals("green");
    if (green && geometry != Geometry.COROTATIONAL) {
      throw arguments.refuse(
          STRAIN, "Green's strain is for large displacements. Remove it, or the geometry.");
    }
    var shape =
        new BarShape(arguments.get(MemberSite.PARAMETER), geometry, core, Vector3.ZERO, green);
    return Role.of(
        arguments,
        new BarDesign(
            shape, arguments.get(Section.PARAMETER), compression, Fracture.limit(arguments)));
  }

  @Override
  public double length() {
    return shape().length();
  }

  @Override
  public Axes axes() {
    return shape().axes();
  }

  private Element bar(List<SpanLoad> loads) {
    double eulerShare = compression == Compression.UNBRACED ? 1 : Double.POSITIVE_INFINITY;
    var guard =
        new BucklingGuard(
            section, axes(), shape.site().planeNormal(), length(), eulerShare, BUCKLING);
    return shape.bar(
        SectionSpring.of(section, shape.core() * length(), compression == Compression.SLACK),
        guard,
        fracture,
        loads);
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
  public List<Stretch> stretches() {
    double rigid = (1 - shape.core()) * length() / 2;
    return List.of(new Stretch(rigid, length() - rigid, section));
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
