package org.example.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;

/** Tension EA (l - L) / L along the line between two nodes, however far they move. */
final class TieRod implements FiniteElement, Capability.Stations {
  private final Vector3 chord;
  private final double stiffness;
  private final double[] direction = new double[3];
  private double length;
  private double stretch;

  TieRod(Vector3 chord, double rigidity) {
    this.chord = chord;
    stiffness = rigidity / chord.length();
  }

  @Override
  public List<Freedom> freedoms() {
    List<Freedom> freedoms = new ArrayList<>(Freedom.at(0, Direction.TRANSLATIONS));
    freedoms.addAll(Freedom.at(1, Direction.TRANSLATIONS));
    return freedoms;
  }

  @Override
  public boolean update(Trial trial, double[] forces) {
    double[] u = trial.displacements();
    double growth = 0;
    for (int i = 0; i < 3; i++) {
      double apart = u[3 + i] - u[i];
      direction[i] = chord.get(i) + apart;
      growth += apart * (2 * chord.get(i) + apart);
    }
    // From the growth of the squared length, a small stretch keeps all its digits.
    length = Math.sqrt(chord.dot(chord) + growth);
    stretch = growth / (length + chord.length());
    for (int i = 0; i < 3; i++) {
      direction[i] /= length;
      forces[3 + i] = tension() * direction[i];
      forces[i] = -forces[3 + i];
    }
    return true;
  }

  private double tension() {
    return stiffness * Math.max(0, stretch);
  }

  @Override
  public void tangent(double[] matrix) {
    double along = stretch >= 0 ? stiffness : 0;
    double across = tension() / length;
    for (int entry = 0; entry < 36; entry++) {
      int i = entry / 6;
      int j = entry % 6;
      double value =
          (along - across) * direction[i % 3] * direction[j % 3] + (i % 3 == j % 3 ? across : 0);
      matrix[entry] = i / 3 == j / 3 ? value : -value;
    }
  }

  @Override
  public double[] stations() {
    return new double[] {chord.length() / 2};
  }

  @Override
  public void stationForces(double[] values, int at) {
    Arrays.fill(values, at, at + VALUES, 0);
    values[at] = tension();
  }

  // The rod has no history, so the rest have nothing to do.

  @Override
  public void commit() {}

  @Override
  public void revert() {}

  @Override
  public void transfer(StateStream stream) {}
}
