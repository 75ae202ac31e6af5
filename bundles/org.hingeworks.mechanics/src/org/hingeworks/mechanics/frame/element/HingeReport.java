package org.hingeworks.mechanics.frame.element;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.SeriesHinge;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.numerics.dense.Vectors;

/** The hinges at one place of an element, as one. */
final class HingeReport implements Hinge {
  private static final Readout.Layout LAYOUT =
      new Readout.Layout("hinge-actions")
          .with("N Vy Vz", Dimension.FORCE)
          .with("T My Mz", Dimension.MOMENT)
          .with("elongation slip_y slip_z", Dimension.LENGTH)
          .withAngles(
              "twist rotation_y rotation_z accumulated_positive_y accumulated_negative_y"
                  + " accumulated_positive_z accumulated_negative_z");
  private static final int ACTIONS = Action.values().length;

  private final HingeLayout.Place place;
  private final double distance;
  private final SeriesHinge[] hinges;
  private final int[] firsts;

  /** The committed deformation in each action, then the rotations that have added up. */
  private final double[] state = new double[ACTIONS + 4];

  /** The plastic part of the deformation in each action. */
  private final double[] plastic = new double[ACTIONS];

  private final double[] sums = new double[ACTIONS];

  HingeReport(
      HingeLayout layout,
      HingeLayout.Place place,
      List<Integer> indices,
      ElementPosition position) {
    this.place = place;
    distance = position.distance(place.at());
    hinges = indices.stream().map(layout.hinges::get).toArray(SeriesHinge[]::new);
    firsts =
        indices.stream()
            .mapToInt(
                h -> layout.hinges.stream().limit(h).mapToInt(hinge -> hinge.actions.length).sum())
            .toArray();
  }

  /** Updates the report from the committed deformations of all the element's hinges. */
  void commit(double[] deformations) {
    Arrays.fill(sums, 0);
    Arrays.fill(plastic, 0);
    for (int h = 0; h < hinges.length; h++) {
      addPlastic(hinges[h], deformations, firsts[h]);
      for (int a = 0; a < hinges[h].actions.length; a++) {
        sums[hinges[h].actions[a].ordinal()] += deformations[firsts[h] + a];
      }
    }
    for (int axis = 0; axis < 2; axis++) {
      int action = Action.MY.ordinal() + axis;
      double change = sums[action] - state[action];
      state[ACTIONS + 2 * axis + (change < 0 ? 1 : 0)] += change;
    }
    Vectors.copy(sums, state, 0);
  }

  /** A hinge that is never rigid gives back the deformation that holds its stored energy. */
  private void addPlastic(SeriesHinge hinge, double[] deformations, int first) {
    double work = 0;
    for (int a = 0; a < hinge.actions.length; a++) {
      work += hinge.force[a] * deformations[first + a];
    }
    boolean rigid = hinge.compliance[0] > 0;
    double elastic = rigid || work == 0 ? 0 : 2 * hinge.storedEnergy() / work;
    double share = 1 - (hinge.actions.length == 1 ? elastic : Math.max(0, Math.min(1, elastic)));
    for (int a = 0; a < hinge.actions.length && (rigid || hinge.yieldedShare() > 0); a++) {
      plastic[hinge.actions[a].ordinal()] += share * deformations[first + a];
    }
  }

  void transfer(StateStream stream) {
    stream.transfer(state);
    stream.transfer(plastic);
  }

  double at() {
    return place.at();
  }

  /** Returns the row of results, given a reader of the six forces on the section. */
  Readout readout(Readout.Reader forces) {
    String name = place.at() % 1 == 0 ? place() : place() + " " + Numbers.brief(place.at());
    return new Readout(
        LAYOUT,
        name,
        (values, at) -> {
          forces.read(values, at);
          Vectors.copy(state, values, at + ACTIONS);
        });
  }

  @Override
  public String place() {
    return place.name();
  }

  @Override
  public double distance() {
    return distance;
  }

  /** Subhinges under the same forces count by their mean, and others by the worst. */
  @Override
  public double yieldedShare() {
    double most = 0;
    for (SeriesHinge hinge : hinges) {
      double sum = 0;
      int count = 0;
      for (SeriesHinge other : hinges) {
        boolean alike = Arrays.equals(hinge.actions, other.actions);
        sum += alike ? other.yieldedShare() : 0;
        count += alike ? 1 : 0;
      }
      most = Math.max(most, sum / count);
    }
    return most;
  }

  @Override
  public double plastic(int component) {
    return component == 0 ? state[0] : plastic[Action.MY.ordinal() + component - 1];
  }

  @Override
  public double totalRotation(int component) {
    return state[Action.MY.ordinal() + component - 1];
  }
}
