package org.hingeworks.mechanics.contract;

import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.connection.ConnectionLaw;
import org.hingeworks.mechanics.hysteresis.Law;

/**
 * What a beam relies on in a {@link ConnectionLaw}.
 *
 * @deprecated Use {@link LawContract}.
 */
@Deprecated
public final class ConnectionContract {
  private ConnectionContract() {}

  /** Cycles the law up to a rotation, in series with a spring of the given compliance. */
  public static void check(ConnectionLaw law, double amplitude, double compliance) {
    Law both = new Connection(law, true, false).inSeries().apply(compliance);
    LawContract.check(both, amplitude, Math.min(1e300, 1e-5 / (compliance * both.stiffness())));
  }
}
