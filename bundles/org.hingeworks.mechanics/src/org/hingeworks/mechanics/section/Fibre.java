package org.hingeworks.mechanics.section;

import org.hingeworks.mechanics.material.Material;

/**
 * A small part of a section. Its strain is e0 + z ky - y kz + warping * kw, and its shear strain is
 * shearArm times the rate of twist (Shugyo 2001, Eq. 9). A section uses warping or the shear arm,
 * not both.
 */
public record Fibre(
    double y, double z, double area, double warping, double shearArm, Material material) {}
