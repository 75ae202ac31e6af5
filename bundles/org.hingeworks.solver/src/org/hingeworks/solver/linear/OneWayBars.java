package org.hingeworks.solver.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Unit;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/**
 * The bars that carry tension alone or compression alone, and which of them a linear analysis
 * engages. A bar is engaged if it is still loaded once lateral forces of a tenth of the weight are
 * added, with any slack taken up. So crossed rods act one at a time, and hangers always.
 */
public final class OneWayBars {
  /** The lateral acceleration. Its direction lies in no usual plane of bracing. */
  private static final Vector3 SWAY = new Vector3(1, 0.618, 0).times(0.1 * Unit.GRAVITY);

  private static final int MAX_ROUNDS = 12;

  /** A force below this share of the largest change is round-off, and leaves its bar engaged. */
  private static final double ROUNDING = 1e-7;

  private final Structure structure;
  private final boolean unloads;
  private final List<ElementInstance> elements = new ArrayList<>();

  /** For each bar: 1 if it carries tension or -1 if compression, and its present force that way. */
  private final int[] sides;

  private final double[] preloads;
  private final BitSet slack = new BitSet();

  /** The bars that have no stiffness in the state itself. */
  private final BitSet open = new BitSet();

  /** Finds the one-way bars of a structure that has been evaluated. */
  OneWayBars(Structure structure, boolean unloads) {
    this.structure = structure;
    this.unloads = unloads;
    structure.elements().stream()
        .filter(element -> element.isPresent() && element.actsOneWay() != 0)
        .forEach(elements::add);
    sides = elements.stream().mapToInt(element -> element.actsOneWay()).toArray();
    preloads = new double[sides.length];
    for (int b = 0; b < sides.length; b++) {
      double[] forces = stationValues(elements.get(b));
      elements.get(b).stationForces(forces, 0);
      preloads[b] = Math.max(0, sides[b] * forces[0]);
      double present = stiffness(elements.get(b));
      elements.get(b).linearise(unloads, true);
      open.set(b, present < stiffness(elements.get(b)) * 1e-4);
    }
  }

  /** Returns the force for a unit of elongation, by a bar's present tangent. */
  private static double stiffness(ElementInstance element) {
    double[] motion = new double[element.freedoms().length];
    Vectors.copy(element.member().design().axes().x().toArray(), motion, motion.length / 2);
    double[] forces = stationValues(element);
    element.linearStationForces(motion, forces, 0);
    return forces[0];
  }

  /** Returns how many bars are engaged though they are slack in the state, or the reverse. */
  int changes() {
    BitSet changed = (BitSet) slack.clone();
    changed.xor(open);
    return changed.cardinality();
  }

  private static double[] stationValues(ElementInstance element) {
    return new double[Capability.Stations.VALUES * Math.max(1, element.stations().length)];
  }

  /**
   * Starts with all bars engaged and the stiffness factored.
   *
   * @param factor forms and factors the stiffness again
   */
  void engage(Tangent tangent, int sense, Runnable factor) {
    for (int round = 0; round < MAX_ROUNDS && !elements.isEmpty(); round++) {
      double[] sway = swayForces(sense);
      tangent.solve(sway, sway);
      double[] changes = forceChanges(sway);
      double rounding = ROUNDING * Math.abs(changes[Vectors.largest(changes)]);
      BitSet before = (BitSet) slack.clone();
      for (int b = 0; b < changes.length; b++) {
        slack.set(b, preloads[b] + changes[b] < -rounding);
        elements.get(b).linearise(unloads, !slack.get(b));
      }
      if (slack.equals(before)) {
        return;
      }
      factor.run();
      if (tangent.negativePivots() > 0) {
        return;
      }
    }
  }

  /** Without masses, the size of the loads is shared equally among the nodes as their weight. */
  private double[] swayForces(int sense) {
    double[] masses = structure.inertia().masses();
    boolean massless = structure.model().masses().isEmpty();
    int nodes = structure.model().nodes().size();
    double weight = Math.max(1, structure.loads().totals().magnitude(structure.loads().factors()));
    double[] forces = new double[structure.constraints().size()];
    for (int node = 0; node < (massless ? nodes : structure.points().size()); node++) {
      for (int axis = 0; axis < 2; axis++) {
        int freedom = Freedoms.PER_NODE * node + axis;
        double mass = massless ? weight / Unit.GRAVITY / nodes : masses[freedom];
        structure.constraints().addForce(freedom, sense * SWAY.get(axis) * mass, forces);
      }
    }
    return forces;
  }

  /**
   * Returns the force that a motion of the equations would add to each bar if that were engaged,
   * positive in the way that the bar acts.
   */
  double[] forceChanges(double[] change) {
    double[] motion = new double[structure.freedoms().size()];
    structure.constraints().expand(change, motion);
    double[] changes = new double[elements.size()];
    for (int b = 0; b < changes.length; b++) {
      ElementInstance element = elements.get(b);
      double[] forces = stationValues(element);
      element.linearise(unloads, true);
      element.linearStationForces(motion, forces);
      element.linearise(unloads, !slack.get(b));
      changes[b] = sides[b] * forces[0];
    }
    return changes;
  }

  /** Returns the sum of the forces that a motion of the equations adds to the engaged bars. */
  public double loading(double[] change) {
    double[] changes = forceChanges(change);
    return IntStream.range(0, changes.length)
        .filter(b -> !slack.get(b))
        .mapToDouble(b -> changes[b])
        .sum();
  }

  /** Returns whether there are any such bars, so that the sense of the sway may matter. */
  public boolean exist() {
    return !elements.isEmpty();
  }

  /** Returns the bars that are left slack. */
  public Set<ElementInstance> slack() {
    return slack.stream().mapToObj(elements::get).collect(Collectors.toSet());
  }

  /** Returns the engaged bars that have a force at first, each with that force. */
  public Map<ElementInstance, Double> preloaded() {
    Map<ElementInstance, Double> taut = new LinkedHashMap<>();
    for (int b = 0; b < preloads.length; b++) {
      if (!slack.get(b) && preloads[b] > 0) {
        taut.put(elements.get(b), preloads[b]);
      }
    }
    return taut;
  }

  Optional<String> assumption() {
    return elements.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (elements.size() - slack.cardinality())
                + " of "
                + Words.count(elements.size(), "one-way bar")
                + (slack.isEmpty() ? " engaged" : " engaged at a time")
                + ", with any slack taken up");
  }
}
