package org.hingeworks.mechanics.element;

import java.util.List;
import java.util.Optional;

/** What a {@link FiniteElement} may do beyond forces and a tangent. It implements any of these. */
public final class Capability {
  private Capability() {}

  /** The element reports the forces on its sections. */
  public interface Stations {
    /** The number of values at each station: N, Vy, Vz, T, My, Mz and the bimoment. */
    int VALUES = 7;

    /** Returns the distances along the member at which the element reports its forces. */
    double[] stations();

    /** Writes the forces on the section that faces the member's end, in the turned local axes. */
    void stationForces(double[] values, int at);
  }

  /** The element carries loads between its nodes. */
  public interface SpanLoads {
    /** Sets the factor of each load case. */
    void scaleLoads(double[] factors);

    /** Returns the work of its span loads and imposed strains, up to the committed state. */
    double spanWork();
  }

  /** The element stretches and bends without stress, from temperature, prestress or creep. */
  public interface ImposedStrain {
    /**
     * Sets the free strains.
     *
     * @param strains for each station: the axial strain, and the curvatures about the principal y
     *     and z
     */
    void impose(double[] strains);
  }

  /** The element's materials follow their temperature. */
  public interface Heating {
    /** Sets the temperature of the element. */
    void heat(Heat heat);
  }

  /** The element can be fitted into a deformed structure. */
  public interface Relaxation {
    /**
     * Makes the trial shape the stress-free one, before the element has carried anything.
     *
     * @return false if the element must instead be shown all later motion as measured from here
     */
    boolean relax(Trial trial);
  }

  /** The element has a say in modes, spectra and buckling. */
  public interface Linearisation {
    /** The linearisation of an element that has no kinks and no geometric stiffness. */
    Linearisation NONE = new Linearisation() {};

    /**
     * Settles the slopes of the element's laws, until the next update or revert. A law at a kink
     * takes its stiffer side.
     *
     * @param unloads whether a law that is yielding takes its slope of unloading
     * @param engaged whether a {@link OneWay} element is stiff, or else slack
     */
    default void linearise(boolean unloads, boolean engaged) {}

    /**
     * Writes what a small motion of the freedoms adds to the station forces, by the slopes of the
     * tangent, into values that are zero.
     *
     * @return false if the element must instead be updated with that motion
     */
    default boolean linearStationForces(double[] motion, double[] values, int at) {
      return false;
    }

    /**
     * Adds the forces of a small motion from the last update, but keeps the element's shape. The
     * change of its tangent is then its geometric stiffness. A revert follows.
     */
    default void stress(Trial trial, double[] motion) {}
  }

  /** The element may carry tension alone, or compression alone. */
  public interface OneWay {
    /** Returns 1 for tension alone, -1 for compression alone, or 0, as of the last update. */
    int actsOneWay();
  }

  /** The element knows its strain energy. In any other, all work counts as stored. */
  public interface Energy {
    /** Returns the energy that the element would give back from its committed state. */
    double storedEnergy();
  }

  /** The element can yield. */
  public interface Yielding {
    /** Returns the places where the element can yield. */
    List<Hinge> hinges();

    /** Returns true only if committing the trial state would change nothing in those hinges. */
    default boolean keepsHinges() {
      return false;
    }
  }

  /** The element can break. */
  public interface Fracture {
    /** Returns whether the committed state has broken the element, so that its member must go. */
    boolean hasFractured();

    /** Returns true if the fractured element has dropped its broken part, and the rest stays. */
    default boolean shedBrokenPart() {
      return false;
    }
  }

  /** The element is one share of a column that several plane frames have in common. */
  public interface CommonColumn {
    /** Sets the tension from the other shares, which counts towards the element's yield. */
    void pool(double force);
  }

  /** The element has results and warnings of its own. */
  public interface Reporting {
    /** Returns the rows of results that the element names itself. */
    List<Readout> readouts();

    /** Returns why the results so far may be unsafe, with the remedy, if there is a reason. */
    default Optional<String> caution() {
      return Optional.empty();
    }
  }

  /** The element needs to know when an analysis starts. */
  public interface AnalysisStart {
    /** Starts an analysis from the committed state. The element's forces must stay as they are. */
    void begin();
  }
}
