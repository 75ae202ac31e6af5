package org.hingeworks.mechanics.contract;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.ElementMesh;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.numerics.dense.Vectors;

/**
 * What the solver relies on in a {@link FiniteElement}: a consistent tangent, forces in balance, no
 * strain from a rigid motion, and a state that is rolled back and saved whole.
 */
public final class ElementContract {
  private final List<Vector3> nodes;
  private final Supplier<FiniteElement> maker;
  private final Rig rig;

  /** For each freedom, a motion of the usual size; and the work of the stiffest of those. */
  private final double[] sizes;

  private double work;

  /** The motion along which it is cycled. */
  private final double[] shape;

  /** Whether the element is a ring, which a shift strains and whose forces do not sum to zero. */
  private boolean ring;

  private ElementContract(
      List<Vector3> nodes, Supplier<FiniteElement> maker, double length, double amplitude) {
    this.nodes = nodes;
    this.maker = maker;
    rig = new Rig(maker.get(), nodes.size());
    rig.forces();
    double[] initial = rig.tangent();
    sizes = new double[rig.motion.length];
    shape = new double[sizes.length];
    for (int i = 0; i < sizes.length; i++) {
      int direction = rig.direction(i);
      sizes[i] = amplitude * (direction < 0 ? 1 / length : direction < 3 ? length / 10 : 1);
      work = Math.max(work, initial[i * sizes.length + i] * sizes[i] * sizes[i]);
    }
    Random random = new Random(2);
    Arrays.setAll(shape, i -> sizes[i] * (2 * random.nextDouble() - 1));
    // An element with a gap shows its stiffness only once that has closed.
    for (int side = -1; side <= 1 && work == 0; side += 2) {
      work = Math.abs(Vectors.dot(shape, rig.forcesAfter(side, shape)));
      rig.element.revert();
    }
    Expect.that(work > 0, "The element has no stiffness");
  }

  /**
   * Cycles each element of a member.
   *
   * @param amplitude the largest end rotation; translations reach that times a tenth of the length
   * @param finiteRotations whether the element claims to follow rotations of any size
   */
  public static void check(
      MemberDesign design, MemberSite site, double amplitude, boolean finiteRotations) {
    AnalyticalMember member = AnalyticalMember.of(design);
    ElementMesh mesh = member.elements(List.of());
    List<Vector3> nodes = new ArrayList<>(List.of(site.start(), site.end()));
    mesh.innerNodes().forEach(node -> nodes.add(node.position()));
    nodes.addAll(site.corners());
    double length = design.length() > 0 ? design.length() / mesh.elements().size() : 1;
    for (int e = 0; e < mesh.elements().size(); e++) {
      int index = e;
      Supplier<FiniteElement> maker = () -> member.elements(List.of()).elements().get(index);
      ElementContract contract = new ElementContract(nodes, maker, length, amplitude);
      contract.ring = design.isRing();
      contract.cycle(finiteRotations);
    }
  }

  private void cycle(boolean finiteRotations) {
    double[] atRest = rig.forces();
    same(
        atRest,
        rig.forcesAfter(1, ring ? lift() : rigidMotion(new Vector3(2, -1, 3).times(1e-8))),
        1e-9,
        "A small rigid motion");

    double before = 0;
    for (double share : Expect.path()) {
      rig.move(share - before, shape);
      before = share;
      double[] forces = rig.forces();
      checkTangent();
      rig.forcesAfter(0.3, shape);
      rig.element.revert();
      same(forces, rig.forces(), 1e-8, "A reverted trial");
      rig.element.commit();
      rig.element
          .capability(Capability.AnalysisStart.class)
          .ifPresent(Capability.AnalysisStart::begin);
      rig.elapsed = 0;
      same(forces, rig.forces(), 1e-8, "A commit");
      rig.elapsed = Rig.STEP;
      checkBalance(forces, finiteRotations);
      checkTransfer();
    }
    if (finiteRotations) {
      checkFiniteRotation();
    }
  }

