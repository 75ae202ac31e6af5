package org.hingeworks.mechanics.element;

import java.util.List;

/**
 * An element whose law takes its freedoms as they are. It has no section, and one place of yield.
 *
 * @param distance of that place along the member
 * @deprecated use {@link NodalElement}
 */
@Deprecated
public record PlainElement(List<Freedom> freedoms, BasicLaw law, double distance)
    implements Element, Hinge {
  @Override
  public void scaleLoads(double[] factors) {
    // It takes no loads between its nodes.
  }

  @Override
  public boolean update(Trial trial, double[] forces) {
    return law.respond(trial.displacements(), forces);
  }

  @Override
  public void tangent(double[] stiffness) {
    law.tangent(stiffness);
  }

  @Override
  public void linearise(boolean unloads, boolean engaged) {
    law.linearise(unloads);
  }

  @Override
  public void commit() {
    law.commit();
  }

  @Override
  public void revert() {
    law.revert();
  }

  @Override
  public void transfer(StateStream stream) {
    law.transfer(stream);
  }

  @Override
  public double storedEnergy() {
    return law.storedEnergy();
  }

  @Override
  public double[] stations() {
    return new double[0];
  }

  @Override
  public void stationForces(double[] values, int at) {
    // Its law names its results.
  }

  @Override
  public List<Hinge> hinges() {
    return List.of(this);
  }

  @Override
  public List<Readout> readouts() {
    return law.readouts();
  }

  @Override
  public String place() {
    return "span";
  }

  @Override
  public double yieldedShare() {
    return law.yieldedShare(0);
  }

  @Override
  public double plastic(int component) {
    return 0;
  }
}
