package org.hingeworks.prepare.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Member;
import org.hingeworks.prepare.PreparedModel.Node;

/** Where the nodes of a frame lie, and what meets at each. */
final class Topology {
  /** Directions within 3 degrees of each other count as one. */
  static final double ALIGNED = Math.cos(Math.toRadians(3));

  final NodeTree tree;
  private final BiPredicate<Node, Node> apart;
  private final List<List<Member>> members = new ArrayList<>();
  private final boolean[] supported;

  /** For each node, another of those that ties, rigid links or members without length join. */
  private final int[] leaders;

  /** For the first node of each such joint, the length of its shortest member. */
  private final double[] shortest;

  private final Map<String, Boolean> bendingKinds = new HashMap<>();

  Topology(PreparedModel model, BiPredicate<Node, Node> apart) {
    this.apart = apart;
    int count = model.nodes().size();
    model.nodes().forEach(node -> members.add(new ArrayList<>()));
    leaders = IntStream.range(0, count).toArray();
    for (Member member : model.members()) {
      if (member.design().length() > 0) {
        member.nodes().forEach(node -> members.get(node.index()).add(member));
      } else {
        join(member.nodes());
      }
    }
    PreparedModel.Restraints restraints = model.restraints();
    restraints.ties().forEach(group -> join(group.nodes()));
    restraints.rigidLinks().forEach(group -> join(group.nodes()));
    supported = new boolean[count];
    Stream.concat(
            restraints.supports().stream(),
            restraints.skews().stream().filter(skew -> !skew.implied()).map(skew -> skew.group()))
        .forEach(group -> group.nodes().forEach(node -> supported[node.index()] = true));
    shortest = new double[count];
    Arrays.fill(shortest, Double.POSITIVE_INFINITY);
    for (Node node : model.nodes()) {
      int joint = joint(node);
      at(node).forEach(own -> shortest[joint] = Math.min(shortest[joint], own.design().length()));
    }
    tree = new NodeTree(model.nodes().stream().filter(node -> !at(node).isEmpty()).toList());
  }

  private void join(List<Node> nodes) {
    for (Node node : nodes) {
      int own = joint(node);
      int first = joint(nodes.get(0));
      leaders[own] = first;
    }
  }

  private int joint(Node node) {
    int index = node.index();
    while (leaders[index] != index) {
      leaders[index] = leaders[leaders[index]];
      index = leaders[index];
    }
    return index;
  }

  /** Returns the members with a length that end at a node, or have it as a corner. */
  List<Member> at(Node node) {
    return members.get(node.index());
  }

  boolean isSupported(Node node) {
    return supported[node.index()];
  }

  /** Returns whether the model says how two nodes relate: it joins them, or places them apart. */
  boolean areRelated(Node a, Node b) {
    return joint(a) == joint(b) || apart.test(a, b);
  }

  /** Returns the length of the shortest member at a node, or at one that is joined to it. */
  double shortestAt(Node node) {
    return shortest[joint(node)];
  }

  /** Returns whether a member is a line that carries load, and no spring, damper or panel. */
  static boolean isLine(Member member) {
    return member.isFrameMember() && member.design().length() > 0;
  }

  /** Returns whether a member is a beam or a column: a line whose kind turns its nodes. */
  boolean bends(Member member) {
    return isLine(member)
        && bendingKinds.computeIfAbsent(
            member.kind(),
            kind ->
                AnalyticalMember.of(member.design()).element().freedoms().stream()
                    .anyMatch(freedom -> freedom.name().matches("r[xyz]")));
  }

  /** Returns the unit vector along a member, away from one of its two ends. */
  static Vector3 leaving(Member member, Node end) {
    Node other = member.start().index() == end.index() ? member.end() : member.start();
    return other.position().minus(end.position()).unit();
  }

  /** Returns a beam or a column that leaves a node along a unit vector. */
  Optional<Member> beamFrom(Node node, Vector3 direction) {
    return at(node).stream()
        .filter(member -> bends(member) && leaving(member, node).dot(direction) > ALIGNED)
        .findFirst();
  }

  /** Returns a beam or a column that leaves a node towards another. */
  Optional<Member> beamBetween(Node from, Node to) {
    return beamFrom(from, to.position().minus(from.position()).unit());
  }

  /** Springs, dampers and panels often lie beside another member, and so do common columns. */
  static boolean standsAlone(Member member) {
    return member.isFrameMember() && member.design().sharers() == 1;
  }
}
