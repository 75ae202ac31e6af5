package org.hingeworks.library.surfaces;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.NodalElement;
import org.hingeworks.mechanics.element.Quadrilateral;

/** The quadrilaterals Q4 and Q4I4 of Chi and Powell. */
public final class SolidKind implements Kind<MemberDesign> {
  private static final Parameter<String> STATE =
      Parameter.choice(
              "state",
              "Plane stress, plane strain, or a whole ring about Z that is drawn in"
                  + " the plane y = 0",
              "stress",
              "strain",
              "axisymmetric")
          .orElse("stress");
  private static final Parameter<Double> THICKNESS =
      Parameter.quantity("thickness", Dimension.LENGTH, "The thickness of a plane solid")
          .positive()
          .optional();
  private static final Parameter<String> MODES =
      Parameter.choice(
              "modes",
              "The four inner modes of Q4I4: kept in balance, or condensed as in the report. Its B*"
                  + " is the elastic one, that of the last stiffness for strains alone (mixed), or"
                  + " for forces too (tangent). Q4 has none",
              "balanced",
              "elastic",
              "mixed",
              "tangent",
              "none")
          .orElse("balanced");
  private static final Parameter<List<Integer>> GAUSS =
      Parameter.count(
              "gauss",
              "Points from its start towards its first corner, and towards its"
                  + " second; 2, 2 by default")
          .between(2, 10)
          .optional()
          .list();

  @Override
  public String name() {
    return "solid";
  }

  @Override
  public String help() {
    return "A plane or axisymmetric quadrilateral for small displacements (Chi and Powell 1973),"
        + " also as a wall or a floor. It runs from one corner to the opposite one. With one"
        + " further corner it is a triangle of constant strain";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        MemberSite.CORNERS,
        Plasticity.MATERIAL,
        STATE,
        THICKNESS,
        MODES,
        GAUSS,
        Plasticity.CRITERION,
        Plasticity.RULE,
        Plasticity.UPDATE,
        Plasticity.INTERVALS);
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    List<Integer> counts = arguments.getOr(GAUSS, List.of(2, 2));
    if (counts.size() != 2) {
      throw arguments.refuse(GAUSS, "give two counts, as in gauss 2, 8.");
    }
    SolidShape shape = shape(arguments);
    Interpolation interpolation = new Interpolation(shape, counts.get(0), counts.get(1));
    Plasticity material = Plasticity.of(arguments);
    boolean planeStress = arguments.get(STATE).equals("stress");
    String inner = arguments.getOr(MODES, shape.isTriangle() ? "none" : arguments.get(MODES));
    if (shape.isTriangle() && !inner.equals("none")) {
      throw arguments.refuse(MODES, "a triangle has no inner modes. Remove this.");
    }
    Continuum.Modes modes = Continuum.Modes.valueOf(inner.toUpperCase(Locale.ROOT));
    double density = arguments.get(Plasticity.MATERIAL).density();
    double length = shape.outline().diagonal().length();
    double[] byNode = new double[shape.isTriangle() ? 3 : 4];
    for (int corner = 0; corner < 4; corner++) {
      byNode[shape.node(corner)] += density * interpolation.cornerVolumes[corner];
    }
    List<Double> masses = Arrays.stream(byNode).boxed().toList();
    Supplier<FiniteElement> element =
        () -> {
          Solid solid =
              new Solid(shape, new Continuum(interpolation, material, planeStress, modes));
          return new NodalElement(solid.translations, solid, length / 2);
        };
    return new AnalyticalMember(length, shape.axes(), element)
        .withSurface(masses, shape::edgeArea, shape.isRing())
        .withSymbol(MemberDesign.Symbol.PANEL);
  }

  private static SolidShape shape(Arguments arguments) {
    Quadrilateral outline = SolidShape.outline(arguments);
    boolean ring = arguments.get(STATE).equals("axisymmetric");
    if (ring == arguments.has(THICKNESS)) {
      throw arguments.refuse(
          THICKNESS, ring ? "a ring has no thickness. Remove it." : "add its thickness.");
    }
    double near = 1e-9 * outline.diagonal().length();
    if (ring && outline.corners().stream().anyMatch(p -> Math.abs(p.y()) > near || p.x() < -near)) {
      throw arguments.refuse(
          STATE, "a ring is drawn at y = 0, with its radius along +X. Move its nodes there.");
    }
    return SolidShape.of(outline, arguments.getOr(THICKNESS, 0.0));
  }
}
