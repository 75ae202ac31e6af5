package org.hingeworks.mechanics.connection;

/**
 * The moment-rotation law of a connection. It is asked for the moment that it carries in series
 * with a given spring, so that rigid and free branches both have finite slopes.
 *
 * <p>A law is immutable. Its history is {@link #stateSize} numbers, zero at first.
 *
 * @deprecated Write a {@link org.hingeworks.mechanics.hysteresis.Law}, and register it as a {@code
 *     LawKind}.
 */
@Deprecated
public interface ConnectionLaw {
  /** A connection that carries nothing. */
  ConnectionLaw RELEASED =
      new ConnectionLaw() {
        @Override
        public int stateSize() {
          return 0;
        }

        @Override
        public void respond(
            double rotation, double seriesCompliance, double[] state, ConnectionResponse response) {
          response.set(0, 0, false);
        }
      };

  int stateSize();

  /**
   * Gives the response to a rotation, reached in one step from the state.
   *
   * @param rotation of the connection and the spring together
   * @param seriesCompliance of the spring; above 0
   * @param state a copy of the committed history, to be changed into the trial one
   */
  void respond(
      double rotation, double seriesCompliance, double[] state, ConnectionResponse response);
}
