package org.hingeworks.scenes.frames;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.sections.Outlines;
import org.hingeworks.scenes.space.Scene;

/** Draws a member as a solid, with its section's centroid on the line between its nodes. */
final class Extrusion {
  private static final int STEEL = 0xc3d5e6;
  private static final int CONCRETE = 0xd9d4c9;

  /** Corners that stand out by less than this share of the section's size are left out. */
  private static final double DETAIL = 0.012;

  private static final Map<Section, List<Region>> SIMPLIFIED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Extrusion() {}

  /** Returns false for a section that has no shape. */
  static boolean add(
      Scene scene, Section section, Axes axes, Vector3 start, Vector3 end, Selectable item) {
    Function<PlanePoint, Vector3> across =
        point -> axes.y().times(point.y()).plus(axes.z().times(point.z()));
    for (Region region : SIMPLIFIED.computeIfAbsent(section, Extrusion::simplified)) {
      int colour = region.material().strength(true) == 0 ? CONCRETE : STEEL;
      List<Vector3> cap = Outlines.joined(region).corners().stream().map(across).toList();
      scene.face(cap.stream().map(start::plus).toList(), colour, axes.x().times(-1), item);
      scene.face(cap.stream().map(end::plus).toList(), colour, axes.x(), item);
      Polygon ring = region.boundary();
      double sense =
          Math.signum(
              IntStream.range(0, ring.corners().size())
                  .mapToDouble(i -> ring.corner(i).cross(ring.corner(i + 1)))
                  .sum());
      for (int i = 0; i < ring.corners().size(); i++) {
        Vector3 a = across.apply(ring.corner(i));
        Vector3 b = across.apply(ring.corner(i + 1));
        scene.face(
            List.of(start.plus(a), start.plus(b), end.plus(b), end.plus(a)),
            colour,
            b.minus(a).cross(axes.x()).unit().times(sense),
            item);
      }
    }
    return !section.regions().isEmpty();
  }

  private static List<Region> simplified(Section section) {
    UnaryOperator<Polygon> simplify =
        ring ->
            simplified(
                ring.moved(corner -> corner.minus(section.axes().centroid())),
                DETAIL * section.extent().size());
    return section.regions().stream()
        .map(
            region ->
                new Region(
                    simplify.apply(region.boundary()),
                    region.holes().stream().map(simplify).toList(),
                    region.material()))
        .toList();
  }

  /** Only the corners of curves go: those at which the outline turns by a small angle. */
  private static Polygon simplified(Polygon ring, double detail) {
    List<PlanePoint> kept = new ArrayList<>(List.of(ring.corner(0)));
    for (int i = 1; i < ring.corners().size(); i++) {
      PlanePoint before = ring.corner(i).minus(ring.corner(i - 1));
      PlanePoint after = ring.corner(i + 1).minus(ring.corner(i));
      PlanePoint reach = ring.corner(i).minus(kept.get(kept.size() - 1));
      boolean sharp = Math.abs(before.cross(after)) > 0.4 * before.length() * after.length();
      if (reach.length() > 0
          && (sharp || Math.abs(reach.cross(after)) > 2 * detail * after.length())) {
        kept.add(ring.corner(i));
      }
    }
    return kept.size() < 3 ? ring : new Polygon(kept);
  }
}
