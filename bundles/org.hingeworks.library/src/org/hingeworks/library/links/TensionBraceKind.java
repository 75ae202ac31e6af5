package org.hingeworks.library.links;

import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.mechanics.element.MemberDesign;

/** The tension brace of the FPHM manual, as we read its lost Figure 11-1. */
public final class TensionBraceKind extends AbstractKind<MemberDesign> {
  public TensionBraceKind() {
    super(
        "tension",
        "A bar that goes slack in compression, and keeps its plastic elongation",
        BarMembers.PARAMETERS);
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    return BarMembers.of(arguments, BarMembers.Compression.SLACK, 1);
  }
}
