package org.hingeworks.mechanics.section;

/**
 * The geometric constants of a section.
 *
 * @param inertiaY the integral of z^2, for bending about y
 * @param inertiaZ the integral of y^2
 * @param torsion St Venant's constant J
 * @param warping the warping constant Cw; 0 where warping is neglected
 * @param shearAreaY for shear along y; 0 if not known
 * @param fourthMoment the integral of (y^2 + z^2)^2, for the Wagner term; 0 if not known
 */
public record SectionConstants(
    double area,
    double inertiaY,
    double inertiaZ,
    double torsion,
    double warping,
    double shearAreaY,
    double shearAreaZ,
    double fourthMoment) {}
