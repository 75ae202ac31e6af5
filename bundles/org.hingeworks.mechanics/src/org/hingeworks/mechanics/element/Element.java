package org.hingeworks.mechanics.element;

import java.util.List;
import java.util.Optional;

/**
 * A part of a structure with a committed state and a trial one. Forces and tangents are in global
 * axes, in the order of {@link #freedoms}; rotational ones belong to small turns about global axes.
 * Nothing should be allocated in {@link #update} and {@link #tangent}.
 */
public interface Element {
  /** The values of {@link #stationForces} for each station: N, Vy, Vz, T, My, Mz and bimoment. */
  int STATION_VALUES = 7;

  List<Freedom> freedoms();

  /** Is told that an analysis starts from its committed state. Its forces must stay as they are. */
  default void begin() {}

  /** Sets the factor of each load case, for the span loads. */
  void scaleLoads(double[] factors);

  /**
   * Finds the trial state, reached in one step from the committed one.
   *
   * @param forces receives the forces that the nodes exert on the element
   * @return false if no state was found; the step is then cut
   */
  boolean update(Trial trial, double[] forces);

  /** Gives the derivatives of the last update's forces, by rows. It may be called after commit. */
  void tangent(double[] stiffness);

  /** Makes the trial state the committed one. */
  void commit();

  /** Forgets all trials since the last commit. An update follows before any other call. */
  void revert();

  /** Saves or restores the committed state, and reverts to it. */
  void transfer(StateStream stream);

  /** Returns the distances along the member at which the element reports its forces. */
  double[] stations();

  /** Writes the forces on the section that faces the member's end, in the turned local axes. */
  void stationForces(double[] values, int at);

  /**
   * Sets what the element stretches and bends by without stress, from heat or creep.
   *
   * @param strains for each station: the axial strain, and the curvatures about the principal y and
   *     z
   */
  default void impose(double[] strains) {}

  /**
   * Sets the tension that counts towards its yield beside its own, if its member has {@link
   * MemberDesign#sharers sharers} between other nodes.
   */
  default void pool(double force) {}

  /** Sets the temperature, if its member {@link MemberDesign#followsHeat follows heat}. */
  default void heat(Heat heat) {}

  /**
   * Takes the trial shape as its stress-free one. If it returns false, it is instead shown all
   * later motion as measured from here. It is asked only before it has carried anything.
   */
  default boolean relax(Trial trial) {
    return false;
  }

  /**
   * Takes on the forces that a small motion from the last update would add, but keeps its shape.
   * The change of its tangent is then its geometric stiffness. A revert follows.
   */
  default void stress(Trial trial, double[] motion) {}

  /**
   * Returns 1 if it carries tension alone, -1 if compression alone, and otherwise 0. Linear
   * analyses ask after an update, and choose which of these elements are engaged.
   */
  default int actsOneWay() {
    return 0;
  }

  /**
   * Settles the slopes of its laws for a linear analysis, until the next update or revert. A law at
   * a kink takes its stiffer side.
   *
   * @param unloads whether a law that is yielding takes its slope of unloading
   * @param engaged whether an element that {@link #actsOneWay acts one way} is stiff, or else slack
   */
  default void linearise(boolean unloads, boolean engaged) {}

  /**
   * Writes what a small motion of its freedoms adds to the {@link #stationForces}, by the slopes of
   * its {@link #tangent}, into values that are zero. If it returns false, the element is updated
   * with that motion instead.
   */
  default boolean linearStationForces(double[] motion, double[] values, int at) {
    return false;
  }

  /**
   * Returns the energy that it would give back from its committed state, or NaN if it cannot tell.
   */
  default double storedEnergy() {
    return Double.NaN;
  }

  /** Returns the work that its span loads have done, up to its committed state. */
  default double spanWork() {
    return 0;
  }

  /** Returns the places where the element can yield. */
  default List<Hinge> hinges() {
    return List.of();
  }

  /**
   * Returns true only if committing the trial state would change nothing that its hinges report.
   */
  default boolean keepsHinges() {
    return false;
  }

  /** Returns whether the committed state has broken the element, so that its member must go. */
  default boolean hasFractured() {
    return false;
  }

  /**
   * Is asked once it has fractured. Returns true if it has dropped the broken part, and the rest of
   * it stays in the frame.
   */
  default boolean shedBrokenPart() {
    return false;
  }

  /** Returns the results that it names itself. */
  default List<Readout> readouts() {
    return List.of();
  }

  /** Returns why the results so far may be unsafe, with the remedy, if there is a reason. */
  default Optional<String> caution() {
    return Optional.empty();
  }
}
