package org.hingeworks.library.links;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.hinges.LawHinge;
import org.hingeworks.mechanics.hysteresis.Law;

/** The shear hinge of DRAIN-3DX. */
public final class ShearHingeKind extends AbstractKind<Connection> {
  private static final Parameter<Law> LAW =
      Parameter.object("law", Category.LAW, Law.class, "The shear force against the slip");
  private static final Parameter<List<String>> ALONG =
      Parameter.choice(
              "along",
              "The member's axes along which the hinge slips; by default z alone",
              "y",
              "z")
          .optional()
          .list();

  public ShearHingeKind() {
    super(
        "shear",
        "A hinge that slips in shear, whatever the other forces (DRAIN type 08)",
        LAW,
        ALONG);
  }

  @Override
  public Connection create(Arguments arguments) {
    Law law = arguments.get(LAW);
    List<Action> axes =
        arguments.getOr(ALONG, List.of("z")).stream()
            .distinct()
            .map(axis -> axis.equals("y") ? Action.VY : Action.VZ)
            .toList();
    return new Connection(
        end -> axes.stream().map(axis -> new LawHinge(end.at(), axis, law, false)).toList(),
        Optional.empty());
  }
}
