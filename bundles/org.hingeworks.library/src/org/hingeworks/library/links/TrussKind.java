package org.hingeworks.library.links;

import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.element.MemberDesign;

/** A pin-ended bar. */
public final class TrussKind implements Kind<MemberDesign> {
  @Override
  public String name() {
    return "truss";
  }

  @Override
  public String help() {
    return "A bar that carries axial force only, and yields but does not buckle";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.concat(BarMembers.PARAMETERS.stream(), Stream.of(BarMembers.STRAIN)).toList();
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    return BarMembers.of(arguments, BarMembers.Compression.UNBRACED, 1);
  }
}
