package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.LinkType;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.ElementDefaults;
import org.hingeworks.domain.Joint;
import org.hingeworks.domain.LineElement;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.ReferenceProperty;
import org.hingeworks.domain.Storey;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.Surface;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Incidence;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.values.Origin;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.model.frame.Component;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.JointDefinition;
import org.hingeworks.model.frame.Lean;
import org.hingeworks.model.frame.MemberDefaults;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.MeshDefinition;
import org.hingeworks.model.frame.NodeDefinition;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.StoreyDefinition;
import org.hingeworks.model.values.Scope;

/** Expands nodes, elements and storeys, and makes those that meshes and joints ask for. */
final class Framing {
  private static final DomainFactory FACTORY = DomainFactory.eINSTANCE;

  private final StructuralModel model;
  private final Catalog catalog;
  private final Binder binder;
  private final Problems problems;
  private final SharedNodes sharedNodes = new SharedNodes();
  private final ElementDefaults defaults = FACTORY.createElementDefaults();
  private boolean sharesNodes;

  Framing(StructuralModel model, Catalog catalog, Binder binder, Problems problems) {
    this.model = model;
    this.catalog = catalog;
    this.binder = binder;
    this.problems = problems;
  }

  void build(List<Placed<Statement>> statements, JointSites sites) {
    for (Placed<Lean> placed : Placed.only(Lean.class, statements)) {
      problems.attempt(() -> addLean(placed));
    }
    List<Placed<MeshDefinition>> blocks = Placed.only(MeshDefinition.class, statements);
    sharesNodes =
        !blocks.isEmpty()
            || statements.stream().anyMatch(placed -> placed.scope().placement().isPresent());
    catalog.define(Category.NODE, Placed.only(NodeDefinition.class, statements), this::node);
    for (Placed<MemberDefaults> placed : Placed.only(MemberDefaults.class, statements)) {
      problems.attempt(() -> readDefaults(placed));
    }
    Meshes meshes = new Meshes(model, this, catalog, problems);
    meshes.addNodes(blocks);
    catalog.define(Category.MEMBER, Placed.only(MemberDefinition.class, statements), this::member);
    meshes.addSurfaces();
    new JointPlacing(this, catalog, sites)
        .build(Placed.only(JointDefinition.class, statements), !problems.hasErrors());
    catalog.define(Category.STOREY, Placed.only(StoreyDefinition.class, statements), this::storey);
  }

  private void addLean(Placed<Lean> placed) {
    for (Component part : placed.statement().getComponents()) {
      Direction axis =
          Direction.parse(
              part.getDirection(), List.of(Direction.X, Direction.Y), placed.scope().source(part));
      double share = placed.scope().quantity(part.getValue(), Dimension.NONE);
      model.setOutOfPlumb(model.getOutOfPlumb().plus(Vector3.axis(axis.ordinal()).times(share)));
      placed.note(model, DomainPackage.Literals.STRUCTURAL_MODEL__OUT_OF_PLUMB, part);
    }
  }

  private Node node(Placed<NodeDefinition> placed, String name) {
    Scope scope = placed.scope();
    return addNode(
        placed,
        name,
        scope.placed(scope.vector(placed.statement().getPosition(), Dimension.LENGTH)));
  }

  /** Returns a new node, or the one that another part or mesh has at its place. */
  Node addNode(Placed<?> placed, String name, Vector3 position) {
    Node node = placed.named(FACTORY.createNode(), name);
    node.setPosition(position);
    Node shared = sharesNodes ? sharedNodes.share(node, placed) : node;
    if (shared == node) {
      model.getNodes().add(node);
    }
    return shared;
  }

  private void readDefaults(Placed<MemberDefaults> placed) {
    if (model.getElementDefaults() != null) {
      throw placed.refuse("A model has one members statement, for all members. Merge them.");
    }
    model.setElementDefaults(placed.located(defaults));
    Kind<?> kind = kind(placed);
    defaults.setKind(kind.name());
    binder.bind(placed, kind.parameters(), defaults, "Members");
  }

