package org.hingeworks.mechanics.hinges;

import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.SeriesHinge;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.hysteresis.Spring;

/** A hinge under one force, which follows a law. */
public final class LawHinge extends SeriesHinge {
  private final Spring spring;

  /** Makes a hinge, which is rigid at first if the law's first slope is the beam's own. */
  public LawHinge(double at, Action action, Law law, boolean rigid) {
    super(at, new Action[] {action}, new double[] {rigid ? 1 / law.stiffness() : 0});
    spring = new Spring(law);
  }

  @Override
  public void respond(double[] t, int from) {
    LawResponse response = spring.respond(t[from]);
    force[0] = response.force;
    tangent[0] = response.tangent;
  }

  @Override
  public void commit() {
    spring.commit();
  }

  @Override
  public void transfer(StateStream stream) {
    spring.transfer(stream);
  }

  @Override
  public double yieldedShare() {
    return spring.yieldedShare();
  }

  @Override
  public double storedEnergy() {
    return spring.response.stored - compliance[0] * force[0] * force[0] / 2;
  }
}
