package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Kinds;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.mechanics.beam.Geometry;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.model.flat.FlatModel;

/** Attaches members to the joints of a {@link NodeKind}, which are made after all others. */
final class SizedJoints {
  private static final String ZONES = "rigid";
  private final FlatModel model;
  private final Map<Integer, NodeKind.Design> joints = new HashMap<>();
  private final Map<Integer, List<NodeKind.Arrival>> arrivals = new HashMap<>();

  SizedJoints(FlatModel model) {
    this.model = model;
  }

  private static Kind<?> kind(FlatModel.Member member) {
    return Objects.requireNonNull(Kinds.installed().of(Category.MEMBER).get(member.kind()));
  }

  private static int node(FlatModel.Member member, int end) {
    return (end == 0 ? member.start() : member.end()).index();
  }

  private static boolean isBeam(FlatModel.Member member) {
    return member.design().carriesLoad()
        && Binder.find(ZONES, kind(member).parameters()).isPresent();
  }

  /** Makes the joint at a node. */
  MemberDesign create(NodeKind kind, FlatModel.Node node, Arguments arguments) {
    if (arrivals.isEmpty()) {
      for (FlatModel.Member member : model.members()) {
        for (int end = 0; end < 2 && isBeam(member); end++) {
          arrivals
              .computeIfAbsent(node(member, end), key -> new ArrayList<>())
              .add(new NodeKind.Arrival(member.name(), member.design(), end));
        }
      }
    }
    if (joints.containsKey(node.index())) {
      throw new InputException(
          arguments.source(), node.name() + " has such a joint already. Remove one.");
    }
    var design =
        (NodeKind.Design)
            kind.create(
                arguments.with(NodeKind.ARRIVALS, arrivals.getOrDefault(node.index(), List.of())));
    joints.put(node.index(), design);
    return design;
  }

  /** Replaces the members that end in a joint. Returns whether there are any joints. */
  boolean attach(Problems problems) {
    for (int i = 0; i < model.members().size() && !joints.isEmpty(); i++) {
      FlatModel.Member m = model.members().get(i);
      try {
        if (isBeam(m)) {
          model
              .members()
              .set(
                  i,
                  new FlatModel.Member(
                      i,
                      m.name(),
                      m.kind(),
                      m.start(),
                      m.end(),
                      m.corners(),
                      attached(m),
                      m.arguments(),
                      m.source()));
        }
      } catch (InputException e) {
        problems.add(e.about("Member " + m.name()));
      }
    }
    return !joints.isEmpty();
  }

  private double zone(FlatModel.Member member, int end) {
    NodeKind.Design joint = joints.get(node(member, end));
    double zone =
        joint == null ? 0 : joint.zone(new NodeKind.Arrival(member.name(), member.design(), end));
    if (zone > 0 && member.design().arm(end).length() > 0) {
      throw new InputException(
          member.source(), "its joint gives it a rigid zone. Remove its own, and any offset.");
    }
    return zone;
  }

  private MemberDesign attached(FlatModel.Member member) {
    double[] zones = {zone(member, 0), zone(member, 1)};
    if (zones[0] + zones[1] == 0) {
      return member.design();
    }
    Arguments arguments = member.arguments();
    Parameter<?> rigid = Binder.find(ZONES, kind(member).parameters()).orElseThrow();
    List<?> given = (List<?>) Objects.requireNonNull(arguments.get(rigid));
    arguments.put(
        rigid,
        IntStream.range(0, 2)
            .mapToObj(
                end ->
                    zones[end] > 0 || given.isEmpty()
                        ? Double.valueOf(zones[end])
                        : given.get(Math.min(end, given.size() - 1)))
            .toList(),
        member.source());
    var design = (MemberDesign) Objects.requireNonNull(kind(member).create(arguments));
    boolean finite =
        Geometry.of(arguments) == Geometry.COROTATIONAL && design.frameNormal().length() == 0;
    for (int end = 0; end < 2; end++) {
      if (zones[end] > 0) {
        design =
            Objects.requireNonNull(joints.get(node(member, end)))
                .attach(new NodeKind.Arrival(member.name(), design, end), finite);
      }
    }
    return design;
  }
}
