package org.hingeworks.library.links;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.MemberDesign;

/** The steel damper, or buckling-restrained brace. */
public final class RestrainedBraceKind implements Kind<MemberDesign> {
  private static final Parameter<Double> CORE =
      Parameter.quantity(
              "core", Dimension.NONE, "Share of the length that has the section; the rest is rigid")
          .between(0.05, 1)
          .orElse(1.0);

  @Override
  public String name() {
    return "brb";
  }

  @Override
  public String help() {
    return "A steel damper or buckling-restrained brace, which yields alike both ways";
  }

  @Override
  public List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(BarMembers.PARAMETERS);
    all.add(1, CORE);
    return all;
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    return BarMembers.of(arguments, BarMembers.Compression.RESTRAINED, arguments.get(CORE));
  }
}
