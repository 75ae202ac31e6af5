package org.hingeworks.mechanics.section;

import org.hingeworks.core.geometry.PlanePoint;

/**
 * The elastic constants of a section, about its principal axes. Each material counts by its modulus
 * over that of {@link Section#material}.
 *
 * @param inertiaY the integral of z^2, for bending about y
 * @param inertiaZ the integral of y^2
 * @param torsion St Venant's constant J
 * @param warping the warping constant Cw
 * @param shearAreaY for shear along y; 0 if not known
 * @param fourthMoment the integral of r^4, for the Wagner term; 0 if not known
 * @param shearCentre from the centroid
 * @param skew the integrals of y r^2 and of z r^2, which vanish in a doubly symmetric section
 */
public record SectionConstants(
    double area,
    double inertiaY,
    double inertiaZ,
    double torsion,
    double warping,
    double shearAreaY,
    double shearAreaZ,
    double fourthMoment,
    PlanePoint shearCentre,
    PlanePoint skew) {}
