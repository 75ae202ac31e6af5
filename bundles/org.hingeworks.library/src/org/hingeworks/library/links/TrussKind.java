package org.hingeworks.library.links;

import java.util.stream.Stream;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.mechanics.element.MemberDesign;

/** A pin-ended bar. */
public final class TrussKind extends AbstractKind<MemberDesign> {
  public TrussKind() {
    super(
        "truss",
        "A bar that carries axial force only, and yields but does not buckle",
        Stream.concat(BarMembers.PARAMETERS.stream(), Stream.of(BarMembers.STRAIN)).toList());
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    return BarMembers.of(arguments, BarMembers.Compression.UNBRACED, 1);
  }
}
