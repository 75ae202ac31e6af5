package org.hingeworks.mechanics.formulation;

import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.element.Axes;

/** Where one frame element lies in its member, and the stiffness of its elastic section. */
public interface ElementSite {
  /** Returns the element's place among the member's {@link #count} elements, from 0. */
  int index();

  /** Returns the number of elements in the member. */
  int count();

  /** Returns the length of the element. */
  double length();

  /** Returns the flexible length of the whole member. */
  double memberLength();

  /** Returns the share of the member's flexible length at which a share of the element lies. */
  double along(double at);

  /** Returns the length of the member's rigid zone at an end (0 or 1) of the element, or 0. */
  double rigidZone(int end);

  /** Returns the member's local axes. */
  Axes axes();

  /** Returns whether the axial force should act on the bending between the element's ends. */
  boolean isSecondOrder();

  /** Returns E A, G J, or the E I that goes with a moment or a shear. */
  double rigidity(Action action);

  /** Returns E Cw, or 0 if the member does not warp. */
  double warpingRigidity();

  /** Returns 12 E I / (G As L^2) for bending by a moment, or 0 if the member is rigid in shear. */
  double shearRatio(Action moment);

  /** Returns whether an end (0 or 1) of the element is also an end of the member. */
  default boolean isOuter(int end) {
    return index() == end * (count() - 1);
  }

  /** Returns the element's start (0) or end (1), whichever is nearer an end of the member. */
  default int outerEnd() {
    return 2 * index() < count() ? 0 : 1;
  }
}
