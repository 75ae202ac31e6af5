package org.hingeworks.library.links;

import java.util.List;
import java.util.function.Function;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.ElementMesh;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.frame.guards.BucklingGuard;
import org.hingeworks.mechanics.frame.member.Role;
import org.hingeworks.mechanics.frame.sections.Fracture;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.mechanics.section.Section;

/** Makes the members that are one bar with a section. */
final class BarMembers {
  static final Parameter<String> STRAIN =
      Parameter.choice(
              "strain",
              "The measure of strain in large displacements. Green's goes with the second"
                  + " Piola-Kirchhoff stress, as in ANSR-II",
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
    /** The bar carries the force, with a caution beyond its Euler load. */
    UNBRACED,
    RESTRAINED,
    SLACK
  }

  private BarMembers() {}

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
    Section section = arguments.get(Section.PARAMETER);
    double fracture = Fracture.limit(arguments);
    double length = shape.length();
    double eulerShare = compression == Compression.UNBRACED ? 1 : Double.POSITIVE_INFINITY;
    Function<List<SpanLoad>, FiniteElement> bar =
        loads ->
            shape.bar(
                SectionSpring.of(section, core * length, compression == Compression.SLACK),
                new BucklingGuard(
                    section,
                    shape.axes(),
                    shape.site().planeNormal(),
                    length,
                    eulerShare,
                    BUCKLING),
                fracture,
                loads);
    double rigid = (1 - core) * length / 2;
    return Role.of(
        arguments,
        new AnalyticalMember(length, shape.axes(), () -> bar.apply(List.of()))
            .withSpanLoads(bar.andThen(ElementMesh::of))
            .withSection(
                section,
                List.of(new Stretch(rigid, length - rigid, section)),
                section.massPerLength())
            .withStrains(false));
  }
}
