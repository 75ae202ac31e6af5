package org.hingeworks.library.sections;

import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Extent;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionBuilder;
import org.hingeworks.mechanics.section.Sizes;

/** Any shape in any materials. */
public final class PolygonSectionKind implements Kind<Section> {
  private static final Parameter<List<PlanePoint>> CORNERS =
      Parameter.point(
              "corners",
              "The corners (y, z) in order, or the centre of a circle; written right after the"
                  + " first word")
          .list();
  private static final Parameter<Double> CIRCLE =
      Sizes.size("circle", "The diameter, if it is a circle").optional();
  private static final Parameter<List<Arguments>> REGIONS =
      Parameter.phrase(
              "region",
              "An area of one material, which covers earlier ones",
              List.of(CORNERS, CIRCLE, Reinforcement.OF))
          .list();
  private static final Parameter<List<Arguments>> HOLES =
      Parameter.phrase("hole", "An opening through all regions", List.of(CORNERS, CIRCLE))
          .optional()
          .list();

  @Override
  public String name() {
    return "polygon";
  }

  @Override
  public String help() {
    return "Regions, holes and bars in any materials";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Reinforcement.parameters(List.of(REGIONS, HOLES));
  }

  @Override
  public Section create(Arguments arguments) {
    List<Polygon> holes = arguments.get(HOLES).stream().map(PolygonSectionKind::outline).toList();
    SectionBuilder builder = new SectionBuilder();
    for (Arguments phrase : arguments.get(REGIONS)) {
      Polygon boundary = outline(phrase);
      if (holes.stream()
          .anyMatch(
              hole ->
                  boundary.corners().stream()
                      .allMatch(
                          corner -> hole.contains(corner.towards(boundary.centroid(), 1e-6))))) {
        throw phrase.refuse(
            CORNERS,
            "a hole takes all of this region. To fill a shape, put a region over it and no hole.");
      }
      Extent extent = boundary.extent();
      List<Polygon> own = holes.stream().filter(hole -> hole.extent().overlaps(extent)).toList();
      double filled =
          (boundary.area() - own.stream().mapToDouble(Polygon::area).sum())
              / (extent.width() * extent.depth());
      int cells = filled < 0.4 ? 28 : 16;
      builder.add(
          new Region(boundary, own, phrase.get(Reinforcement.OF)),
          Sizes.grid(arguments).block(extent, cells, cells));
    }
    for (int i = 0; i < holes.size(); i++) {
      Polygon hole = holes.get(i);
      if (builder.regions().stream().noneMatch(region -> region.holes().contains(hole))) {
        throw arguments
            .get(HOLES)
            .get(i)
            .refuse(CORNERS, "this hole is in no region. Check its place.");
      }
    }
    return Reinforcement.finish(arguments, builder, Polygon.of());
  }

  private static Polygon outline(Arguments phrase) {
    List<PlanePoint> corners = phrase.get(CORNERS);
    if (phrase.has(CIRCLE) ? corners.size() != 1 : corners.size() < 3) {
      throw phrase.refuse(CORNERS, "give three or more corners, or one centre and a circle.");
    }
    Polygon outline =
        phrase.has(CIRCLE)
            ? Polygon.circle(phrase.get(CIRCLE)).moved(corners.get(0)::plus)
            : new Polygon(corners);
    if (outline.crossesItself() || outline.area() <= 1e-5 * Math.pow(outline.extent().size(), 2)) {
      throw phrase.refuse(
          CORNERS,
          "this outline crosses itself, or has no area. Give its corners in order round it.");
    }
    return outline;
  }
}
