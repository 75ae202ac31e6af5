package org.hingeworks.solver.damping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/**
 * The structural damping of DRAIN-TABS. Each action of an element is joined by a share of its own
 * size, against its rate of deformation. Both are those at the end of the step before.
 */
final class StructuralDamping implements Stateful {
  /** The live forces on all freedoms. */
  final double[] forces;

  private final Structure structure;
  private final List<Resisted> actions = new ArrayList<>();

  /**
   * One action of an element, over its freedoms.
   *
   * @param sensing gives the action from the element's forces
   * @param straining gives the deformation from its motion; empty if it has no single action
   */
  private record Resisted(
      ElementInstance element, double share, double[] sensing, double[] straining) {}

  StructuralDamping(Structure structure) {
    this.structure = structure;
    forces = new double[structure.freedoms().size()];
  }

  /**
   * A beam has its axial force, its torque and four end moments. A spring or a panel acts as one.
   */
  void add(ElementInstance element, double share) {
    int[] freedoms = element.freedoms();
    int start = structure.freedoms().node(freedoms[0]);
    int end = structure.freedoms().node(freedoms[freedoms.length - 1]);
    Vector3 span =
        structure.points().get(end).position().minus(structure.points().get(start).position());
    if (!element.member().isFrameMember()) {
      actions.add(new Resisted(element, share, new double[0], new double[0]));
      return;
    }
    Axes axes = Axes.of(span, element.member().design().axes().z());
    Vector3 x = axes.x();
    Vector3 zero = Vector3.ZERO;
    for (Vector3[] pair : new Vector3[][] {{x, zero}, {zero, x}}) {
      double[] straining =
          over(element, start, pair[0].times(-1), pair[1].times(-1), pair[0], pair[1]);
      actions.add(
          new Resisted(
              element,
              share,
              Arrays.stream(straining).map(value -> value / 2).toArray(),
              straining));
    }
    for (int i = 0; i < 4; i++) {
      Vector3 axis = axes.get(1 + i / 2);
      Vector3 sway = axis.cross(x).times(1 / span.length());
      Vector3 first = axis.times(1 - i % 2);
      Vector3 second = axis.times(i % 2);
      actions.add(
          new Resisted(
              element,
              share,
              over(element, start, zero, first, zero, second),
              over(element, start, sway, first, sway.times(-1), second)));
    }
  }

  /** Spreads a translation and a rotation of each end over the element's freedoms. */
  private double[] over(ElementInstance element, int start, Vector3... vectors) {
    Freedoms all = structure.freedoms();
    return Arrays.stream(element.freedoms())
        .mapToDouble(
            i ->
                all.direction(i) == Freedoms.PER_NODE
                    ? 0
                    : vectors[(all.node(i) == start ? 0 : 2) + all.direction(i) / 3].get(
                        all.direction(i) % 3))
        .toArray();
  }

  boolean isEmpty() {
    return actions.isEmpty();
  }

  /** Updates the damping forces to the state that was just committed. */
  void commit() {
    Arrays.fill(forces, 0);
    double[] velocities = structure.inertia().velocities();
    for (Resisted action : actions) {
      int[] freedoms = action.element().freedoms();
      boolean whole = action.straining().length == 0;
      double[] straining = whole ? action.element().forces() : action.straining();
      double rate = 0;
      for (int i = 0; i < freedoms.length; i++) {
        rate += straining[i] * velocities[freedoms[i]];
      }
      double size =
          action.share()
              * Math.signum(rate)
              * (whole ? 1 : Math.abs(Vectors.dot(action.sensing(), action.element().forces())));
      for (int i = 0; i < freedoms.length; i++) {
        forces[freedoms[i]] += size * straining[i];
      }
    }
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(forces);
  }
}
