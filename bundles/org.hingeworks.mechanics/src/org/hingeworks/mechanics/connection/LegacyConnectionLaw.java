package org.hingeworks.mechanics.connection;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/** A {@link ConnectionLaw} with its spring in series as a {@link Law}, and the way back. */
@Deprecated
record LegacyConnectionLaw(ConnectionLaw law, double compliance, double stiffness) implements Law {
  static DoubleFunction<Law> inSeries(ConnectionLaw law) {
    return law == ConnectionLaw.RELEASED
        ? Connection.RELEASED
        : compliance -> with(law, compliance);
  }

  static Optional<Law> alone(ConnectionLaw law) {
    return Optional.of(with(law, 0))
        .filter(own -> own.stiffness() > 0 && Double.isFinite(own.stiffness()));
  }

  private static Law with(ConnectionLaw law, double compliance) {
    ConnectionResponse first = new ConnectionResponse();
    law.respond(1e-12, compliance, new double[law.stateSize()], first);
    return new LegacyConnectionLaw(
        law, compliance, first.isYielding() ? 1 / compliance : first.tangent());
  }

  static ConnectionLaw of(DoubleFunction<Law> inSeries) {
    return inSeries == Connection.RELEASED
        ? ConnectionLaw.RELEASED
        : new ConnectionLaw() {
          @Override
          public int stateSize() {
            return inSeries.apply(1).stateSize();
          }

          @Override
          public void respond(
              double rotation, double compliance, double[] state, ConnectionResponse out) {
            LawResponse own = new LawResponse();
            inSeries.apply(compliance).follow(rotation, state, 0, true, own);
            out.set(own.force, own.tangent, own.yielding);
          }
        };
  }

  @Override
  public int stateSize() {
    return law.stateSize();
  }

  @Override
  public void follow(double rotation, double[] state, int at, boolean commits, LawResponse out) {
    double[] trial = Arrays.copyOfRange(state, at, at + stateSize());
    ConnectionResponse own = new ConnectionResponse();
    law.respond(rotation, compliance, trial, own);
    out.force = own.moment();
    out.tangent = own.tangent();
    out.complete(rotation, stiffness > 0 ? 1 / stiffness : 0, own.isYielding());
    if (commits) {
      System.arraycopy(trial, 0, state, at, trial.length);
    }
  }
}
