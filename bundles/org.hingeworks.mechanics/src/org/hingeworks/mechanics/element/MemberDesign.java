package org.hingeworks.mechanics.element;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.section.Section;

/**
 * The properties of a member as its kind understands it, for those who read them. A kind makes an
 * {@link AnalyticalMember}, and need not implement this as the kinds of release 0.1.0 did.
 */
public interface MemberDesign {
  /** Returns the distance between the member's ends, along which span loads are placed. */
  double length();

  /** Returns the local axes in the undeformed position. */
  Axes axes();

  double massPerLength();

  /** Returns false for a member that only gives damping, and so can take no load. */
  default boolean carriesLoad() {
    return true;
  }

  /** Returns whether loads may stand between its ends. */
  default boolean takesSpanLoads() {
    return carriesLoad();
  }

  /** Returns whether its stiffness counts in stiffness-proportional damping. */
  default boolean isDamped() {
    return true;
  }

  /** Returns how many members between the same nodes stand for one column, with this one. */
  default int sharers() {
    return 1;
  }

  /** Returns the normal of the plane frame in which alone it is stiff, or zero. */
  default Vector3 frameNormal() {
    return Vector3.ZERO;
  }

  /** Returns the rigid arm from its start node (0) or its end node (1) to its flexible part. */
  default Vector3 arm(int end) {
    return Vector3.ZERO;
  }

  /** Returns whether it stands for a ring about Z, whose forces along X do not sum to zero. */
  default boolean isRing() {
    return false;
  }

  /**
   * Returns the area that the edge between two of its nodes would have if it were as thick as at a
   * share of the way, as a vector into the member; or zero if it has no such edge. The nodes are
   * numbered as in a {@link Mesh}.
   */
  default Vector3 edgeArea(int from, int to, double share) {
    return Vector3.ZERO;
  }

  /** Returns the mass at each of its nodes, if it has any that does not lie along its length. */
  default List<Double> nodeMasses() {
    return List.of();
  }

  /** What a member looks like in a picture. */
  enum Symbol {
    LINE,
    SPRING,
    GAP,
    DAMPER,
    BEARING,
    PANEL
  }

  default Symbol symbol() {
    return Symbol.LINE;
  }

  /** Returns the shares of its length at which it has hinges of no length, for drawing. */
  default List<Double> hingePlaces() {
    return List.of();
  }

  /** Returns the section, for drawing, if the member has one. */
  default Optional<Section> crossSection() {
    return Optional.empty();
  }

  /**
   * Returns the sections along its flexible part, in order. Hinges with sections of their own
   * follow, without a length.
   */
  default List<Stretch> stretches() {
    return crossSection().stream().map(section -> new Stretch(0, length(), section)).toList();
  }

  /** Returns whether its elements follow {@link Element#impose}. */
  default boolean takesStrain() {
    return false;
  }

  /** Returns whether its elements take a temperature itself, in place of the strain of that. */
  default boolean followsHeat() {
    return false;
  }

  /**
   * Returns new elements that carry the loads.
   *
   * @deprecated use {@link AnalyticalMember#elements}
   */
  @Deprecated
  Mesh mesh(List<SpanLoad> loads);

  /**
   * Returns the member as one new element without loads.
   *
   * @deprecated use {@link AnalyticalMember#element}
   */
  @Deprecated
  Element undivided();
}
