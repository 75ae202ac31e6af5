package org.hingeworks.mechanics.hinges;

import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.SeriesHinge;

/** One element of a member, while its hinges are put in. */
public interface ElementSite {
  double length();

  /** Returns the flexible length of the whole member. */
  double memberLength();

  /** Returns the share of that at which a share of this element lies. */
  double along(double at);

  /** Returns whether an end (0 or 1) of the element is also an end of the member. */
  boolean isOuter(int end);

  /** Returns EA, GJ or EI. */
  double rigidity(Action action);

  /** Returns 12 E I / (G As L^2) for bending by a moment, or 0 if it is rigid in shear. */
  double shearRatio(Action moment);

  /** Returns a compliance for the notional spring of a rigid hinge: well below the element's. */
  double compliance(Action action);

  /** Adds a hinge, and returns the index of its first entry in the vectors of all hinges. */
  int add(SeriesHinge hinge);

  void add(BackForce force);

  /** Adds a hinge that never acts, but draws a caution if span loads would make it yield. */
  void watch(SeriesHinge hinge);
}
