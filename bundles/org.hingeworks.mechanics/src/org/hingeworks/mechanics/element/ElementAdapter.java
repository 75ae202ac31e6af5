package org.hingeworks.mechanics.element;

import java.util.List;
import java.util.Optional;

/** Shows a finite element to the code of a plug-in of release 0.1.0, as an {@link Element}. */
@Deprecated
record ElementAdapter(FiniteElement element) implements Element {
  static Element of(FiniteElement element) {
    return element instanceof Element old ? old : new ElementAdapter(element);
  }

  @Override
  public List<Freedom> freedoms() {
    return element.freedoms();
  }

  @Override
  public boolean update(Trial trial, double[] forces) {
    return element.update(trial, forces);
  }

  @Override
  public void tangent(double[] stiffness) {
    element.tangent(stiffness);
  }

  @Override
  public void commit() {
    element.commit();
  }

  @Override
  public void revert() {
    element.revert();
  }

  @Override
  public void transfer(StateStream stream) {
    element.transfer(stream);
  }

  @Override
  public <T> Optional<T> capability(Class<T> type) {
    return element.capability(type);
  }

  @Override
  public void begin() {
    element.capability(Capability.AnalysisStart.class).ifPresent(own -> own.begin());
  }

  @Override
  public void scaleLoads(double[] factors) {
    element.capability(Capability.SpanLoads.class).ifPresent(own -> own.scaleLoads(factors));
  }

  @Override
  public double spanWork() {
    return element.capability(Capability.SpanLoads.class).map(own -> own.spanWork()).orElse(0.0);
  }

  @Override
  public double[] stations() {
    return element
        .capability(Capability.Stations.class)
        .map(own -> own.stations())
        .orElse(new double[0]);
  }

  @Override
  public void stationForces(double[] values, int at) {
    element.capability(Capability.Stations.class).ifPresent(own -> own.stationForces(values, at));
  }

  @Override
  public void impose(double[] strains) {
    element.capability(Capability.ImposedStrain.class).ifPresent(own -> own.impose(strains));
  }

  @Override
  public void pool(double force) {
    element.capability(Capability.CommonColumn.class).ifPresent(own -> own.pool(force));
  }

  @Override
  public void heat(Heat heat) {
    element.capability(Capability.Heating.class).ifPresent(own -> own.heat(heat));
  }

  @Override
  public boolean relax(Trial trial) {
    return element
        .capability(Capability.Relaxation.class)
        .map(own -> own.relax(trial))
        .orElse(false);
  }

  @Override
  public void stress(Trial trial, double[] motion) {
    element.capability(Capability.Linearisation.class).ifPresent(own -> own.stress(trial, motion));
  }

  @Override
  public void linearise(boolean unloads, boolean engaged) {
    element
        .capability(Capability.Linearisation.class)
        .ifPresent(own -> own.linearise(unloads, engaged));
  }

  @Override
  public boolean linearStationForces(double[] motion, double[] values, int at) {
    return element
        .capability(Capability.Linearisation.class)
        .map(own -> own.linearStationForces(motion, values, at))
        .orElse(false);
  }

  @Override
  public int actsOneWay() {
    return element.capability(Capability.OneWay.class).map(own -> own.actsOneWay()).orElse(0);
  }

  @Override
  public double storedEnergy() {
    return element
        .capability(Capability.Energy.class)
        .map(own -> own.storedEnergy())
        .orElse(Double.NaN);
  }

  @Override
  public List<Hinge> hinges() {
    return element.capability(Capability.Yielding.class).map(own -> own.hinges()).orElse(List.of());
  }

  @Override
  public boolean keepsHinges() {
    return element
        .capability(Capability.Yielding.class)
        .map(own -> own.keepsHinges())
        .orElse(false);
  }

  @Override
  public boolean hasFractured() {
    return element
        .capability(Capability.Fracture.class)
        .map(own -> own.hasFractured())
        .orElse(false);
  }

  @Override
  public boolean shedBrokenPart() {
    return element
        .capability(Capability.Fracture.class)
        .map(own -> own.shedBrokenPart())
        .orElse(false);
  }

  @Override
  public List<Readout> readouts() {
    return element
        .capability(Capability.Reporting.class)
        .map(own -> own.readouts())
        .orElse(List.of());
  }

  @Override
  public Optional<String> caution() {
    return element
        .capability(Capability.Reporting.class)
        .map(own -> own.caution())
        .orElse(Optional.empty());
  }
}
