package org.hingeworks.mechanics.material;

import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.section.Section;

/**
 * A material whose law and thermal strain follow its temperature. A fibre keeps that in its state.
 * Rises count from 20 degrees.
 */
public interface HeatedMaterial extends Material {
  /** Sets the temperature of one fibre, for all later trials and commits. */
  void heat(double rise, double[] state, int at);

  /** Returns the modulus as a share of the cold one. */
  double modulusShare(double rise);

  /** Returns the rise at which its data end. */
  double greatestRise();

  /** Returns whether a section has fibres, and all of them follow temperature. */
  static boolean fills(Section section) {
    return !section.fibres().isEmpty()
        && section.fibres().stream().allMatch(fibre -> fibre.material() instanceof HeatedMaterial);
  }

  /** Returns whether some fibre of a section is hotter than its material's data reach. */
  static boolean isExceeded(Section section, Heat heat) {
    return section.fibres().stream()
        .anyMatch(
            fibre -> {
              PlanePoint at = fibre.at().minus(section.axes().centroid());
              return fibre.material() instanceof HeatedMaterial own
                  && heat.at(at.y(), at.z()) > own.greatestRise() + 1e-6;
            });
  }
}
