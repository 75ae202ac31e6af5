package org.hingeworks.mechanics.element;

import java.util.List;
import java.util.Optional;

/**
 * An element round another, which answers for whatever a subclass leaves to it.
 *
 * @deprecated extend {@link ElementDecorator}
 */
@Deprecated
public abstract class ForwardingElement implements Element {
  protected final Element inner;

  protected ForwardingElement(Element inner) {
    this.inner = inner;
  }

  @Override
  public List<Freedom> freedoms() {
    return inner.freedoms();
  }

  @Override
  public void begin() {
    inner.begin();
  }

  @Override
  public void scaleLoads(double[] factors) {
    inner.scaleLoads(factors);
  }

  @Override
  public void pool(double force) {
    inner.pool(force);
  }

  @Override
  public void commit() {
    inner.commit();
  }

  @Override
  public void revert() {
    inner.revert();
  }

  @Override
  public void transfer(StateStream stream) {
    inner.transfer(stream);
  }

  @Override
  public double[] stations() {
    return inner.stations();
  }

  @Override
  public void stationForces(double[] values, int at) {
    inner.stationForces(values, at);
  }

  @Override
  public void impose(double[] strains) {
    inner.impose(strains);
  }

  @Override
  public void heat(Heat heat) {
    inner.heat(heat);
  }

  @Override
  public int actsOneWay() {
    return inner.actsOneWay();
  }

  @Override
  public void linearise(boolean unloads, boolean engaged) {
    inner.linearise(unloads, engaged);
  }

  @Override
  public double storedEnergy() {
    return inner.storedEnergy();
  }

  @Override
  public double spanWork() {
    return inner.spanWork();
  }

  @Override
  public List<Hinge> hinges() {
    return inner.hinges();
  }

  @Override
  public boolean keepsHinges() {
    return inner.keepsHinges();
  }

  @Override
  public boolean hasFractured() {
    return inner.hasFractured();
  }

  @Override
  public boolean shedBrokenPart() {
    return inner.shedBrokenPart();
  }

  @Override
  public List<Readout> readouts() {
    return inner.readouts();
  }

  @Override
  public Optional<String> caution() {
    return inner.caution();
  }
}
