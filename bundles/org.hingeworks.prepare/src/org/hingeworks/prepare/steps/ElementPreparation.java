package org.hingeworks.prepare.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.Group;
import org.hingeworks.domain.Joint;
import org.hingeworks.domain.LineElement;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Role;
import org.hingeworks.domain.Storey;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.Surface;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Incidence;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.mechanics.element.JointKind;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.model.values.Limits;
import org.hingeworks.prepare.PreparedModel;

/** Prepares the nodes, and lets the kind of each element make its design. */
final class ElementPreparation {
  private final StructuralModel structure;
  private final Products products;
  private final Limits limits;
  private final double nearness;
  private final List<PreparedModel.Node> nodes = new ArrayList<>();
  private final Map<Element, Designed> designs = new HashMap<>();

  /**
   * The origins of elements at fault. The others of a mesh share that, and would repeat the fault.
   */
  private final Set<Source> failed = new HashSet<>();

  private final Map<Node, List<NodeKind.Arrival>> arrivals = new HashMap<>();
  private boolean lacksMembers;

  private record Designed(MemberDesign design, Arguments arguments) {}

  /** Prepares the nodes of a valid model, moved by its sway imperfection. */
  ElementPreparation(StructuralModel structure, Products products, Limits limits) {
    this.structure = structure;
    this.products = products;
    this.limits = limits;
    nearness = Incidence.nearness(structure);
    for (Node node : structure.getNodes()) {
      Vector3 position =
          node.getPosition().plus(structure.getOutOfPlumb().times(node.getPosition().z()));
      nodes.add(new PreparedModel.Node(nodes.size(), node.getName(), position, Items.source(node)));
      products.put(node, nodes.get(nodes.size() - 1));
    }
  }

  /** Adds the nodes, the sound elements and the storeys to a prepared model. */
  void addTo(PreparedModel model) {
    model.nodes().addAll(nodes);
    for (Element element : structure.getElements()) {
      designed(element)
          .ifPresent(
              own -> {
                List<PreparedModel.Node> ends = products.nodes(Incidence.kindOrder(element));
                var member =
                    new PreparedModel.Member(
                        model.members().size(),
                        element.getName(),
                        Declarations.kind(element).orElseThrow().name(),
                        role(element, own.design()),
                        ends.get(0),
                        ends.get(1),
                        ends.subList(2, ends.size()),
                        own.design(),
                        own.arguments(),
                        Items.source(element));
                model.members().add(member);
                products.put(element, member);
              });
    }
    for (Storey storey : structure.getStoreys()) {
      products.attempt(
          storey,
          () -> {
            var floor =
                new PreparedModel.Floor(storey.getName(), storey.getLevel(), Items.source(storey));
            model.floors().add(floor);
            products.put(storey, floor);
          });
    }
  }

  /** An element that only gives damping is a damper, whatever its kind. */
  private static Role role(Element element, MemberDesign design) {
    if (!design.carriesLoad()) {
      return Role.DAMPER;
    }
    return element instanceof Member && element.getRole() == Role.UNSTATED
        ? SymbolRoles.of(design).orElseGet(element::getEffectiveRole)
        : element.getEffectiveRole();
  }

  private Optional<Designed> designed(Element element) {
    if (!designs.containsKey(element) && !failed.contains(Items.source(element))) {
      products.attempt(element, () -> designs.put(element, design(element)));
      if (!designs.containsKey(element)) {
        failed.add(Items.source(element));
      }
    }
    return Optional.ofNullable(designs.get(element));
  }

  private Designed design(Element element) {
    Kind<?> kind = Declarations.kind(element).orElseThrow();
    if (element instanceof Joint != kind instanceof NodeKind) {
      throw refuse(
          element,
          element instanceof Joint
              ? kind.name() + " does not sit at one node. Make this a member."
              : "this kind sits at one node. Make this a joint.");
    }
    if (structure.getElementDefaults() != null
        && products.isFaulty(structure.getElementDefaults())) {
      throw InputException.consequence();
    }
    Arguments arguments =
        products.arguments(element).with(MemberSite.PARAMETER, site(element, kind));
    if (element instanceof Member member && member.getSection() != null) {
      arguments.put(
          Section.PARAMETER,
          products.get(member.getSection(), Section.class),
          Items.source(member, DomainPackage.Literals.MEMBER__SECTION));
    } else if (element instanceof Surface) {
      arguments.with(
          MemberSite.CORNERS,
          Incidence.kindOrder(element).stream().skip(2).map(Node::getName).toList());
    } else if (element instanceof Joint joint) {
      arguments.with(NodeKind.ARRIVALS, arrivals(joint.getNode()));
    }
    limits.addElements(
        Declarations.find("divisions", kind.parameters())
            .filter(arguments::has)
            .map(divisions -> (Integer) arguments.get(divisions))
            .orElse(1),
        arguments.source());
    return new Designed((MemberDesign) Objects.requireNonNull(kind.create(arguments)), arguments);
  }

  private MemberSite site(Element element, Kind<?> kind) {
    List<PreparedModel.Node> ends = products.nodes(Incidence.kindOrder(element));
    PreparedModel.Node start = ends.get(0);
    PreparedModel.Node end = ends.get(1);
    boolean coincide = end.position().minus(start.position()).length() <= nearness;
    if (!(element instanceof Joint) && (start == end || coincide && !(kind instanceof JointKind))) {
      throw refuse(
          element,
          "it has no length: "
              + start.name()
              + " and "
              + end.name()
              + " are at one place. Check its nodes.");
    }
    return new MemberSite(
        start.position(),
        (coincide ? start : end).position(),
        Items.normal(structure.getPlane()),
        ends.stream().skip(2).map(PreparedModel.Node::position).toList());
  }

  private static InputException refuse(Element element, String message) {
    return new InputException(ProblemCode.WRONG_ELEMENT, Items.source(element), message);
  }

  /** Returns the ends of the members at a node that can have rigid zones, in the model's order. */
  List<NodeKind.Arrival> arrivals(Node node) {
    if (arrivals.isEmpty()) {
      for (LineElement line : Items.only(LineElement.class, structure.getElements())) {
        // A member that is at fault would be missed at its joints.
        Optional<MemberDesign> design = designed(line).map(Designed::design);
        lacksMembers |= design.isEmpty();
        for (int end = 0;
            end < 2
                && design
                    .filter(own -> SizedJoints.takesZones(Declarations.parameters(line), own))
                    .isPresent();
            end++) {
          arrivals
              .computeIfAbsent(line.getNodes().get(end), any -> new ArrayList<>())
              .add(new NodeKind.Arrival(line.getName(), design.get(), end));
        }
      }
    }
    if (lacksMembers) {
      throw InputException.consequence();
    }
    return arrivals.getOrDefault(node, List.of());
  }

  /**
   * Returns whether two nodes are meant to stay apart: their smallest groups that say so differ.
   */
  BiPredicate<PreparedModel.Node, PreparedModel.Node> apartness() {
    int[] realms = new int[nodes.size()];
    List<Group> groups =
        structure.getGroups().stream()
            .filter(Group::isApart)
            .sorted(Comparator.comparingInt(group -> -group.getNodes().size()))
            .toList();
    for (int i = 0; i < groups.size(); i++) {
      for (Node node : groups.get(i).getNodes()) {
        realms[products.node(node).index()] = i + 1;
      }
    }
    return (a, b) -> realms[a.index()] != realms[b.index()];
  }
}
