package org.hingeworks.solver.storeys;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.domain.Role;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;

/** What shows that a column or a wall meets a floor at a joint: beams, rigid floors and masses. */
final class FloorSigns {
  /** Up to these slopes, in degrees, a member is a level beam, or may be a rafter. */
  private static final double LEVEL = 5;

  private static final double RAFTER = 30;

  /** A joint or a level with less than this share of the heaviest one's mass is light. */
  private static final double LIGHT = 0.1;

  private final PreparedModel model;
  private final Joints joints;
  private final ColumnLines lines;

  /** The joints that something ties to a floor, and for those with a beam, the beam's node. */
  private final BitSet framed = new BitSet();

  private final Map<Integer, PreparedModel.Node> floorNodes = new HashMap<>();

  /** The joints that a support, a bearing or a link holds. */
  private final BitSet held = new BitSet();

  private final BitSet inRigidFloors = new BitSet();
  private final int[] memberCounts;

  /** The mass of each joint along x and y, without that of the columns' own weight. */
  private final double[] masses;

  private final double heaviestJoint;
  private final NavigableMap<Double, Double> levelMasses = new TreeMap<>();

  FloorSigns(PreparedModel model, Joints joints, ColumnLines lines) {
    this.model = model;
    this.joints = joints;
    this.lines = lines;
    memberCounts = new int[model.nodes().size()];
    model.members().forEach(m -> m.nodes().forEach(node -> memberCounts[joints.of(node)]++));
    markRestraints();
    markBeams();
    masses = new double[memberCounts.length];
    weigh();
    heaviestJoint = lines.tops().stream().mapToDouble(joint -> masses[joint]).max().orElse(0);
  }

  private void markRestraints() {
    PreparedModel.Restraints restraints = model.restraints();
    Stream.concat(
            restraints.supports().stream(),
            restraints.skews().stream().filter(skew -> !skew.implied()).map(skew -> skew.group()))
        .filter(group -> group.directions().contains(Direction.Z))
        .forEach(group -> group.nodes().forEach(node -> held.set(joints.of(node))));
    model.members().stream()
        .filter(member -> member.role() == Role.BEARING)
        .forEach(member -> held.set(joints.of(member.end())));
    for (PreparedModel.NodeGroup floor : restraints.rigidFloors()) {
      floor.nodes().forEach(this::frame);
      floor.nodes().forEach(node -> inRigidFloors.set(joints.of(node)));
    }
    for (PreparedModel.NodeGroup group : Joints.bindings(model)) {
      PreparedModel.Node leader = group.nodes().get(0);
      for (PreparedModel.Node node : group.nodes()) {
        boolean apart = joints.of(node) != joints.of(leader);
        if (apart && Upright.slope(leader, node) < ColumnLines.UPRIGHT) {
          frameIf(memberCounts[joints.of(leader)] > 0, node);
          frameIf(memberCounts[joints.of(node)] > 0, leader);
        } else if (apart) {
          held.set(joints.of(Upright.between("", leader, node, false).top()));
        }
      }
    }
  }

  /** A sloping member that ends at a floor or at the ground is a brace, and shows no floor. */
  private void markBeams() {
    List<PreparedModel.Member> beams = model.members().stream().filter(lines::isLine).toList();
    BitSet bound = new BitSet();
    Joints.bindings(model).forEach(g -> g.nodes().forEach(node -> bound.set(joints.of(node))));
    model.restraints().supports().forEach(g -> g.nodes().forEach(n -> bound.set(joints.of(n))));
    Predicate<PreparedModel.Node> leadsOn =
        node -> memberCounts[joints.of(node)] > 1 || bound.get(joints.of(node));
    mark(beams, LEVEL, leadsOn);
    TreeSet<Double> levels = new TreeSet<>();
    model.nodes().stream()
        .filter(node -> framed.get(joints.of(node)) || held.get(joints.of(node)))
        .forEach(node -> levels.add(node.position().z()));
    double nearness = model.nearness();
    mark(
        beams,
        RAFTER,
        leadsOn.and(
            node ->
                levels
                    .subSet(node.position().z() - nearness, node.position().z() + nearness)
                    .isEmpty()));
  }

  /** Marks each end of the members up to a slope, if the other end passes a test. */
  private void mark(
      List<PreparedModel.Member> beams, double slope, Predicate<PreparedModel.Node> other) {
    for (PreparedModel.Member beam : beams) {
      if (Upright.slope(beam.start(), beam.end()) <= slope) {
        frameIf(other.test(beam.end()), beam.start());
        frameIf(other.test(beam.start()), beam.end());
      }
    }
  }

  private void frameIf(boolean holds, PreparedModel.Node node) {
    if (holds) {
      frame(node);
    }
  }

  private void frame(PreparedModel.Node node) {
    framed.set(joints.of(node));
    floorNodes.putIfAbsent(joints.of(node), node);
  }

  private void weigh() {
    for (PreparedModel.LumpedMass mass : model.masses()) {
      if (mass.direction() == Direction.X || mass.direction() == Direction.Y) {
        masses[joints.of(mass.node())] += mass.value();
        levelMasses.merge(mass.node().position().z(), mass.value(), Double::sum);
      }
    }
    // Where nothing else shows a floor, as in a mast, the columns' own weight must do.
    double[] without = masses.clone();
    for (PreparedModel.SpanMass mass : model.spanMasses()) {
      PreparedModel.Member member = mass.member();
      if (mass.direction() != Direction.Z && Upright.slope(member.start(), member.end()) > RAFTER) {
        without[joints.of(member.start())] -= mass.lumpedAt(0);
        without[joints.of(member.end())] -= mass.lumpedAt(1);
      }
    }
    if (!framed.isEmpty() || Arrays.stream(without).sum() > LIGHT * Arrays.stream(masses).sum()) {
      Vectors.copy(without, masses);
    }
  }

  boolean isFramed(int joint) {
    return framed.get(joint);
  }

  boolean isInRigidFloor(int joint) {
    return inRigidFloors.get(joint);
  }

  boolean isHeld(int joint) {
    return held.get(joint);
  }

  boolean isHeavy(int joint) {
    return masses[joint] > LIGHT * heaviestJoint && heaviestJoint > 0;
  }

  /** Returns whether the model has masses, and few of them are at a height. */
  boolean isLightLevel(double z) {
    double nearness = model.nearness();
    double mass =
        levelMasses.subMap(z - nearness, z + nearness).values().stream()
            .mapToDouble(Double::doubleValue)
            .sum();
    return mass < LIGHT * levelMasses.values().stream().max(Double::compare).orElse(0.0);
  }

  /** Returns the node that moves with the floor at a column's end, across any springs between. */
  PreparedModel.Node floorNode(PreparedModel.Node columnEnd) {
    return floorNodes.getOrDefault(joints.of(columnEnd), columnEnd);
  }
}
