package org.hingeworks.library.materials;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.connection.ConnectionLaw;
import org.hingeworks.mechanics.connection.ConnectionResponse;
import org.hingeworks.mechanics.laws.MultilinearLaw;

/** A connection given by points of its moment-rotation curve, such as those of a test. */
public final class MultilinearConnectionKind extends ConnectionKind {
  private static final Parameter<List<Double>> ROTATIONS =
      Parameter.angle("rotations", "At the corners of the curve").positive().list();
  private static final Parameter<List<Double>> MOMENTS =
      Parameter.quantity("moments", Dimension.MOMENT, "At the corners of the curve")
          .positive()
          .list();

  @Override
  public String name() {
    return "multilinear";
  }

  @Override
  public String help() {
    return "A curve of straight pieces, which cycles by Masing's rule; it yields at the first"
        + " corner";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return with(ROTATIONS, MOMENTS, HARDENING);
  }

  @Override
  ConnectionLaw law(Arguments arguments, double compliance) {
    return new Law(MultilinearLaw.of(arguments, ROTATIONS, MOMENTS, arguments.get(HARDENING)));
  }

  private record Law(MultilinearLaw curve) implements ConnectionLaw {
    @Override
    public int stateSize() {
      return curve.corners();
    }

    @Override
    public void respond(double rotation, double series, double[] state, ConnectionResponse out) {
      int passed = curve.passed(rotation, series, state, 0);
      out.set(
          curve.force(rotation, series, state, 0, true), curve.slope(passed, series), passed > 0);
    }
  }
}
