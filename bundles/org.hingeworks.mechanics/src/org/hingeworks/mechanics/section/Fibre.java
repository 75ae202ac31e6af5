package org.hingeworks.mechanics.section;

import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.material.Material;

/**
 * A small part of a section, in the axes in which the section is drawn. A section uses warping or
 * the shear arm, not both.
 *
 * @param shearArm the shear strain for a unit rate of twist (Shugyo 2001, Eq. 9)
 * @param initialStrain what residual stress or prestress puts in while the section is unstrained
 */
public record Fibre(
    double y,
    double z,
    double area,
    double warping,
    double shearArm,
    Material material,
    double initialStrain) {
  public PlanePoint at() {
    return new PlanePoint(y, z);
  }

  /** Returns the normal strain, from the strain at the origin and the three curvatures. */
  public double strain(double axial, double aboutY, double aboutZ, double warpingCurvature) {
    return initialStrain + axial + z * aboutY - y * aboutZ + warping * warpingCurvature;
  }

  Fibre movedTo(PlanePoint at) {
    return new Fibre(at.y(), at.z(), area, warping, shearArm, material, initialStrain);
  }

  Fibre withArea(double newArea) {
    return new Fibre(y, z, newArea, warping, shearArm, material, initialStrain);
  }

  Fibre withInitialStrain(double strain) {
    return new Fibre(y, z, area, warping, shearArm, material, strain);
  }

  Fibre withArms(double newWarping, double newShearArm) {
    return new Fibre(y, z, area, newWarping, newShearArm, material, initialStrain);
  }
}
