package org.hingeworks.mechanics.connection;

import java.util.List;
import java.util.Optional;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;

/**
 * A hinge in series with a beam, which deforms by w under some of the forces s on its section.
 *
 * <p>It is driven by t = w + c s, the deformation of itself and a notional spring together. That is
 * finite on rigid and on free branches alike. A hinge that is never rigid may take c = 0.
 */
public abstract class SeriesHinge {
  /** The hinge's place along the element, from 0 to 1. */
  public final double at;

  /** The forces under which the hinge deforms. All other arrays follow their order. */
  public final Action[] actions;

  /** The spring's c for each action. */
  public final double[] compliance;

  /** The trial forces, which {@link #respond} writes and the beam reads. */
  public final double[] force;

  /** The derivatives of the forces by t, in rows. */
  public final double[] tangent;

  protected SeriesHinge(double at, Action[] actions, double[] compliance) {
    this.at = at;
    this.actions = actions;
    this.compliance = compliance;
    force = new double[actions.length];
    tangent = new double[actions.length * actions.length];
  }

  /**
   * Sets the forces and the tangent for the values of t from an index on, from the committed state.
   */
  public abstract void respond(double[] t, int from);

  /** Makes the last response the committed one. The forces and the tangent stay. */
  public abstract void commit();

  /** Saves or restores the committed state. */
  public abstract void transfer(StateStream stream);

  /** Returns the share of the hinge that has ever yielded. */
  public abstract double yieldedShare();

  /**
   * Returns why the hinge's results so far may be unsafe, with the remedy, if there is a reason.
   */
  public Optional<String> caution() {
    return Optional.empty();
  }

  /** Returns the results that the hinge names itself. */
  public List<Readout> readouts() {
    return List.of();
  }

  /** Returns the energy that the hinge would give back, without the spring's. */
  public double storedEnergy() {
    return 0;
  }
}
