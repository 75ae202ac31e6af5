package org.hingeworks.library.sections;

import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionBuilder;
import org.hingeworks.mechanics.section.Sizes;
import org.hingeworks.mechanics.section.Torsion;

/** The circular hollow section. */
public final class PipeSectionKind implements Kind<Section> {
  private static final Parameter<Double> THICKNESS =
      Sizes.thickness("thickness", "Thickness of the wall");

  @Override
  public String name() {
    return "pipe";
  }

  @Override
  public String help() {
    return "A round tube; 64 fibres, which also yield under torsion";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Sizes.DIAMETER, THICKNESS, Sizes.MATERIAL, Sizes.FINENESS);
  }

  @Override
  public Section create(Arguments arguments) {
    Sizes.requireRoom(arguments, THICKNESS, 2, Sizes.DIAMETER);
    double outer = arguments.get(Sizes.DIAMETER) / 2;
    double inner = outer - arguments.get(THICKNESS);
    double shearArea = Math.PI / 2 * (outer * outer - inner * inner);
    double polar = shearArea * (outer * outer + inner * inner);
    Region ring =
        new Region(
            Polygon.circle(2 * outer),
            List.of(Polygon.circle(2 * inner)),
            arguments.get(Sizes.MATERIAL));
    return new SectionBuilder()
        .add(ring, Sizes.grid(arguments).ring(inner, outer, 32, 2))
        .torsion(Torsion.plane(polar, shearArea, shearArea, PlanePoint::length))
        .build();
  }
}
