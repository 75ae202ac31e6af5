package org.hingeworks.mechanics.element;

import java.util.List;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;

/**
 * A kind of member that a joint statement puts at one node, and that gives the node a size. It
 * makes a {@link Design}, and finds the other members there among its arguments.
 */
public interface NodeKind extends Kind<MemberDesign> {
  Parameter<List<Arrival>> ARRIVALS =
      Parameter.object("arrivals", Category.MEMBER, Arrival.class, "The beams at the node").list();

  /** The start (0) or the end (1) of a member of any kind that can have rigid zones. */
  record Arrival(String name, MemberDesign design, int end) {}

  /** Returns whether a joint statement that names no nodes puts one where these members meet. */
  boolean fits(List<Arrival> arrivals);

  /** A joint to whose faces members are attached. An {@link AnalyticalMember} may implement it. */
  interface Design extends PlainDesign {
    @Override
    default double length() {
      return 0;
    }

    /** Returns the length of a member that lies within the joint, or 0 to leave it as it is. */
    double zone(Arrival arrival);

    /**
     * Returns a member, which already has that rigid zone, with its end on the joint's face.
     *
     * @param finite whether the member follows finite rotations
     */
    MemberDesign attach(Arrival shortened, boolean finite);
  }
}
