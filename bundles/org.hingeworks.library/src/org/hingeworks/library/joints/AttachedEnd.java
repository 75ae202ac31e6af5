package org.hingeworks.library.joints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.ElementDecorator;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.numerics.dense.Rotations;
import org.hingeworks.numerics.dense.Vectors;

/**
 * Any beam element, with one end on a face of a joint. The beam keeps its rigid zone, and is shown
 * a node that moves so that this zone ends on the face.
 */
final class AttachedEnd extends ElementDecorator
    implements Trial, Capability.Linearisation, Capability.Relaxation {
  private static final double[] UNSTRAINED = new double[2];
  private static final double[] UNTURNED = Rotations.identity();

  private final int node;
  private final PanelFace face;
  private final boolean finite;
  private final List<Freedom> freedoms;

  /** Where the beam's freedoms and the two strains start, and the node's six among the beam's. */
  private final int first;

  private final int shears;
  private final int slot;
  private final double[] motion;
  private final double[] innerForces;
  private final double[] innerTangent;
  private final double[] small;
  private final double[] pulled;
  private final double[] column;
  private final double[] strains = new double[2];
  private final double[] rotation = Rotations.identity();
  private final Vector3[] shiftRates = {Vector3.ZERO, Vector3.ZERO};
  private final Vector3[] turnRates = {Vector3.ZERO, Vector3.ZERO};
  private final double[] frame = Rotations.identity();
  private Vector3 lever = Vector3.ZERO;
  private @Nullable Trial outer;

  AttachedEnd(FiniteElement inner, int node, PanelFace face, boolean finite) {
    super(inner);
    this.node = node;
    this.face = face;
    this.finite = finite;
    int count = inner.freedoms().size();
    first = node == 0 ? 2 : 0;
    shears = node == 0 ? 0 : count;
    slot = inner.freedoms().indexOf(new Freedom(node, Direction.X.word(), Vector3.ZERO));
    freedoms = new ArrayList<>(inner.freedoms());
    freedoms.addAll(shears, PanelZone.shears(node));
    motion = new double[count];
    innerForces = new double[count];
    small = new double[count];
    pulled = new double[count];
    innerTangent = new double[count * count];
    column = new double[count + 2];
  }

  private static Vector3 vector(double[] values, int at) {
    return new Vector3(values[at], values[at + 1], values[at + 2]);
  }

  private static void add(Vector3 vector, double[] values, int at) {
    values[at] += vector.x();
    values[at + 1] += vector.y();
    values[at + 2] += vector.z();
  }

  private static Vector3 turned(double[] r, Vector3 v) {
    return new Vector3(vector(r, 0).dot(v), vector(r, 3).dot(v), vector(r, 6).dot(v));
  }

  private void place(Trial trial) {
    outer = trial;
    System.arraycopy(trial.displacements(), first, motion, 0, motion.length);
    System.arraycopy(trial.displacements(), shears, strains, 0, 2);
    Vectors.copy(finite ? trial.rotation(node) : UNTURNED, frame);
    for (int i = 0; i < 2; i++) {
      shiftRates[i] = turned(frame, face.shiftRate(finite ? strains : UNSTRAINED, i));
      turnRates[i] = turned(frame, face.turnRate(finite ? strains : UNSTRAINED, i));
    }
    lever = finite ? turned(frame, face.shift(strains)) : Vector3.ZERO;
    add(
        finite ? lever : shiftRates[0].times(strains[0]).plus(shiftRates[1].times(strains[1])),
        motion,
        slot);
    Vector3 turn = turned(frame, face.turn(strains));
    add(turn, motion, slot + 3);
    Rotations.turn(turn.x(), turn.y(), turn.z(), trial.rotation(node), rotation);
  }

  /** Turns a small motion of all freedoms into the beam's. */
  private double[] toBeam(double[] change) {
    System.arraycopy(change, first, small, 0, small.length);
    add(vector(small, slot + 3).cross(lever), small, slot);
    for (int i = 0; i < 2; i++) {
      add(shiftRates[i].times(change[shears + i]), small, slot);
      add(turnRates[i].times(change[shears + i]), small, slot + 3);
    }
    return small;
  }

  private void fromBeam(double[] own, double[] forces) {
    Vectors.copy(own, forces, first);
    add(lever.cross(vector(own, slot)), forces, first + slot + 3);
    for (int i = 0; i < 2; i++) {
      forces[shears + i] =
          vector(own, slot).dot(shiftRates[i]) + vector(own, slot + 3).dot(turnRates[i]);
    }
  }

  @Override
  public boolean update(Trial trial, double[] forces) {
    place(trial);
    boolean sound = inner.update(this, innerForces);
    fromBeam(innerForces, forces);
    return sound;
  }

  @Override
  public void tangent(double[] stiffness) {
    inner.tangent(innerTangent);
    for (int j = 0; j < column.length; j++) {
      Arrays.fill(column, 0);
      column[j] = 1;
      toBeam(column);
      Vector3 spin = vector(column, first + slot + 3);
      for (int a = 0; a < small.length; a++) {
        pulled[a] = 0;
        for (int b = 0; b < small.length; b++) {
          pulled[a] += innerTangent[a * small.length + b] * small[b];
        }
      }
      fromBeam(pulled, column);
      if (finite) {
        addTurning(spin);
      }
      if (finite && j >= shears && j < shears + 2) {
        addShearing(j - shears);
      }
      for (int i = 0; i < column.length; i++) {
        stiffness[i * column.length + j] = column[i];
      }
    }
  }

  /** Adds what a turn of the node makes of the beam's present forces. */
  private void addTurning(Vector3 spin) {
    Vector3 force = vector(innerForces, slot);
    add(spin.cross(lever).cross(force), column, first + slot + 3);
    for (int i = 0; i < 2; i++) {
      column[shears + i] +=
          force.dot(spin.cross(shiftRates[i]))
              + vector(innerForces, slot + 3).dot(spin.cross(turnRates[i]));
    }
  }

  /** Adds the same for a strain. The face's smooth rates are differenced. */
  private void addShearing(int j) {
    Vector3 force = vector(innerForces, slot);
    add(shiftRates[j].cross(force), column, first + slot + 3);
    for (double step : new double[] {-1e-5, 1e-5}) {
      double[] near = strains.clone();
      near[j] += step;
      for (int i = 0; i < 2; i++) {
        column[shears + i] +=
            (force.dot(turned(frame, face.shiftRate(near, i)))
                    + vector(innerForces, slot + 3).dot(turned(frame, face.turnRate(near, i))))
                / (2 * step);
      }
    }
  }

  @Override
  public boolean relax(Trial trial) {
    place(trial);
    return relaxInner(this);
  }

  @Override
  public void stress(Trial trial, double[] change) {
    innerLinearisation().stress(this, toBeam(change));
  }

  @Override
  public void linearise(boolean unloads, boolean engaged) {
    innerLinearisation().linearise(unloads, engaged);
  }

  @Override
  public boolean linearStationForces(double[] change, double[] values, int at) {
    return innerLinearisation().linearStationForces(toBeam(change), values, at);
  }

  @Override
  public double[] displacements() {
    return motion;
  }

  @Override
  public double[] rotation(int which) {
    return which == node ? rotation : Objects.requireNonNull(outer).rotation(which);
  }

  @Override
  public double tolerance() {
    return Objects.requireNonNull(outer).tolerance();
  }

  @Override
  public double elapsed() {
    return Objects.requireNonNull(outer).elapsed();
  }

  @Override
  public List<Freedom> freedoms() {
    return freedoms;
  }
}
