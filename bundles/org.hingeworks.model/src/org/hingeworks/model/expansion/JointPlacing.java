package org.hingeworks.model.expansion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.model.frame.JointDefinition;
import org.hingeworks.model.values.Placement;

/** Expands each joint statement into a joint at each of its nodes. */
final class JointPlacing {
  private final Framing framing;
  private final Catalog catalog;
  private final JointSites sites;

  JointPlacing(Framing framing, Catalog catalog, JointSites sites) {
    this.framing = framing;
    this.catalog = catalog;
    this.sites = sites;
  }

  /**
   * JointPlacing that name their nodes come first, and those of a part before the model's.
   *
   * @param sound whether no member is at fault, and so would be missed at its joints
   */
  void build(List<Placed<JointDefinition>> all, boolean sound) {
    all.sort(
        Comparator.comparing((Placed<JointDefinition> it) -> it.statement().getNodes().isEmpty())
            .thenComparing(it -> it.scope().placement().isEmpty()));
    catalog.define(
        Category.JOINT,
        all,
        (placed, name) -> {
          try {
            return place(placed, name, sound);
          } catch (InputException e) {
            placed.scope().context().lostWords().add(placed.statement().getName());
            throw e;
          }
        });
  }

  /** Returns the number of joints that a statement makes. */
  private int place(Placed<JointDefinition> placed, String name, boolean sound) {
    if (!(framing.kind(placed) instanceof NodeKind kind)) {
      throw placed.refuse(
          placed.statement().getKind() + " does not sit at one node. Use a member statement.");
    }
    PropertyHolder given = Binder.looseHolder(placed);
    framing.bind(placed, kind, kind.parameters(), given, "Joint " + name);
    if (!sound) {
      throw InputException.consequence();
    }
    Placed<JointDefinition> inside = Placed.inside(placed, false);
    List<Names.Entry> nodes = nodes(placed, kind);
    for (Names.Entry entry : nodes) {
      List<Node> node = List.of(entry.get(Node.class));
      List<Property> own = List.copyOf(EcoreUtil.copyAll(given.getProperties()));
      // A joint's name is its node's, as the statement's own part would write that.
      Optional<Placement> part =
          placed.scope().placement().filter(it -> entry.family.startsWith(it.prefix()));
      int lead = part.map(it -> it.indices().length).orElse(0);
      catalog.add(
          Category.MEMBER,
          inside,
          entry.family.substring(part.map(Placement::prefix).orElse("").length()),
          Arrays.copyOfRange(entry.indices, lead, entry.indices.length),
          full -> framing.addElement(given.getOrigin(), placed.scope(), full, kind, node, own));
    }
    return nodes.size();
  }

  /** Without a selection, these are the nodes that the kind fits and that have no joint yet. */
  private List<Names.Entry> nodes(Placed<JointDefinition> placed, NodeKind kind) {
    if (!placed.statement().getNodes().isEmpty()) {
      return catalog.entries(Category.NODE, placed.statement().getNodes(), placed.scope());
    }
    List<Names.Entry> all = catalog.entries(Category.NODE, placed.scope());
    placed.scope().context().limits().look(all.size(), placed.source());
    List<Names.Entry> fitting =
        all.stream().filter(entry -> sites.fits(kind, entry.get(Node.class))).toList();
    List<Names.Entry> free =
        fitting.stream().filter(entry -> entry.get(Node.class).getJoints().isEmpty()).toList();
    // Instances of a part that meet may have given each other all their joints.
    if ((placed.scope().placement().isPresent() ? fitting : free).isEmpty()) {
      throw placed.refuse("no node is left that a " + kind.name() + " fits. Remove this.");
    }
    return free;
  }
}
