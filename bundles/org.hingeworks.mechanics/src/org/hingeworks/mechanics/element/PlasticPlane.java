package org.hingeworks.mechanics.element;

/**
 * The plastic elongation and rotations of an element, from the plastic strains of its fibres: those
 * of the plane that fits the strains best, by least squares over the fibres' volume.
 */
public final class PlasticPlane {
  private double volume;
  private double lengthening;

  /** For the rotations about y and z: the sums of a fibre's arm a, of a a, and of a times that. */
  private final double[][] sums = new double[2][3];

  /**
   * Adds a fibre.
   *
   * @param plastic its plastic strain times the element's length
   */
  public void add(double fibreVolume, double y, double z, double plastic) {
    volume += fibreVolume;
    lengthening += fibreVolume * plastic;
    for (int axis = 0; axis < 2; axis++) {
      double arm = axis == 0 ? z : -y;
      sums[axis][0] += fibreVolume * arm;
      sums[axis][1] += fibreVolume * arm * arm;
      sums[axis][2] += fibreVolume * arm * plastic;
    }
  }

  /** Returns the elongation at the centroid (0), or the rotation about y (1) or z (2). */
  public double component(int component) {
    if (volume == 0) {
      return 0;
    }
    if (component == 0) {
      return (lengthening - component(1) * sums[0][0] - component(2) * sums[1][0]) / volume;
    }
    double[] own = sums[component - 1];
    double spread = own[1] - own[0] * own[0] / volume;
    return spread > 1e-9 * own[1] ? (own[2] - own[0] * lengthening / volume) / spread : 0;
  }
}
