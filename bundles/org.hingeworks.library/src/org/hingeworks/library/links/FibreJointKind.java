package org.hingeworks.library.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.hinges.FibreJoint;
import org.hingeworks.mechanics.hysteresis.Law;

/** The connection hinge of DRAIN-3DX. */
public final class FibreJointKind extends AbstractKind<Connection> {
  private static final Parameter<List<PlanePoint>> POINTS =
      Parameter.point("points", "Where the springs lie, from the member's axis").list();
  private static final Parameter<Law> LAW =
      Parameter.object(
          "law",
          Category.LAW,
          Law.class,
          "The force of each against its extension: a stress times its area");
  private static final Parameter<List<Arguments>> SPRINGS =
      Parameter.phrase(
              "springs", "Some springs along the member, with one law", List.of(POINTS, LAW))
          .list();

  public FibreJointKind() {
    super(
        "fibres",
        "A joint of springs that couple N, My and Mz, such as bars that pull out (pinching)"
            + " and a face that bears (gap), as in DRAIN types 08 and 15",
        SPRINGS);
  }

  @Override
  public Connection create(Arguments arguments) {
    List<FibreJoint.Strand> strands = new ArrayList<>();
    for (Arguments group : arguments.get(SPRINGS)) {
      group.get(POINTS).forEach(point -> strands.add(new FibreJoint.Strand(point, group.get(LAW))));
    }
    if (strands.stream().map(FibreJoint.Strand::at).distinct().count() < 2) {
      throw arguments.refuse(SPRINGS, "springs at one point carry no moment. Give more points.");
    }
    return new Connection(end -> List.of(new FibreJoint(end.at(), strands)), Optional.empty());
  }
}
