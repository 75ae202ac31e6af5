package org.hingeworks.library.links;

import java.util.function.Supplier;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.LinkType;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.frame.member.Role;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.mechanics.hysteresis.Law;

/** A bar with a law of force and elongation, such as the link of DRAIN-3DX. */
public final class LinkKind extends AbstractKind<MemberDesign> implements LinkType.Declared {
  private static final Parameter<Law> LAW =
      Parameter.object("law", Category.LAW, Law.class, "Its force against its elongation");

  public LinkKind() {
    super(
        "link",
        "A bar that follows a law. With a gap law it is a cable or a bumper (DRAIN type 09)",
        LAW,
        LinkMembers.SLIDE,
        Geometry.PARAMETER,
        Role.OF_JOINTS);
  }

  @Override
  public LinkType linkType() {
    return LinkType.SPRING;
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    BarShape shape = LinkMembers.shape(arguments);
    Law law = arguments.get(LAW);
    Supplier<BarSpring> bar = () -> BarSpring.ofLink(law, shape.length());
    return Role.of(
        arguments.get(Role.OF_JOINTS), LinkMembers.of(shape, bar, bar, MemberDesign.Symbol.SPRING));
  }
}
