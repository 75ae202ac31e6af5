package org.hingeworks.library.materials;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.connection.ConnectionLaw;
import org.hingeworks.mechanics.connection.ConnectionResponse;

/** A connection that yields, with kinematic hardening. */
public final class BilinearConnectionKind extends ConnectionKind {
  @Override
  public String name() {
    return "bilinear";
  }

  @Override
  public String help() {
    return "Rigid or elastic up to its strength, with full loops";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return with(STIFFNESS, COMPLIANCE, STRENGTH, HARDENING);
  }

  @Override
  ConnectionLaw law(Arguments arguments, double compliance) {
    return new Law(compliance, arguments.get(STRENGTH), slipStiffness(arguments, compliance));
  }

  /** The state is the slip p. The moment stays within the strength of hardening * p. */
  record Law(double compliance, double strength, double hardening) implements ConnectionLaw {
    @Override
    public int stateSize() {
      return 1;
    }

    @Override
    public void respond(double rotation, double series, double[] state, ConnectionResponse out) {
      double k = 1 / (compliance + series);
      double offCentre = k * (rotation - state[0]) - hardening * state[0];
      double excess = Math.abs(offCentre) - strength;
      boolean slips = excess > 1e-12 * strength;
      if (slips) {
        state[0] += Math.copySign(excess, offCentre) / (k + hardening);
      }
      out.set(k * (rotation - state[0]), slips ? k * hardening / (k + hardening) : k, slips);
    }
  }
}
