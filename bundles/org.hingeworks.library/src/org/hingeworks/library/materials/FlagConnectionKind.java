package org.hingeworks.library.materials;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.connection.ConnectionLaw;
import org.hingeworks.mechanics.connection.ConnectionResponse;

/** The double-flag connection of the FPHM manual, as we read its lost Figure 10. */
public final class FlagConnectionKind extends ConnectionKind {
  private static final Parameter<Double> RECENTRING =
      Parameter.quantity("recentring", Dimension.MOMENT, "The moment at which the slip closes")
          .notNegative()
          .orElse(0.0);

  @Override
  public String name() {
    return "flag";
  }

  @Override
  public String help() {
    return "Slips at its strength, and slips back on unloading, like an exposed column base";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return with(STIFFNESS, COMPLIANCE, STRENGTH, RECENTRING, HARDENING);
  }

  @Override
  ConnectionLaw law(Arguments arguments, double compliance) {
    if (arguments.get(RECENTRING) > arguments.get(STRENGTH)) {
      throw arguments.refuse(RECENTRING, "the recentring moment must not exceed the strength.");
    }
    return new Law(
        compliance,
        arguments.get(STRENGTH),
        arguments.get(RECENTRING),
        slipStiffness(arguments, compliance));
  }

  /** The state is the slip p. It opens at strength + h p and closes at recentring + h p. */
  private record Law(double compliance, double strength, double recentring, double hardening)
      implements ConnectionLaw {
    @Override
    public int stateSize() {
      return 1;
    }

    @Override
    public void respond(double rotation, double series, double[] state, ConnectionResponse out) {
      double k = 1 / (compliance + series);
      // Slip has the sign of the rotation, so any slip on the other side has closed.
      double side = Math.signum(rotation);
      double held = Math.max(0, side * state[0]);
      double least = (k * side * rotation - strength) / (k + hardening);
      double most = Math.max(0, (k * side * rotation - recentring) / (k + hardening));
      double slip = Math.min(Math.max(held, least), most);
      boolean slips = slip > 0 && Math.abs(slip - held) > 1e-13 * Math.abs(rotation);
      state[0] = side * slip;
      out.set(k * (rotation - state[0]), slips ? k * hardening / (k + hardening) : k, slips);
    }
  }
}
