package org.hingeworks.mechanics.element;

import java.util.List;
import java.util.Optional;

/**
 * An element whose basic system takes the freedoms of any number of nodes as they are, as suits a
 * spring, a panel or a solid in small displacements. It has one place of yield.
 *
 * @param distance of that place along the member
 */
public record NodalElement(List<Freedom> freedoms, BasicSystem system, double distance)
    implements FiniteElement,
        Hinge,
        Capability.Linearisation,
        Capability.Energy,
        Capability.Yielding,
        Capability.Fracture,
        Capability.Reporting {
  @Override
  public boolean update(Trial trial, double[] forces) {
    system.elapse(trial.elapsed());
    return system.respond(trial.displacements(), forces);
  }

  @Override
  public void tangent(double[] stiffness) {
    system.tangent(stiffness);
  }

  @Override
  public void linearise(boolean unloads, boolean engaged) {
    system.linearise(unloads);
  }

  @Override
  public void commit() {
    system.commit();
  }

  @Override
  public void revert() {
    system.revert();
  }

  @Override
  public void transfer(StateStream stream) {
    system.transfer(stream);
  }

  @Override
  public double storedEnergy() {
    return system.storedEnergy();
  }

  @Override
  public boolean hasFractured() {
    return system.hasFractured();
  }

  @Override
  public List<Readout> readouts() {
    return system.readouts();
  }

  @Override
  public Optional<String> caution() {
    return system.caution();
  }

  @Override
  public List<Hinge> hinges() {
    return List.of(this);
  }

  @Override
  public String place() {
    return "span";
  }

  @Override
  public double yieldedShare() {
    return system.yieldedShare(0);
  }

  @Override
  public double plastic(int component) {
    return 0;
  }
}
