package org.hingeworks.mechanics.element;

import java.util.List;
import java.util.Optional;

/**
 * The element of release 0.1.0, which has every capability and answers for most by default.
 *
 * @deprecated implement {@link FiniteElement}, and each {@link Capability} that the element has
 */
@Deprecated
public interface Element
    extends FiniteElement,
        Capability.Stations,
        Capability.SpanLoads,
        Capability.ImposedStrain,
        Capability.Heating,
        Capability.Relaxation,
        Capability.Linearisation,
        Capability.OneWay,
        Capability.Energy,
        Capability.Yielding,
        Capability.Fracture,
        Capability.CommonColumn,
        Capability.Reporting,
        Capability.AnalysisStart {
  /** The values of {@link #stationForces} for each station: N, Vy, Vz, T, My, Mz and bimoment. */
  int STATION_VALUES = 7;

  @Override
  List<Freedom> freedoms();

  @Override
  default void begin() {}

  @Override
  void scaleLoads(double[] factors);

  @Override
  boolean update(Trial trial, double[] forces);

  @Override
  void tangent(double[] stiffness);

  @Override
  void commit();

  @Override
  void revert();

  @Override
  void transfer(StateStream stream);

  @Override
  double[] stations();

  @Override
  void stationForces(double[] values, int at);

  @Override
  default void impose(double[] strains) {}

  @Override
  default void pool(double force) {}

  @Override
  default void heat(Heat heat) {}

  @Override
  default boolean relax(Trial trial) {
    return false;
  }

  @Override
  default void stress(Trial trial, double[] motion) {}

  @Override
  default int actsOneWay() {
    return 0;
  }

  @Override
  default void linearise(boolean unloads, boolean engaged) {}

  @Override
  default boolean linearStationForces(double[] motion, double[] values, int at) {
    return false;
  }

  @Override
  default double storedEnergy() {
    return Double.NaN;
  }

  @Override
  default double spanWork() {
    return 0;
  }

  @Override
  default List<Hinge> hinges() {
    return List.of();
  }

  @Override
  default boolean keepsHinges() {
    return false;
  }

  @Override
  default boolean hasFractured() {
    return false;
  }

  @Override
  default boolean shedBrokenPart() {
    return false;
  }

  @Override
  default List<Readout> readouts() {
    return List.of();
  }

  @Override
  default Optional<String> caution() {
    return Optional.empty();
  }
}
