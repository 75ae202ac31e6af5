package org.hingeworks.mechanics.formulation;

import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.SeriesHinge;

/** One element of a member, while its hinges are put in. */
public interface HingeSite extends ElementSite {

  /** Returns a compliance for the notional spring of a rigid hinge: well below the element's. */
  double compliance(Action action);

  /** Adds a hinge, and returns the index of its first entry in the vectors of all hinges. */
  int add(SeriesHinge hinge);

  void add(BackForce force);

  /** Adds a hinge that never acts, but draws a caution if span loads would make it yield. */
  void watch(SeriesHinge hinge);
}
