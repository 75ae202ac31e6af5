package org.hingeworks.library.materials;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.laws.YieldingLaw;

/** A spring that never yields. */
public final class LinearLawKind implements Kind<Law> {
  private static final Parameter<Double> STIFFNESS =
      Parameter.quantity("stiffness", Dimension.LINE_LOAD, "Force per displacement").positive();

  @Override
  public String name() {
    return "linear";
  }

  @Override
  public String help() {
    return "Elastic at any displacement";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STIFFNESS);
  }

  @Override
  public Law create(Arguments arguments) {
    return YieldingLaw.linear(arguments.get(STIFFNESS));
  }
}
