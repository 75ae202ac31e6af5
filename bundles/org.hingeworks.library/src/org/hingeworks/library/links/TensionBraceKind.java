package org.hingeworks.library.links;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.element.MemberDesign;

/** The tension brace of the FPHM manual, as we read its lost Figure 11-1. */
public final class TensionBraceKind implements Kind<MemberDesign> {
  @Override
  public String name() {
    return "tension";
  }

  @Override
  public String help() {
    return "A bar that goes slack in compression, and keeps its plastic elongation";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return BarMembers.PARAMETERS;
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    return BarMembers.of(arguments, BarMembers.Compression.SLACK, 1);
  }
}
