package org.hingeworks.library.links;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.MemberDesign;

/** The steel damper, or buckling-restrained brace. */
public final class RestrainedBraceKind extends AbstractKind<MemberDesign> {
  private static final Parameter<Double> CORE =
      Parameter.quantity(
              "core", Dimension.NONE, "Share of the length that has the section; the rest is rigid")
          .between(0.05, 1)
          .orElse(1.0);

  public RestrainedBraceKind() {
    super(
        "brb",
        "A steel damper or buckling-restrained brace, which yields alike both ways",
        allParameters());
  }

  private static List<Parameter<?>> allParameters() {
    List<Parameter<?>> all = new ArrayList<>(BarMembers.PARAMETERS);
    all.add(1, CORE);
    return all;
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    return BarMembers.of(arguments, BarMembers.Compression.RESTRAINED, arguments.get(CORE));
  }
}
