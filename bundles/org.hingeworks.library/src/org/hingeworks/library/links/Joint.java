package org.hingeworks.library.links;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.numerics.Vec3;
import org.hingeworks.numerics.dense.Vectors;

/**
 * A spring or a bearing, for small rotations. With u the end's translation less the start's, r the
 * line between them and a a mean of their rotations, it deforms by u - a x r and by the difference
 * of the rotations. To second order, r includes u.
 */
final class Joint extends LumpedElement {
  private static final int SIZE = JointLaw.SIZE;

  /** The six motions of the start, and then those of the end. */
  private static final int MOTIONS = 2 * SIZE;

  private final JointShape shape;
  private final JointLaw law;
  private final int[] slots;
  private final Vec3[] axes = new Vec3[3];
  private final Vec3 span = new Vec3();
  private final double[] motion = new double[MOTIONS];
  private final double[] deformations = new double[SIZE];

  /** The derivatives of each deformation by the motions. */
  private final double[][] rows = new double[SIZE][MOTIONS];

  private final double[] turnWeights;
  private final double[] force = new double[3];
  private final Vec3 shift = new Vec3();
  private final Vec3 turn = new Vec3();
  private final Vec3 lever = new Vec3();
  private final Vec3 work = new Vec3();

  Joint(JointShape shape, JointLaw law) {
    super(shape.share() * shape.length());
    this.shape = shape;
    this.law = law;
    Arrays.setAll(axes, k -> new Vec3().load(shape.axes().get(k).toArray(), 0));
    span.load(shape.site().end().minus(shape.site().start()).toArray(), 0);
    turnWeights = new double[] {shape.share(), 1 - shape.share()};
    deform();
    slots = IntStream.range(0, MOTIONS).filter(this::isFelt).toArray();
    for (int slot : slots) {
      freedoms.add(
          new Freedom(slot / SIZE, Direction.RIGID_MOTIONS.get(slot % SIZE).word(), Vector3.ZERO));
    }
  }

  /** Returns whether the joint holds or loads a freedom. It asks for no others. */
  private boolean isFelt(int slot) {
    return shape.secondOrder() && (slot % SIZE < 3 || turnWeights[slot / SIZE] > 0)
        || IntStream.range(0, SIZE).anyMatch(k -> law.acts(k) && Math.abs(rows[k][slot]) > 1e-12);
  }

  private void deform() {
    shift.load(motion, SIZE).add(-1, work.load(motion, 0));
    turn.set(0, 0, 0)
        .add(turnWeights[0], work.load(motion, 3))
        .add(turnWeights[1], work.load(motion, SIZE + 3));
    double order = shape.secondOrder() ? 1 : 0;
    lever.set(span).add(order, shift);
    for (int k = 0; k < 3; k++) {
      deformations[k] = work.set(shift).addCross(-1, turn, lever).dot(axes[k]);
      work.set(axes[k]).addCross(order, turn, axes[k]).store(rows[k], SIZE);
      work.scale(-1).store(rows[k], 0);
      for (int end = 0; end < 2; end++) {
        work.cross(axes[k], lever).scale(turnWeights[end]).store(rows[k], SIZE * end + 3);
        work.set(axes[k]).scale(2 * end - 1).store(rows[3 + k], SIZE * end + 3);
      }
      deformations[3 + k] = Vectors.dot(rows[3 + k], motion);
    }
  }

  @Override
  public boolean update(Trial trial, double[] forces) {
    for (int i = 0; i < slots.length; i++) {
      motion[slots[i]] = trial.displacements()[i];
    }
    deform();
    law.respond(deformations, trial.elapsed());
    for (int i = 0; i < slots.length; i++) {
      forces[i] = 0;
      for (int k = 0; k < SIZE; k++) {
        forces[i] += rows[k][slots[i]] * law.forces[k];
      }
    }
    return true;
  }

  @Override
  public void linearise(boolean unloads, boolean engaged) {
    law.linearise(unloads);
  }

  @Override
  public boolean linearStationForces(double[] small, double[] values, int at) {
    for (int k = 0; k < SIZE; k++) {
      double deformation = 0;
      for (int i = 0; i < slots.length; i++) {
        deformation += rows[k][slots[i]] * small[i];
      }
      for (int row = 0; row < SIZE; row++) {
        values[at + row] += law.tangent[row * SIZE + k] * deformation;
      }
    }
    return true;
  }

  @Override
  public void stress(Trial trial, double[] small) {
    linearStationForces(small, law.forces, 0);
  }

  @Override
  public void tangent(double[] stiffness) {
    work.set(0, 0, 0);
    for (int k = 0; k < 3 && shape.secondOrder(); k++) {
      work.add(law.forces[k], axes[k]);
    }
    work.store(force, 0);
    for (int i = 0; i < slots.length; i++) {
      for (int j = 0; j < slots.length; j++) {
        double sum = tilting(slots[i], slots[j]) + tilting(slots[j], slots[i]);
        for (int k = 0; k < SIZE * SIZE; k++) {
          sum += rows[k / SIZE][slots[i]] * law.tangent[k] * rows[k % SIZE][slots[j]];
        }
        stiffness[i * slots.length + j] = sum;
      }
    }
  }

  /** Returns the second derivative of -force . (a x u), by a rotation and a translation. */
  private double tilting(int rotation, int translation) {
    int a = rotation % SIZE - 3;
    int u = translation % SIZE;
    if (a < 0 || u > 2 || a == u) {
      return 0;
    }
    double sign = (a + 1) % 3 == u ? -1 : 1;
    return sign * force[3 - a - u] * turnWeights[rotation / SIZE] * (2 * (translation / SIZE) - 1);
  }

  @Override
  public void commit() {
    law.commit();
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
  public void stationForces(double[] values, int at) {
    for (int k = 0; k < SIZE; k++) {
      values[at + k] = law.forces[k] + law.initial(k);
    }
  }

  @Override
  public List<Readout> readouts() {
    return law.readouts(shape.axes());
  }

  @Override
  public Optional<String> caution() {
    return law.caution();
  }

  @Override
  public double yieldedShare() {
    return law.hasYielded();
  }

  @Override
  public double plastic(int component) {
    return law.plastic(component == 0 ? 0 : 3 + component);
  }
}
