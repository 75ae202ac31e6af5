package org.hingeworks.library.sections;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Extent;
import org.hingeworks.mechanics.section.FibreGrid;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionBuilder;
import org.hingeworks.mechanics.section.Sizes;
import org.hingeworks.mechanics.section.Torsion;

/** The rectangular hollow section. Torsion follows Bredt's formulas. */
public final class BoxSectionKind implements Kind<Section> {
  private static final Parameter<Double> THICKNESS =
      Sizes.thickness("thickness", "Thickness of the walls");
  private static final Parameter<Double> FLANGE =
      Sizes.thickness("flange", "Thickness of the two walls along the width, if it differs")
          .optional();
  private static final Parameter<Double> RADIUS =
      OpenShape.radius("radius", "Outer radius of the corners");

  @Override
  public String name() {
    return "box";
  }

  @Override
  public String help() {
    return "A rectangular tube; 72 fibres, which also yield under torsion";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        Sizes.DEPTH,
        Sizes.WIDTH,
        THICKNESS,
        FLANGE,
        RADIUS,
        Residual.PARAMETER,
        Sizes.MATERIAL,
        Sizes.FINENESS);
  }

  @Override
  public Section create(Arguments arguments) {
    Parameter<Double> flangeParameter = arguments.has(FLANGE) ? FLANGE : THICKNESS;
    Sizes.requireRoom(arguments, flangeParameter, 2, Sizes.DEPTH);
    Sizes.requireRoom(arguments, THICKNESS, 2, Sizes.WIDTH);
    Sizes.requireRoom(arguments, RADIUS, 2, Sizes.DEPTH);
    Sizes.requireRoom(arguments, RADIUS, 2, Sizes.WIDTH);
    double y = arguments.get(Sizes.WIDTH) / 2;
    double z = arguments.get(Sizes.DEPTH) / 2;
    double web = arguments.get(THICKNESS);
    double flange = arguments.get(flangeParameter);
    double radius = arguments.get(RADIUS);
    double innerY = y - web;
    double innerZ = z - flange;
    Polygon hole =
        Polygon.rectangle(2 * innerY, 2 * innerZ).rounded(i -> radius - Math.max(web, flange));
    Region region =
        new Region(
            Polygon.rectangle(2 * y, 2 * z).rounded(i -> radius),
            List.of(hole),
            arguments.get(Sizes.MATERIAL));
    FibreGrid grid =
        Sizes.grid(arguments)
            .block(new Extent(-y, y, -z, -innerZ), 10, 2)
            .block(new Extent(-y, -innerY, -innerZ, innerZ), 2, 8)
            .block(new Extent(-y, y, innerZ, z), 10, 2)
            .block(new Extent(innerY, y, -innerZ, innerZ), 2, 8)
            .block(hole.extent(), 2, 2);
    ToDoubleFunction<PlanePoint> remoteness =
        p -> 1 - Math.min(Math.abs(p.y()) / y, Math.abs(p.z()) / z);
    return new SectionBuilder()
        .add(region, grid, Residual.of(arguments, remoteness))
        .torsion(bredt(2 * y - web, 2 * z - flange, web, flange, radius))
        .build();
  }

  /** Returns Bredt's torsion, for the width and the depth of the walls' middle line. */
  private static Torsion bredt(
      double width, double depth, double web, double flange, double outerRadius) {
    double mean = (web + flange) / 2;
    double radius = Math.max(0, outerRadius - mean / 2);
    double enclosed = width * depth - (4 - Math.PI) * radius * radius;
    // The shear flow is G times this, times the rate of twist.
    double flow =
        enclosed
            / ((depth - 2 * radius) / web
                + (width - 2 * radius) / flange
                + Math.PI * radius / mean);
    return Torsion.plane(
        2 * enclosed * flow,
        2 * width * flange,
        2 * depth * web,
        point -> flow / (Math.abs(point.z()) > (depth - flange) / 2 ? flange : web));
  }
}
