package org.hingeworks.mechanics.section;

/**
 * The part of a reinforced concrete section that resists shear along one of its drawn axes.
 *
 * @param area the gross area, without flanges that stand out across the shear
 * @param height the size along the shear
 * @param effectiveDepth d, from a face to the farthest bars
 * @param tieForce Av fyt, the yield force of the legs of one tie along the shear; 0 without ties
 * @param tieSpacing s, along the member; infinite without ties
 */
public record ConcreteWeb(
    double area, double height, double effectiveDepth, double tieForce, double tieSpacing) {}
