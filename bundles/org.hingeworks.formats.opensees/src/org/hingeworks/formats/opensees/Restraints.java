package org.hingeworks.formats.opensees;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.prepare.PreparedModel;

/** Writes supports and constraints. OpenSees follows no chain of constraints, so one is refused. */
final class Restraints {
  private static final List<Direction> IN_PLAN = List.of(Direction.X, Direction.Y, Direction.RZ);

  private final Script script;
  private final PreparedModel model;
  private final Set<String> controlled;
  private final Map<Integer, Set<Direction>> supported = new TreeMap<>();
  private final Map<Integer, Set<Direction>> led = new HashMap<>();
  private final Map<Integer, Set<Direction>> leading = new HashMap<>();

  /**
   * Prepares the supports and constraints. The nodes that pushovers control must lead their groups.
   */
  Restraints(Script script, PreparedModel model, Set<String> controlled) {
    this.script = script;
    this.model = model;
    this.controlled = controlled;
    model
        .restraints()
        .supports()
        .forEach(
            group ->
                group
                    .nodes()
                    .forEach(node -> of(supported, Members.tag(node)).addAll(group.directions())));
  }

  private static Set<Direction> of(Map<Integer, Set<Direction>> byNode, int node) {
    return byNode.computeIfAbsent(node, key -> new HashSet<>());
  }

  boolean isFree(PreparedModel.Node node, Direction direction) {
    return !model.held().contains(direction)
        && !supported.getOrDefault(Members.tag(node), Set.of()).contains(direction);
  }

  boolean follows(PreparedModel.Node node, Direction direction) {
    return led.getOrDefault(Members.tag(node), Set.of()).contains(direction);
  }

  boolean hasConstraints() {
    return !led.isEmpty();
  }

  List<Integer> supports() {
    return List.copyOf(supported.keySet());
  }

  void write(Members members) {
    PreparedModel.Restraints all = model.restraints();
    all.skews()
        .forEach(
            skew ->
                script.problems.add(
                    Script.cannot(
                        skew.group().source(),
                        "a support with axes of its own",
                        "Use global directions.")));
    all.ties()
        .forEach(
            group ->
                script.problems.attempt(
                    () ->
                        tie(
                            group,
                            group.directions().isEmpty()
                                ? Direction.RIGID_MOTIONS
                                : group.directions())));
    all.rigidFloors().forEach(group -> script.problems.attempt(() -> floor(group)));
    all.rigidLinks().forEach(group -> script.problems.attempt(() -> link(group)));
    Set<Integer> joined = new HashSet<>();
    model
        .members()
        .forEach(
            member ->
                joined.addAll(List.of(Members.tag(member.start()), Members.tag(member.end()))));
    for (PreparedModel.Node node : model.nodes()) {
      int tag = Members.tag(node);
      fix(
          tag,
          direction ->
              !follows(node, direction)
                  && (!isFree(node, direction)
                      || !of(leading, tag).contains(direction)
                          && !(direction.isTranslation() ? joined : members.turning)
                              .contains(tag)));
    }
    members.inner.forEach(tag -> fix(tag, model.held()::contains));
  }

  private void fix(int node, Predicate<Direction> fixed) {
    if (Direction.RIGID_MOTIONS.stream().anyMatch(fixed)) {
      script.ops(
          "fix",
          node,
          Direction.RIGID_MOTIONS.stream()
              .mapToInt(direction -> fixed.test(direction) ? 1 : 0)
              .toArray());
    }
  }

  private void tie(PreparedModel.NodeGroup group, List<Direction> wanted) {
    List<Direction> directions =
        wanted.stream().filter(d -> d != Direction.WARP && !model.held().contains(d)).toList();
    if (!directions.isEmpty()) {
      int[] tags = join(group, directions, leader(group, directions));
      IntStream.range(1, tags.length)
          .forEach(
              i ->
                  script.ops(
                      "equalDOF",
                      tags[0],
                      tags[i],
                      directions.stream().mapToInt(d -> d.ordinal() + 1).toArray()));
    }
  }

  /** A floor that cannot turn is a tie. */
  private void floor(PreparedModel.NodeGroup group) {
    if (model.held().contains(Direction.RZ)) {
      tie(group, IN_PLAN);
    } else {
      requireUnheld(group, IN_PLAN);
      script.differs(
          group.source(),
          "A rigid floor of OpenSees is linear, so axial forces in its beams change its stiffness"
              + " in twist. Compare with 'release axial' on those beams.");
      script.ops("rigidDiaphragm", 3, join(group, IN_PLAN, leader(group, IN_PLAN)));
    }
  }

  private void link(PreparedModel.NodeGroup group) {
    if (!group.directions().isEmpty() && group.directions().size() < 6) {
      throw Script.cannot(
          group.source(), "a rigid link along some directions only", "Use a tie, or a whole link.");
    }
    requireUnheld(group, Direction.RIGID_MOTIONS);
    script.differs(
        group.source(), "A rigid link of OpenSees is linear: it does not follow finite rotations.");
    int[] tags = join(group, Direction.RIGID_MOTIONS, leader(group, Direction.RIGID_MOTIONS));
    IntStream.range(1, tags.length).forEach(i -> script.ops("rigidLink", "beam", tags[0], tags[i]));
  }

  private void requireUnheld(PreparedModel.NodeGroup group, List<Direction> directions) {
    if (model.planeNormal().length() == 0 && directions.stream().anyMatch(model.held()::contains)) {
      throw Script.cannot(group.source(), "a rigid body under a hold", "Use a plane, or supports.");
    }
  }

  /** A node with a support leads, or else one that is controlled or already leads another group. */
  private PreparedModel.Node leader(PreparedModel.NodeGroup group, List<Direction> directions) {
    List<Predicate<PreparedModel.Node>> claims =
        List.of(
            node -> isSupported(node, directions),
            node -> controlled.contains(node.name()),
            node -> !of(leading, Members.tag(node)).isEmpty());
    return claims.stream()
        .flatMap(claim -> group.nodes().stream().filter(claim))
        .findFirst()
        .orElse(group.nodes().get(0));
  }

  private boolean isSupported(PreparedModel.Node node, List<Direction> directions) {
    return directions.stream().anyMatch(d -> !model.held().contains(d) && !isFree(node, d));
  }

  /** Returns the tags of the leader, and then of the others. */
  private int[] join(
      PreparedModel.NodeGroup group, List<Direction> directions, PreparedModel.Node leader) {
    for (PreparedModel.Node node : group.nodes()) {
      int tag = Members.tag(node);
      if (led.containsKey(tag)
          || node != leader && (isSupported(node, directions) || !of(leading, tag).isEmpty())) {
        throw Script.cannot(
            group.source(), "two constraints or supports on node " + node.name(), "Keep one.");
      }
      of(node == leader ? leading : led, tag).addAll(directions);
    }
    return Stream.concat(Stream.of(leader), group.nodes().stream().filter(node -> node != leader))
        .mapToInt(Members::tag)
        .toArray();
  }
}
