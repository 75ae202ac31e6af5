package org.hingeworks.domain;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;

/**
 * Declares what a pushover takes. The real kinds of analysis belong to the solver, which needs this
 * bundle.
 */
public final class PushKind implements Kind<Object> {
  @Override
  public String name() {
    return "pushover";
  }

  @Override
  public String help() {
    return "Pushes a node";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        Parameter.name("apply", Category.LOAD, "The loads").list(),
        Parameter.freedom("control", "The node that is pushed"),
        Parameter.movement("to", "The targets").list());
  }

  @Override
  public Object create(Arguments arguments) {
    return arguments;
  }
}
