package org.hingeworks.mechanics.contract;

import org.hingeworks.mechanics.connection.ConnectionLaw;
import org.hingeworks.mechanics.connection.ConnectionResponse;

/** What a beam relies on in a {@link ConnectionLaw}. */
public final class ConnectionContract {
  private ConnectionContract() {}

  /** Cycles the law up to a rotation, in series with a spring of the given compliance. */
  public static void check(ConnectionLaw law, double amplitude, double compliance) {
    double[] state = new double[law.stateSize()];
    double step = 1e-7 * amplitude;
    for (double share : Expect.path()) {
      double rotation = share * amplitude;
      double above = respond(law, rotation + step, compliance, state.clone()).moment();
      double below = respond(law, rotation - step, compliance, state.clone()).moment();
      ConnectionResponse trial = respond(law, rotation, compliance, state);
      Expect.near((above - below) / (2 * step), trial.tangent(), 1e-5 / compliance, "The tangent");
      double again = respond(law, rotation, compliance, state.clone()).moment();
      Expect.near(
          trial.moment(), again, 1e-9 * amplitude / compliance, "The moment after a commit");
    }
  }

  private static ConnectionResponse respond(
      ConnectionLaw law, double rotation, double compliance, double[] state) {
    ConnectionResponse response = new ConnectionResponse();
    law.respond(rotation, compliance, state, response);
    return response;
  }
}
