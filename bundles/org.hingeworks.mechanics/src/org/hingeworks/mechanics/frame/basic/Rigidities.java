package org.hingeworks.mechanics.frame.basic;

import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;

/**
 * The elastic stiffnesses of a beam's section, about its principal axes.
 *
 * @param bendingY E Iy
 * @param warping E Cw, or 0 for a beam that does not warp
 * @param shearFlexibilityY 1 / (G Ay), or 0 for a beam that is rigid in shear
 * @param wagner E times the integral of the square of what is left of r^2 beside its best plane
 * @param monosymmetryY the curvature about y that half a squared rate of twist adds. It is Wagner's
 *     constant plus the shear centre's offset, since the end rotations are measured from the chord
 *     of the centroids and moved to that of the shear centres to first order only
 */
public record Rigidities(
    double axial,
    double bendingY,
    double bendingZ,
    double torsion,
    double warping,
    double shearFlexibilityY,
    double shearFlexibilityZ,
    double wagner,
    double monosymmetryY,
    double monosymmetryZ) {
  /** Returns the rigidities of one of the members that make up a common column. */
  public Rigidities shared(int commonColumn) {
    return new Rigidities(
        axial / commonColumn,
        bendingY,
        bendingZ,
        torsion,
        warping,
        shearFlexibilityY,
        shearFlexibilityZ,
        wagner,
        monosymmetryY,
        monosymmetryZ);
  }

  public static Rigidities of(Section section, boolean warps, boolean shears) {
    SectionConstants c = section.constants();
    double e = section.material().modulus();
    double g = section.material().shearModulus();
    double polar = c.inertiaY() + c.inertiaZ();
    double planar =
        polar * polar / c.area()
            + Math.pow(c.skew().z(), 2) / c.inertiaY()
            + Math.pow(c.skew().y(), 2) / c.inertiaZ();
    return new Rigidities(
        e * c.area(),
        e * c.inertiaY(),
        e * c.inertiaZ(),
        g * c.torsion(),
        warps && section.warps() ? e * c.warping() : 0,
        shears ? 1 / (g * c.shearAreaY()) : 0,
        shears ? 1 / (g * c.shearAreaZ()) : 0,
        e * Math.max(0, c.fourthMoment() - planar),
        c.skew().z() / c.inertiaY() - c.shearCentre().z(),
        c.shearCentre().y() - c.skew().y() / c.inertiaZ());
  }
}
