package org.hingeworks.mechanics.connection;

/**
 * The moment of a connection and its slope. One object is filled again and again.
 *
 * @deprecated Use {@link org.hingeworks.mechanics.hysteresis.LawResponse}.
 */
@Deprecated
public final class ConnectionResponse {
  private double moment;
  private double tangent;
  private boolean yielding;

  /** Sets the moment, and the slope of the connection and its series spring together. */
  public void set(double newMoment, double newTangent, boolean isYielding) {
    moment = newMoment;
    tangent = newTangent;
    yielding = isYielding;
  }

  public double moment() {
    return moment;
  }

  public double tangent() {
    return tangent;
  }

  public boolean isYielding() {
    return yielding;
  }
}
