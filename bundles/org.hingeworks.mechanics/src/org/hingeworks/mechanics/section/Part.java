package org.hingeworks.mechanics.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.material.Material;

/** A region as a builder takes it: with its cells, and its residual stress at each point. */
record Part(Region region, List<Polygon> cells, ToDoubleFunction<PlanePoint> residual) {
  /** Returns the part turned about the origin, cut to a convex window, and then shifted. */
  Part placed(double angle, Polygon window, PlanePoint shift) {
    UnaryOperator<Polygon> place =
        polygon -> polygon.moved(p -> p.turned(angle)).within(window).moved(p -> p.plus(shift));
    return new Part(
        new Region(
            place.apply(region.boundary()),
            region.holes().stream().map(place).toList(),
            region.material()),
        cells.stream().map(cell -> cell.moved(p -> p.turned(angle).plus(shift))).toList(),
        point -> residual.applyAsDouble(point.minus(shift).turned(-angle)));
  }

  /** Returns a fibre for each cell that holds some of the given pieces of the region. */
  List<Fibre> fibres(List<Polygon> pieces) {
    double whole = pieces.stream().mapToDouble(Polygon::area).sum();
    List<Extent> extents = pieces.stream().map(Polygon::extent).toList();
    List<Fibre> fibres = new ArrayList<>();
    for (Polygon cell : cells) {
      Extent reach = cell.extent();
      double area = 0;
      PlanePoint moment = PlanePoint.ORIGIN;
      for (int i = 0; i < pieces.size(); i++) {
        Polygon shared = extents.get(i).overlaps(reach) ? pieces.get(i).within(cell) : Polygon.of();
        if (shared.area() > 1e-13 * whole) {
          area += shared.area();
          moment = moment.plus(shared.centroid().times(shared.area()));
        }
      }
      if (area > 1e-9 * whole) {
        PlanePoint at = moment.times(1 / area);
        Material material = region.material();
        fibres.add(
            new Fibre(
                at.y(),
                at.z(),
                area,
                0,
                0,
                material,
                residual.applyAsDouble(at) / material.modulus()));
      }
    }
    if (Math.abs(fibres.stream().mapToDouble(Fibre::area).sum() - whole) > 1e-6 * whole) {
      throw new IllegalArgumentException("The cells of a fibre grid must cover their region once");
    }
    return balanced(fibres);
  }

  /** Returns the fibres without the plane of residual stress that carries its resultants. */
  private static List<Fibre> balanced(List<Fibre> fibres) {
    if (fibres.stream().allMatch(fibre -> fibre.initialStrain() == 0)) {
      return fibres;
    }
    Moments moments = new Moments(fibres);
    SectionAxes axes = moments.axes();
    double[] plane = moments.releaseStrains(fibres);
    return fibres.stream()
        .map(
            fibre ->
                fibre.withInitialStrain(
                    fibre
                        .movedTo(axes.toPrincipal(fibre.at()))
                        .strain(plane[0], plane[1], plane[2], 0)))
        .toList();
  }
}
