package org.hingeworks.mechanics.frame.transformation;

import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.ElementDecorator;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.numerics.dense.Vectors;

/**
 * A first-order element beside a bar's geometric stiffness N / L, as in DRAIN-TABS (Section 3.12).
 * N is that of the last static state before the analysis, positive in tension. It acts on the
 * further sway s of one node against the other, dV = N ds / L, so a new N upsets no balance.
 */
final class ConstantPDelta extends ElementDecorator
    implements Capability.AnalysisStart,
        Capability.Linearisation,
        Capability.Relaxation,
        Capability.Energy {
  private final Capability.Stations stations;
  private final Capability.Energy innerEnergy;
  private final double[] axis;
  private final double length;

  /** Where the translations of the two nodes start among the freedoms. */
  private final int[] firsts;

  private final int size;
  private final double[] stationValues;
  private final double[] sway = new double[3];
  private final double[] shear = new double[3];
  private final double[] committedSway = new double[3];
  private final double[] committedShear = new double[3];
  private double frozen;
  private double lastStatic;
  private double energy;
  private boolean isStatic;

  /** The axial force that a buckling analysis adds. */
  private double added;

  ConstantPDelta(FiniteElement inner, Vector3 span) {
    super(inner);
    stations = inner.capability(Capability.Stations.class).orElseThrow();
    innerEnergy = inner.capability(Capability.Energy.class).orElseThrow();
    axis = span.unit().toArray();
    length = span.length();
    List<Freedom> freedoms = inner.freedoms();
    size = freedoms.size();
    firsts =
        IntStream.range(0, size)
            .filter(i -> freedoms.get(i).name().equals(Direction.X.word()))
            .toArray();
    stationValues = new double[Capability.Stations.VALUES * stations.stations().length];
    inner.update(new ZeroTrial(new double[size]), new double[size]);
    lastStatic = axialForce();
    inner.revert();
  }

  private double axialForce() {
    stations.stationForces(stationValues, 0);
    return (stationValues[0] + stationValues[stationValues.length - Capability.Stations.VALUES])
        / 2;
  }

  @Override
  public void begin() {
    inner.capability(Capability.AnalysisStart.class).ifPresent(Capability.AnalysisStart::begin);
    frozen = lastStatic;
  }

  private void findSway(double[] u) {
    for (int i = 0; i < 3; i++) {
      sway[i] = u[firsts[1] + i] - u[firsts[0] + i];
    }
    Vectors.addScaled(-Vectors.dot(sway, axis), axis, sway);
  }

  @Override
  public boolean update(Trial trial, double[] forces) {
    boolean sound = inner.update(trial, forces);
    isStatic = Double.isInfinite(trial.elapsed());
    added = 0;
    findSway(trial.displacements());
    for (int i = 0; i < 3; i++) {
      shear[i] = committedShear[i] + frozen / length * (sway[i] - committedSway[i]);
      forces[firsts[0] + i] -= shear[i];
      forces[firsts[1] + i] += shear[i];
    }
    return sound;
  }

  @Override
  public void tangent(double[] stiffness) {
    inner.tangent(stiffness);
    for (int row = 0; row < 6; row++) {
      for (int column = 0; column < 6; column++) {
        int i = row % 3;
        int j = column % 3;
        double value = (frozen + added) / length * ((i == j ? 1 : 0) - axis[i] * axis[j]);
        stiffness[(firsts[row / 3] + i) * size + firsts[column / 3] + j] +=
            row / 3 == column / 3 ? value : -value;
      }
    }
  }

  @Override
  public void linearise(boolean unloads, boolean engaged) {
    innerLinearisation().linearise(unloads, engaged);
  }

  @Override
  public boolean linearStationForces(double[] motion, double[] values, int at) {
    return innerLinearisation().linearStationForces(motion, values, at);
  }

  @Override
  public void stress(Trial trial, double[] motion) {
    double before = axialForce();
    innerLinearisation().stress(trial, motion);
    added = axialForce() - before;
  }

  @Override
  public boolean relax(Trial trial) {
    boolean follows = relaxInner(trial);
    findSway(follows ? trial.displacements() : new double[size]);
    Vectors.copy(sway, committedSway);
    return follows;
  }

  @Override
  public void commit() {
    lastStatic = isStatic ? axialForce() : lastStatic;
    inner.commit();
    for (int i = 0; i < 3; i++) {
      energy += (shear[i] + committedShear[i]) / 2 * (sway[i] - committedSway[i]);
    }
    Vectors.copy(sway, committedSway);
    Vectors.copy(shear, committedShear);
  }

  @Override
  public void transfer(StateStream stream) {
    inner.transfer(stream);
    stream.transfer(committedSway);
    stream.transfer(committedShear);
    frozen = stream.transfer(frozen);
    lastStatic = stream.transfer(lastStatic);
    energy = stream.transfer(energy);
  }

  @Override
  public double storedEnergy() {
    return innerEnergy.storedEnergy() + energy;
  }
}
