package org.hingeworks.solver.storeys;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.domain.Role;
import org.hingeworks.prepare.PreparedModel;

/**
 * The joints of a model: nodes at one place that springs, ties or links hold together count as one.
 * The two sides of a bearing stay apart. A joint is known by the index of one of its nodes.
 */
final class Joints {
  private final int[] parents;
  private final double nearness;

  Joints(PreparedModel model) {
    nearness = model.nearness();
    parents = IntStream.range(0, model.nodes().size()).toArray();
    for (PreparedModel.Member member : model.members()) {
      if (member.role() != Role.BEARING) {
        joinIfTogether(member.start(), member.end());
      }
    }
    for (PreparedModel.NodeGroup group : bindings(model)) {
      group.nodes().forEach(node -> joinIfTogether(group.nodes().get(0), node));
    }
  }

  /** Returns the ties and the rigid links. */
  static List<PreparedModel.NodeGroup> bindings(PreparedModel model) {
    return Stream.concat(
            model.restraints().ties().stream(), model.restraints().rigidLinks().stream())
        .toList();
  }

  private void joinIfTogether(PreparedModel.Node a, PreparedModel.Node b) {
    if (a.position().minus(b.position()).length() <= nearness) {
      parents[of(b)] = of(a);
    }
  }

  int of(PreparedModel.Node node) {
    int joint = node.index();
    while (parents[joint] != joint) {
      parents[joint] = parents[parents[joint]];
      joint = parents[joint];
    }
    return joint;
  }
}
