package org.hingeworks.mechanics.frame.guards;

import java.util.Optional;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;

/** Notices when an element carries more compression than it can follow between its ends. */
public final class BucklingGuard {
  private final double limit;
  private final String remedy;
  private double compression;

  /**
   * Makes the guard of an element. In a plane model only bending in the plane counts.
   *
   * @param share of the Euler load, up to which the element is accurate
   */
  public BucklingGuard(
      Section section, Axes axes, Vector3 planeNormal, double length, double share, String remedy) {
    SectionConstants constants = section.constants();
    boolean plane = planeNormal.length() > 0;
    double aboutY = Math.pow(axes.y().dot(planeNormal), 2);
    double inertia =
        plane
            ? aboutY * constants.inertiaY() + (1 - aboutY) * constants.inertiaZ()
            : Math.min(constants.inertiaY(), constants.inertiaZ());
    limit = share * Math.PI * Math.PI * section.material().modulus() * inertia / (length * length);
    this.remedy = remedy;
  }

  /** Makes the guard of something that cannot buckle. */
  public BucklingGuard() {
    limit = Double.POSITIVE_INFINITY;
    remedy = "";
  }

  public void observe(double axialForce) {
    compression = Math.max(compression, -axialForce);
  }

  public void transfer(StateStream stream) {
    compression = stream.transfer(compression);
  }

  public Optional<String> caution() {
    return compression > limit ? Optional.of(remedy) : Optional.empty();
  }
}
