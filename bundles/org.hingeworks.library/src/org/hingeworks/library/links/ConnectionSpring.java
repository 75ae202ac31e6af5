package org.hingeworks.library.links;

import org.hingeworks.mechanics.connection.ConnectionLaw;
import org.hingeworks.mechanics.connection.ConnectionResponse;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The law of a beam's connection, with nothing in series. It has work arrays, and so serves one
 * spring.
 */
final class ConnectionSpring implements Law {
  private final ConnectionLaw law;
  private final double[] trial;
  private final ConnectionResponse response = new ConnectionResponse();
  private final double stiffness;

  ConnectionSpring(ConnectionLaw law) {
    this.law = law;
    trial = new double[law.stateSize()];
    law.respond(1e-12, 0, trial, response);
    stiffness = response.isYielding() ? Double.POSITIVE_INFINITY : response.tangent();
  }

  /** It is not finite if the connection is rigid at first. */
  @Override
  public double stiffness() {
    return stiffness;
  }

  @Override
  public int stateSize() {
    return trial.length;
  }

  @Override
  public void follow(double rotation, double[] state, int at, boolean commits, LawResponse out) {
    System.arraycopy(state, at, trial, 0, trial.length);
    law.respond(rotation, 0, trial, response);
    double moment = response.moment();
    out.set(
        moment,
        response.tangent(),
        moment * moment / (2 * stiffness),
        rotation - moment / stiffness,
        response.isYielding());
    if (commits) {
      Vectors.copy(trial, state, at);
    }
  }
}
