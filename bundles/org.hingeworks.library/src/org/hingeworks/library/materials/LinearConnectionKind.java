package org.hingeworks.library.materials;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.connection.ConnectionLaw;

/** A connection with a compliance and no strength. */
public final class LinearConnectionKind extends ConnectionKind {
  @Override
  public String name() {
    return "linear";
  }

  @Override
  public String help() {
    return "Elastic springs under any of the end forces";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return with(STIFFNESS, COMPLIANCE);
  }

  @Override
  boolean bends(Arguments arguments) {
    return arguments.has(STIFFNESS) || arguments.has(COMPLIANCE);
  }

  @Override
  ConnectionLaw law(Arguments arguments, double compliance) {
    if (!bends(arguments) && (arguments.has(ABOUT) || SPRINGS.stream().noneMatch(arguments::has))) {
      throw arguments.refuse(STIFFNESS, "give its stiffness or its compliance.");
    }
    return new BilinearConnectionKind.Law(compliance, Double.POSITIVE_INFINITY, 0);
  }
}