  private Element member(Placed<MemberDefinition> placed, String name) {
    MemberDefinition statement = placed.statement();
    Scope scope = placed.scope();
    Node start = catalog.find(Category.NODE, statement.getStart(), scope).get(Node.class);
    Node end = catalog.find(Category.NODE, statement.getEnd(), scope).get(Node.class);
    Kind<?> kind = kind(placed);
    if (kind instanceof NodeKind) {
      throw placed.refuse(
          "this kind sits at one node. Write it as in: joint J at A as " + kind.name());
    }
    PropertyHolder given = Binder.looseHolder(placed);
    Expression section = statement.getSection();
    if (section != null) {
      Parameter<?> parameter =
          Declarations.find(Declarations.SECTION, kind.parameters())
              .orElseThrow(
                  () -> scope.refuse(section, "this kind of member has no section. Remove it."));
      NamedItem found = catalog.find(Category.SECTION, section, scope).get(NamedItem.class);
      given
          .getProperties()
          .addAll(
              ValueReader.properties(parameter, List.of(found), Origin.at(scope.source(section))));
    }
    bind(placed, kind, kind.parameters(), given, "Member " + name);
    List<Node> nodes = new ArrayList<>(List.of(start, end));
    for (Property corners : take(given, MemberSite.CORNERS.name())) {
      nodes.addAll(Items.only(Node.class, ((ReferenceProperty) corners).getValues()));
    }
    if (nodes.size() > 2 && Set.copyOf(nodes).size() < nodes.size()) {
      throw placed.refuse("it has a node twice. Name each corner once.");
    }
    return addElement(
        Origin.at(placed.source()),
        scope,
        name,
        kind,
        nodes.size() > 2 ? Incidence.exchangeEnd(nodes) : nodes,
        given.getProperties());
  }

  /** Removes the properties of a name from a holder, and returns them. */
  private static List<Property> take(PropertyHolder holder, String name) {
    List<Property> taken =
        holder.getProperties().stream().filter(own -> own.getName().equals(name)).toList();
    holder.getProperties().removeAll(taken);
    return taken;
  }

  /** Returns the kind of element that a statement names, or else the model's usual one. */
  Kind<?> kind(Placed<? extends Configured> placed) {
    return Binder.kind(
        Category.MEMBER,
        Objects.requireNonNullElse(placed.statement().getKind(), Declarations.kindName(defaults)),
        placed);
  }

  /** Binds the settings of a statement, and requires what neither they nor the defaults give. */
  void bind(
      Placed<? extends Configured> placed,
      Kind<?> kind,
      List<Parameter<?>> parameters,
      PropertyHolder holder,
      String subject) {
    binder.bind(placed, parameters, holder, subject);
    Binder.require(
        Declarations.missing(
            holder, Declarations.effective(holder, kind.parameters(), defaults), parameters),
        placed.source(),
        placed.scope());
  }

  /**
   * Adds a joint on one node, a member or a link on two, or a surface on more.
   *
   * @param nodes the corners of a surface in turn
   * @param properties these move into the element
   */
  Element addElement(
      Origin origin,
      Scope scope,
      String name,
      Kind<?> kind,
      List<Node> nodes,
      List<Property> properties) {
    Element element = on(nodes, kind);
    element.setName(name);
    element.setKind(kind.name());
    element.setOrigin(origin);
    element.getProperties().addAll(List.copyOf(properties));
    model.getElements().add(element);
    if (element instanceof Member member) {
      linkSection(member);
    }
    scope.placement().ifPresent(placement -> PartAxes.give(element, placement, model));
    return element;
  }

  private static Element on(List<Node> nodes, Kind<?> kind) {
    if (nodes.size() == 1) {
      Joint joint = FACTORY.createJoint();
      joint.setNode(nodes.get(0));
      return joint;
    } else if (nodes.size() > 2) {
      Surface surface = FACTORY.createSurface();
      surface.getCorners().addAll(nodes);
      return surface;
    }
    LineElement line =
        kind instanceof LinkType.Declared ? FACTORY.createLink() : FACTORY.createMember();
    line.setStart(nodes.get(0));
    line.setEnd(nodes.get(1));
    return line;
  }

  /** Makes the section that a member has by a property, its own or a default, its reference. */
  private static void linkSection(Member member) {
    for (Property property : List.copyOf(Declarations.effective(member))) {
      if (property.getName().equals(Declarations.SECTION)
          && !Declarations.parameter(property).orElseThrow().isList()
          && property instanceof ReferenceProperty reference
          && reference.getValues().get(0) instanceof org.hingeworks.domain.Section section) {
        member.setSection(section);
        member.setOrigin(
            member.getOrigin().with(DomainPackage.Literals.MEMBER__SECTION, property.getOrigin()));
        member.getProperties().remove(property);
      }
    }
  }

  private Storey storey(Placed<StoreyDefinition> placed, String name) {
    Scope scope = placed.scope();
    Storey storey = placed.named(FACTORY.createStorey(), name);
    storey.setLevel(
        scope
            .placed(
                Vector3.Z.times(scope.quantity(placed.statement().getLevel(), Dimension.LENGTH)))
            .z());
    model.getStoreys().add(storey);
    return storey;
  }
}
