package org.hingeworks.mechanics.section;

import java.util.function.ToDoubleFunction;
import org.hingeworks.core.geometry.PlanePoint;

/**
 * How a section twists and shears, where formulas are known. Points are in the drawn axes.
 *
 * @param warpingFunction about the shear centre
 * @param shearArm the shear strain for a unit rate of twist, in fibres that yield under it
 */
public record Torsion(
    double constant,
    double warping,
    double shearAreaY,
    double shearAreaZ,
    PlanePoint shearCentre,
    ToDoubleFunction<PlanePoint> warpingFunction,
    ToDoubleFunction<PlanePoint> shearArm) {
  /** Returns the torsion of a doubly symmetric tube or solid, whose warping is neglected. */
  public static Torsion plane(
      double constant,
      double shearAreaY,
      double shearAreaZ,
      ToDoubleFunction<PlanePoint> shearArm) {
    return new Torsion(
        constant, 0, shearAreaY, shearAreaZ, PlanePoint.ORIGIN, point -> 0, shearArm);
  }
}
