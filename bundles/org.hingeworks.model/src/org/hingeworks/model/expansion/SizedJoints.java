package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.model.frame.JointDefinition;
import org.hingeworks.model.values.Placement;
import org.hingeworks.prepare.PreparedModel;

/** Expands joint statements, and attaches the members that end in those joints. */
final class SizedJoints {
  private static final String ZONES = "rigid";
  private final PreparedModel model;
  private final Framing framing;
  private final Catalog catalog;
  private final Problems problems;
  private final Map<Integer, NodeKind.Design> joints = new HashMap<>();
  private final Map<Integer, List<NodeKind.Arrival>> arrivals = new HashMap<>();

  SizedJoints(PreparedModel model, Framing framing, Catalog catalog, Problems problems) {
    this.model = model;
    this.framing = framing;
    this.catalog = catalog;
    this.problems = problems;
  }

  private static Kind<?> kind(PreparedModel.Member member) {
    return Objects.requireNonNull(Kinds.installed().of(Category.MEMBER).get(member.kind()));
  }

  private static int node(PreparedModel.Member member, int end) {
    return (end == 0 ? member.start() : member.end()).index();
  }

  private static boolean isBeam(PreparedModel.Member member) {
    return member.design().carriesLoad()
        && Binder.find(ZONES, kind(member).parameters()).isPresent();
  }

  /** Joints that name their nodes come first, and those of a part before the model's. */
  void build(List<Placed<JointDefinition>> all) {
    if (all.isEmpty()) {
      return;
    }
    for (PreparedModel.Member member : model.members()) {
      for (int end = 0; end < 2 && isBeam(member); end++) {
        arrivals
            .computeIfAbsent(node(member, end), key -> new ArrayList<>())
            .add(new NodeKind.Arrival(member.name(), member.design(), end));
      }
    }
    all.sort(
        Comparator.comparing((Placed<JointDefinition> it) -> it.statement().getNodes().isEmpty())
            .thenComparing(it -> it.scope().placement().isEmpty()));
    // A member that is at fault would be missed at its joints.
    boolean sound = !problems.hasErrors();
    catalog.define(
        Category.JOINT,
        all,
        (placed, name) -> {
          try {
            int before = model.members().size();
            place(placed, name, sound);
            return model.members().size() - before;
          } catch (InputException e) {
            placed.scope().context().lostWords().add(placed.statement().getName());
            throw e;
          }
        });
    attach();
    catalog.replace(
        Category.MEMBER, made -> model.members().get(((PreparedModel.Member) made).index()));
  }

  private List<NodeKind.Arrival> arrivals(PreparedModel.Node node) {
    return arrivals.getOrDefault(node.index(), List.of());
  }

  private void place(Placed<JointDefinition> placed, String name, boolean sound) {
    if (!(framing.kind(placed) instanceof NodeKind kind)) {
      throw placed.refuse(
          placed.statement().getKind() + " does not sit at one node. Use a member statement.");
    }
    Arguments shared = new Arguments(placed.source());
    framing.bind(placed, kind.parameters(), shared, "Joint " + name);
    if (!sound) {
      throw InputException.consequence();
    }
    Placed<JointDefinition> inside = Placed.inside(placed, false);
    for (Names.Entry entry : nodes(placed, kind)) {
      PreparedModel.Node node = entry.get(PreparedModel.Node.class);
      if (joints.containsKey(node.index())) {
        throw placed.refuse(node.name() + " has a joint already. Remove one.");
      }
      Arguments own = new Arguments(placed.source()).with(NodeKind.ARRIVALS, arrivals(node));
      own.inherit(shared, kind.parameters());
      // Its name is the node's, as the statement's own part would write that.
      Optional<Placement> part =
          placed.scope().placement().filter(it -> entry.family.startsWith(it.prefix()));
      int lead = part.map(it -> it.indices().length).orElse(0);
      PreparedModel.Member joint =
          catalog
              .add(
                  Category.MEMBER,
                  inside,
                  entry.family.substring(part.map(Placement::prefix).orElse("").length()),
                  Arrays.copyOfRange(entry.indices, lead, entry.indices.length),
                  full -> framing.addMember(placed, full, kind, List.of(node, node), own))
              .get(PreparedModel.Member.class);
      joints.put(node.index(), (NodeKind.Design) joint.design());
    }
  }

  /** Without a selection, these are the nodes that the kind fits and that have no joint yet. */
  private List<Names.Entry> nodes(Placed<JointDefinition> placed, NodeKind kind) {
    if (!placed.statement().getNodes().isEmpty()) {
      return catalog.entries(Category.NODE, placed.statement().getNodes(), placed.scope());
    }
    placed.scope().context().limits().look(model.nodes().size(), placed.source());
    List<Names.Entry> fitting =
        catalog.entries(Category.NODE, placed.scope()).stream()
            .filter(entry -> kind.fits(arrivals(entry.get(PreparedModel.Node.class))))
            .toList();
    List<Names.Entry> free =
        fitting.stream()
            .filter(entry -> !joints.containsKey(entry.get(PreparedModel.Node.class).index()))
            .toList();
    // Instances of a part that meet may have given each other all their joints.
    if ((placed.scope().placement().isPresent() ? fitting : free).isEmpty()) {
      throw placed.refuse("no node is left that a " + kind.name() + " fits. Remove this.");
    }
    return free;
  }

  /** Replaces the members that end in a joint. */
  private void attach() {
    for (int i = 0; i < model.members().size(); i++) {
      PreparedModel.Member m = model.members().get(i);
      try {
        if (isBeam(m)) {
          model
              .members()
              .set(
                  i,
                  new PreparedModel.Member(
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
  }

  private double zone(PreparedModel.Member member, int end) {
    NodeKind.Design joint = joints.get(node(member, end));
    double zone =
        joint == null ? 0 : joint.zone(new NodeKind.Arrival(member.name(), member.design(), end));
    if (zone > 0 && member.design().arm(end).length() > 0) {
      throw new InputException(
          member.source(), "its joint gives it a rigid zone. Remove its own, and any offset.");
    }
    return zone;
  }

  private MemberDesign attached(PreparedModel.Member member) {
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