  private void same(double[] expected, double[] found, double tolerance, String cause) {
    for (int i = 0; i < sizes.length; i++) {
      Expect.near(
          expected[i],
          found[i],
          tolerance * work / sizes[i],
          cause + " changes a force: " + rig.freedoms.get(i).name());
    }
  }

  private void checkTangent() {
    double[] tangent = rig.tangent();
    for (int column = 0; column < sizes.length; column++) {
      double[] change = new double[sizes.length];
      change[column] = 1e-7 * sizes[column];
      double[] above = rig.forcesAfter(1, change);
      double[] below = rig.forcesAfter(-1, change);
      for (int row = 0; row < sizes.length; row++) {
        Expect.near(
            (above[row] - below[row]) / (2 * change[column]),
            tangent[row * sizes.length + column],
            2e-5 * work / (sizes[row] * sizes[column]),
            "The tangent at row " + row + ", column " + column);
      }
    }
  }

  private void checkBalance(double[] forces, boolean withMoments) {
    Vector3 force = Vector3.ZERO;
    Vector3 moment = Vector3.ZERO;
    double scale = 0;
    for (int node = 0; node < nodes.size(); node++) {
      Vector3 own = rig.vector(forces, node, 0);
      force = force.plus(own);
      moment = moment.plus(rig.vector(forces, node, 3)).plus(position(node).cross(own));
      scale += own.length();
    }
    Expect.near(0, ring ? force.z() : force.length(), 1e-9 * scale, "The sum of the forces");
    double lever = 1 + position(0).length() + position(1).length();
    Expect.near(
        0,
        withMoments ? moment.length() : 0,
        1e-9 * (scale * lever + work),
        "The sum of the moments");
  }

  private void checkTransfer() {
    DoubleStream.Builder saved = DoubleStream.builder();
    rig.element.transfer(values -> Arrays.stream(values).forEach(saved));
    FiniteElement copy = maker.get();
    DoubleBuffer stored = DoubleBuffer.wrap(saved.build().toArray());
    copy.transfer(stored::get);
    Expect.that(!stored.hasRemaining(), "Less is restored than was saved");
    rig.move(-0.4, shape);
    double[] restored = new double[sizes.length];
    Expect.that(copy.update(rig, restored), "The restored element finds no state");
    same(rig.forces(), restored, 1e-8, "Saving and restoring");
    rig.move(0.4, shape);
    rig.element.revert();
  }

  private void checkFiniteRotation() {
    Vector3 spin = new Vector3(0.9, -1.4, 0.7);
    double[] forces = rig.forces();
    double[] expected = forces.clone();
    for (int i = 0; i < sizes.length; i++) {
      int direction = rig.direction(i);
      if (direction >= 0) {
        Vector3 own = rig.vector(forces, rig.freedoms.get(i).node(), direction / 3 * 3);
        expected[i] = own.turned(spin.unit(), spin.length()).get(direction % 3);
      }
    }
    same(expected, rig.forcesAfter(1, rigidMotion(spin)), 1e-8, "A finite rigid motion");
  }

  private double[] lift() {
    double[] change = new double[sizes.length];
    Arrays.setAll(change, i -> rig.direction(i) == 2 ? sizes[i] : 0);
    return change;
  }

  private Vector3 position(int node) {
    return nodes.get(node).plus(rig.vector(rig.motion, node, 0));
  }

  /** Returns a turn about the origin, with a shift. */
  private double[] rigidMotion(Vector3 spin) {
    double[] change = new double[sizes.length];
    for (int i = 0; i < change.length; i++) {
      Vector3 at = position(rig.freedoms.get(i).node());
      Vector3 shift = at.turned(spin.unit(), spin.length()).minus(at).plus(spin);
      int direction = rig.direction(i);
      change[i] = direction < 0 ? 0 : (direction < 3 ? shift : spin).get(direction % 3);
    }
    return change;
  }
}
