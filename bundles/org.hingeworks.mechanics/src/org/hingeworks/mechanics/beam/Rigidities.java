package org.hingeworks.mechanics.beam;

import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;

/**
 * The elastic stiffnesses of a beam's section.
 *
 * @param bendingY E Iy
 * @param warping E Cw, or 0 for a beam that does not warp
 * @param shearFlexibilityY 1 / (G Ay), or 0 for a beam that is rigid in shear
 * @param wagner E (integral of r^4 - Ip^2 / A)
 */
record Rigidities(
    double axial,
    double bendingY,
    double bendingZ,
    double torsion,
    double warping,
    double shearFlexibilityY,
    double shearFlexibilityZ,
    double wagner) {

  static Rigidities of(Section section, boolean warps, boolean shears) {
    SectionConstants c = section.constants();
    double e = section.material().modulus();
    double g = section.material().shearModulus();
    double polar = c.inertiaY() + c.inertiaZ();
    return new Rigidities(
        e * c.area(),
        e * c.inertiaY(),
        e * c.inertiaZ(),
        g * c.torsion(),
        warps ? e * c.warping() : 0,
        shears ? 1 / (g * c.shearAreaY()) : 0,
        shears ? 1 / (g * c.shearAreaZ()) : 0,
        e * Math.max(0, c.fourthMoment() - polar * polar / c.area()));
  }
}
