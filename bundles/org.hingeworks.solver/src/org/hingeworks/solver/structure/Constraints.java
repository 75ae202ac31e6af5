package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.prepare.PreparedModel;

/**
 * The one constraint layer: every freedom as a sum of factors times equations, u = T q. Supports
 * are further columns of T with given values, and the forces that work on them are the reactions.
 */
public final class Constraints {
  /** Freedom i has the terms from starts[i] up to starts[i + 1]. */
  final int[] starts;

  final int[] equations;
  final double[] factors;

  /** A freedom that moves with a support. */
  private record Anchor(int freedom, int support, double factor) {}

  final RigidBody[] bodies;

  /** The displacement of each support, by the index of its variable. */
  final double[] imposed;

  private final Anchor[] anchors;
  private final List<SkewRestraint> skews;
  private final double[] holding;
  private final BitSet supported;
  private final int[] owners;
  private final Diaphragm[] floors;
  private final int[] floorEquations;

  Constraints(PreparedModel model, int nodes, Freedoms freedoms) {
    ConstraintBuilder builder = new ConstraintBuilder(model, nodes, freedoms);
    int size = freedoms.size();
    int[] numbers = new int[builder.variables()];
    imposed = new double[numbers.length];
    holding = new double[numbers.length];
    skews = builder.skews;
    bodies = builder.exactBodies.toArray(new RigidBody[0]);
    IntStream.Builder named = IntStream.builder();
    int count = 0;
    for (int i = 0; i < numbers.length; i++) {
      if ((i >= size || freedoms.isUsed(i))
          && !builder.fixed.get(i)
          && !builder.relations.isDependent(i)) {
        numbers[i] = count++;
        named.add(i < size ? i : floorFreedom(builder, i - size));
      }
    }
    owners = named.build().toArray();
    supported = builder.fixed;
    floors = builder.exactFloors.toArray(new Diaphragm[0]);
    floorEquations = Arrays.stream(floors).mapToInt(floor -> numbers[floor.first]).toArray();
    List<Map<Integer, Double>> rows = rows(builder, freedoms);
    starts = new int[size + 1];
    equations = new int[rows.stream().mapToInt(Map::size).sum()];
    factors = new double[equations.length];
    List<Anchor> anchored = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      starts[i + 1] = starts[i];
      for (Map.Entry<Integer, Double> term : rows.get(i).entrySet()) {
        if (builder.fixed.get(term.getKey())) {
          anchored.add(new Anchor(i, term.getKey(), term.getValue()));
        } else {
          equations[starts[i + 1]] = numbers[term.getKey()];
          factors[starts[i + 1]++] = term.getValue();
        }
      }
    }
    anchors = anchored.toArray(new Anchor[0]);
  }

  private static int floorFreedom(ConstraintBuilder builder, int variable) {
    Direction direction = List.of(Direction.X, Direction.Y, Direction.RZ).get(variable % 3);
    return Freedoms.of(builder.floorNodes.get(variable / 3), direction);
  }

  /** A node of an exact floor always has the floor's turn as its second term, even if zero. */
  private static List<Map<Integer, Double>> rows(ConstraintBuilder builder, Freedoms freedoms) {
    List<Map<Integer, Double>> rows = new ArrayList<>();
    for (int i = 0; i < freedoms.size(); i++) {
      rows.add(freedoms.isUsed(i) ? builder.relations.expression(i) : Map.of());
    }
    for (Diaphragm floor : builder.exactFloors) {
      for (int i : floor.freedoms().toArray()) {
        Map<Integer, Double> row = new TreeMap<>(rows.get(i));
        row.putIfAbsent(floor.first + 2, 0.0);
        rows.set(i, row);
      }
    }
    builder.exactBodies.forEach(body -> widen(body, builder.fixed, rows));
    return rows;
  }

  /** Once a body has turned, its followers' translations depend on all that moves its leader. */
  private static void widen(RigidBody body, BitSet fixed, List<Map<Integer, Double>> rows) {
    for (int i = 0; i < 3 * body.followers.length; i++) {
      int freedom = Freedoms.PER_NODE * body.followers[i / 3] + i % 3;
      Map<Integer, Double> row = new TreeMap<>(rows.get(freedom));
      for (int j = 0; j < Freedoms.PER_NODE && !fixed.get(freedom); j++) {
        rows.get(Freedoms.PER_NODE * body.leader + j)
            .keySet()
            .forEach(variable -> row.putIfAbsent(variable, 0.0));
      }
      rows.set(freedom, row);
    }
  }

  /** Returns the number of equations. */
  public int size() {
    return owners.length;
  }

  /** Returns the freedoms that have an equation to themselves: neither held nor tied to others. */
  public BitSet independent() {
    int[] users = new int[size()];
    Arrays.stream(equations, 0, starts[starts.length - 1]).forEach(equation -> users[equation]++);
    BitSet independent = new BitSet();
    for (int i = 0; i + 1 < starts.length; i++) {
      independent.set(i, starts[i + 1] == starts[i] + 1 && users[equations[starts[i]]] == 1);
    }
    return independent;
  }

  /** Returns the freedom that stands for an equation in messages. */
  public int freedomOf(int equation) {
    return owners[equation];
  }

  public boolean isFree(int freedom) {
    return starts[freedom + 1] > starts[freedom];
  }

  /** Returns the variable of the support that holds a node in a direction of its axes, or -1. */
  public int supportOf(int node, Direction direction) {
    int variable =
        skews.stream()
            .filter(skew -> skew.node() == node && skew.direction() == direction)
            .mapToInt(SkewRestraint::variable)
            .findFirst()
            .orElse(Freedoms.of(node, direction));
    return Arrays.stream(anchors).anyMatch(anchor -> anchor.support() == variable) ? variable : -1;
  }

  /** Returns the live displacement of each support, by its variable. */
  public double[] imposed() {
    return imposed;
  }

  /** Returns the entry of T for a freedom and an equation. */
  double factor(int freedom, int equation) {
    for (int term = starts[freedom]; term < starts[freedom + 1]; term++) {
      if (equations[term] == equation) {
        return factors[term];
      }
    }
    return 0;
  }

  /** Sets the motion for the values of the equations, and brings T up to date. */
  void place(double[] values, Motion motion) {
    double[] displacements = motion.displacements();
    expand(values, displacements);
    for (Anchor anchor : anchors) {
      displacements[anchor.freedom()] += anchor.factor() * imposed[anchor.support()];
    }
    for (int f = 0; f < floors.length; f++) {
      floors[f].place(values, floorEquations[f], displacements, starts, factors);
    }
    motion.turnNodes();
    for (RigidBody body : bodies) {
      body.place(motion, this);
    }
  }

  /** Sets {@code result = T values}, for a small motion. */
  public void expand(double[] values, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = expand(values, i);
    }
  }

  /** Returns one entry of T values. */
  public double expand(double[] values, int freedom) {
    double sum = 0;
    for (int term = starts[freedom]; term < starts[freedom + 1]; term++) {
      sum += factors[term] * values[equations[term]];
    }
    return sum;
  }

  /** Sets {@code result = transpose(T) forces}. */
  public void reduce(double[] forces, double[] result) {
    Arrays.fill(result, 0);
    for (int i = 0; i < forces.length; i++) {
      addForce(i, forces[i], result);
    }
  }

  /** Adds a force on one freedom to the equations. */
  public void addForce(int freedom, double force, double[] result) {
    for (int term = starts[freedom]; term < starts[freedom + 1]; term++) {
      result[equations[term]] += factors[term] * force;
    }
  }

  /** Returns the live force of each support, by its variable, that holds the unbalance. */
  public double[] holding(double[] unbalance) {
    Arrays.fill(holding, 0);
    for (Anchor anchor : anchors) {
      holding[anchor.support()] -= anchor.factor() * unbalance[anchor.freedom()];
    }
    return holding;
  }

  /** Gives the forces that hold the unbalance, at the supported nodes in global axes. */
  public void reactions(double[] unbalance, double[] reactions) {
    System.arraycopy(holding(unbalance), 0, reactions, 0, reactions.length);
    for (SkewRestraint skew : skews) {
      for (int axis = 0; axis < 3; axis++) {
        reactions[skew.freedom(axis)] += skew.axis().get(axis) * holding[skew.variable()];
      }
    }
  }

  /** Subtracts from the reactions the forces that act right on the supports. */
  public void subtractOwn(double[] forces, double[] reactions) {
    for (int i = supported.nextSetBit(0);
        i >= 0 && i < forces.length;
        i = supported.nextSetBit(i + 1)) {
      reactions[i] -= forces[i];
    }
    for (SkewRestraint skew : skews) {
      for (int i = 0; i < 9; i++) {
        reactions[skew.freedom(i / 3)] -=
            skew.axis().get(i / 3) * skew.axis().get(i % 3) * forces[skew.freedom(i % 3)];
      }
    }
  }

  /** Adds what the change of T adds to the tangent. */
  void addStiffness(double[] unbalance, SparseMatrix matrix) {
    for (int f = 0; f < floors.length; f++) {
      int turn = floorEquations[f] + 2;
      matrix.add(turn, turn, floors[f].turningStiffness(unbalance, starts, factors));
    }
  }
}
