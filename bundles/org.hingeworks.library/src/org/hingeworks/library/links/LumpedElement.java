package org.hingeworks.library.links;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Hinge;

/** An element with one place at which it yields and reports, and no loads between its nodes. */
public abstract class LumpedElement
    implements FiniteElement,
        Hinge,
        Capability.Stations,
        Capability.Linearisation,
        Capability.Energy,
        Capability.Yielding,
        Capability.Reporting {
  /** A subclass fills this when it is made. */
  public final List<Freedom> freedoms = new ArrayList<>();

  private final double distance;

  /** Makes an element whose one station is at a distance along the member. */
  public LumpedElement(double distance) {
    this.distance = distance;
  }

  @Override
  public final List<Freedom> freedoms() {
    return freedoms;
  }

  @Override
  public final void revert() {
    // An update leaves nothing behind that the next one uses.
  }

  @Override
  public final double distance() {
    return distance;
  }

  @Override
  public final double[] stations() {
    return new double[] {distance};
  }

  @Override
  public final String place() {
    return "span";
  }

  @Override
  public final List<Hinge> hinges() {
    return List.of(this);
  }
}
