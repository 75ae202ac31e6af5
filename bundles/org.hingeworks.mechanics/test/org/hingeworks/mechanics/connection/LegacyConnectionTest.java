package org.hingeworks.mechanics.connection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.junit.jupiter.api.Test;

/** Connections of release 0.1.0 and laws stand in for each other. */
@SuppressWarnings("deprecation")
class LegacyConnectionTest {
  /** A rigid-plastic hinge of strength 1, whose history is its slip. */
  private static final ConnectionLaw FRICTION =
      new ConnectionLaw() {
        @Override
        public int stateSize() {
          return 1;
        }

        @Override
        public void respond(
            double rotation, double compliance, double[] state, ConnectionResponse out) {
          double trial = (rotation - state[0]) / compliance;
          double moment = Math.max(-1, Math.min(1, trial));
          state[0] = rotation - moment * compliance;
          out.set(moment, moment == trial ? 1 / compliance : 0, moment != trial);
        }
      };

  @Test
  void anOldLawKeepsItsHistoryOnlyWhenCommitted() {
    Connection connection = new Connection(FRICTION, true, false);
    Spring spring = new Spring(connection.inSeries().apply(2));
    spring.respond(50);
    assertEquals(1, spring.respond(5).force);
    spring.commit();
    assertEquals(0.5, spring.respond(4).force, 1e-12);
    assertTrue(connection.spring().isEmpty(), "A rigid connection is no spring");
  }

  @Test
  void aLawAnswersTheOldInterface() {
    Connection connection =
        new Connection(
            compliance -> Laws.bilinear(1 / compliance, 1, 0),
            true,
            false,
            Connection.Compliances.RIGID,
            EndHinges.NONE,
            Optional.empty());
    double[] state = new double[connection.law().stateSize()];
    ConnectionResponse response = new ConnectionResponse();
    connection.law().respond(5, 2, state, response);
    connection.law().respond(4, 2, state, response);
    assertEquals(0.5, response.moment(), 1e-12);
  }

  @Test
  void aReleaseStaysARelease() {
    Connection pin = new Connection(ConnectionLaw.RELEASED, true, true);
    assertTrue(pin.inSeries() == Connection.RELEASED && pin.law() == ConnectionLaw.RELEASED);
  }
}
