package org.hingeworks.library.links;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.LinkType;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.library.materials.GapKind;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.Laws;

/** The U-bar restraint of ANSR-III. With its anchor on the far side, it is a pad that lifts off. */
public final class UbarKind extends AbstractKind<MemberDesign> implements LinkType.Declared {
  private static final GapKind GAP = new GapKind();

  public UbarKind() {
    super(
        "ubar",
        "A link with a gap law in tension, as in ANSR-III; only tangent damping acts on it",
        allParameters());
  }

  private static List<Parameter<?>> allParameters() {
    List<Parameter<?>> all = new ArrayList<>(GAP.parameters().subList(0, 3));
    all.addAll(List.of(LinkMembers.SLIDE, Geometry.PARAMETER));
    return all;
  }

  @Override
  public LinkType linkType() {
    return LinkType.GAP;
  }

  /**
   * The U-bar has no stiffness at rest, since constant damping would go on acting across the gap.
   */
  @Override
  public MemberDesign create(Arguments arguments) {
    BarShape shape = LinkMembers.shape(arguments);
    Law law = GAP.create(arguments);
    return LinkMembers.of(
        shape,
        () -> BarSpring.ofLink(law, shape.length()),
        () -> BarSpring.ofLink(Laws.linear(0), shape.length()),
        MemberDesign.Symbol.GAP);
  }
}
