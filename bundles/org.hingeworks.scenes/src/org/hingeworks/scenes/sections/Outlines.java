package org.hingeworks.scenes.sections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.section.Bar;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.Section;

/** Shapes to fill for the parts of a section. */
public final class Outlines {
  private static final int NEIGHBOURS = 40;

  private Outlines() {}

  /** A fibre, by its index, and the area that is nearer to it than to any other. */
  record Cell(int fibre, Polygon shape) {}

  /**
   * Returns a region as one outline, whose holes run against its boundary, so that no rule of
   * filling fills them.
   */
  public static Polygon joined(Region region) {
    List<PlanePoint> corners = new ArrayList<>();
    for (Polygon ring : region.rings()) {
      List<PlanePoint> loop = new ArrayList<>(ring.corners());
      loop.add(ring.corner(0));
      if (ring != region.boundary()
          && isAnticlockwise(ring) == isAnticlockwise(region.boundary())) {
        Collections.reverse(loop);
      }
      corners.addAll(loop);
      corners.add(region.boundary().corner(0));
    }
    return new Polygon(corners);
  }

  /** The shoelace sum is twice the area, with the sign of the way round. */
  private static boolean isAnticlockwise(Polygon ring) {
    return IntStream.range(0, ring.corners().size())
            .mapToDouble(i -> ring.corner(i).cross(ring.corner(i + 1)))
            .sum()
        > 0;
  }

  /** Returns the cells in the order of drawing: regions, then bars. */
  static List<Cell> cells(Section section) {
    List<Fibre> fibres = section.fibres();
    List<Cell> cells = new ArrayList<>();
    List<Cell> bars = new ArrayList<>();
    List<Integer> plates = new ArrayList<>();
    for (int f = 0; f < fibres.size(); f++) {
      Fibre fibre = fibres.get(f);
      Optional<Bar> bar =
          section.bars().stream()
              .filter(each -> each.at().equals(fibre.at()) && each.material() == fibre.material())
              .findFirst();
      if (bar.isPresent()) {
        bars.add(new Cell(f, Polygon.circle(bar.get().diameter()).moved(fibre.at()::plus)));
      } else {
        plates.add(f);
      }
    }
    for (Region region : section.regions()) {
      List<Integer> own =
          plates.stream().filter(f -> fibres.get(f).material() == region.material()).toList();
      Polygon whole = joined(region);
      for (int f : own) {
        cells.add(
            new Cell(
                f,
                nearest(
                    whole,
                    fibres.get(f).at(),
                    own.stream().map(other -> fibres.get(other).at()).toList(),
                    4 * section.extent().size())));
      }
    }
    cells.removeIf(cell -> cell.shape.corners().size() < 3);
    cells.addAll(bars);
    return cells;
  }

  private static Polygon nearest(
      Polygon whole, PlanePoint centre, List<PlanePoint> others, double far) {
    Polygon cell = Polygon.rectangle(far, far).moved(centre::plus);
    for (PlanePoint gap :
        others.stream()
            .map(other -> other.minus(centre))
            .filter(gap -> gap.length() > 0)
            .sorted(Comparator.comparingDouble(PlanePoint::length))
            .limit(NEIGHBOURS)
            .toList()) {
      double angle = Math.atan2(gap.z(), gap.y());
      cell =
          cell.within(
              Polygon.rectangle(-far, gap.length() / 2, -far, far)
                  .moved(corner -> corner.turned(angle).plus(centre)));
    }
    // Where many cells meet, as at the centre of a pipe, rounding leaves edges without a direction.
    List<PlanePoint> corners = new ArrayList<>();
    for (int i = 0; i < cell.corners().size(); i++) {
      if (cell.corner(i + 1).minus(cell.corner(i)).length() > 1e-9 * far) {
        corners.add(cell.corner(i));
      }
    }
    return corners.size() < 3 ? new Polygon(corners) : whole.within(new Polygon(corners));
  }
}
