package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.JointKind;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.mechanics.section.Section;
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
import org.hingeworks.model.values.Placement;
import org.hingeworks.model.values.Scope;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Member;
import org.hingeworks.prepare.PreparedModel.Node;

/** Expands nodes, members and storeys, and makes those that meshes and joints ask for. */
final class Framing {
  private static final String USUAL_KIND = Expansion.USUAL_MEMBER;

  private final PreparedModel model;
  private final Catalog catalog;
  private final Binder binder;
  private final Problems problems;
  private String defaultKind = USUAL_KIND;
  private Optional<Arguments> defaults = Optional.empty();
  private List<Parameter<?>> defaultParameters = List.of();
  final SharedNodes sharedNodes = new SharedNodes();
  private boolean sharesNodes;
  private double nearness;
  private Vector3 lean = Vector3.ZERO;

  Framing(PreparedModel model, Catalog catalog, Binder binder, Problems problems) {
    this.model = model;
    this.catalog = catalog;
    this.binder = binder;
    this.problems = problems;
  }

  void build(List<Placed<Statement>> statements) {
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
    nearness = model.nearness();
    catalog.define(Category.MEMBER, Placed.only(MemberDefinition.class, statements), this::member);
    meshes.addMembers();
    new SizedJoints(model, this, catalog, problems)
        .build(Placed.only(JointDefinition.class, statements));
    catalog.define(Category.STOREY, Placed.only(StoreyDefinition.class, statements), this::floor);
  }

  private void addLean(Placed<Lean> placed) {
    for (Component part : placed.statement().getComponents()) {
      Direction axis =
          Direction.parse(
              part.getDirection(), List.of(Direction.X, Direction.Y), placed.scope().source(part));
      double share = placed.scope().quantity(part.getValue(), Dimension.NONE);
      if (Math.abs(share) > 0.02) {
        throw placed
            .scope()
            .refuse(part, "A lean is at most 1 / 50 of the height. Write it as in 1 / 500.");
      }
      lean = lean.plus(Vector3.axis(axis.ordinal()).times(share));
    }
  }

  private Node node(Placed<NodeDefinition> placed, String name) {
    Scope scope = placed.scope();
    Vector3 written = scope.vector(placed.statement().getPosition(), Dimension.LENGTH);
    return addNode(placed, name, scope.placed(written));
  }

  /** Returns where a node would be if the frame did not lean. */
  Vector3 upright(Node node) {
    return node.position().minus(lean.times(node.position().z()));
  }

  /** Returns a new node, or the one that another part or mesh has at its place. */
  Node addNode(Placed<?> placed, String name, Vector3 upright) {
    Vector3 position = upright.plus(lean.times(upright.z()));
    Node node = new Node(model.nodes().size(), name, position, placed.source());
    Node shared = sharesNodes ? sharedNodes.share(node, placed) : node;
    if (shared == node) {
      model.nodes().add(node);
    }
    return shared;
  }

  private void readDefaults(Placed<MemberDefaults> placed) {
    MemberDefaults statement = placed.statement();
    if (defaults.isPresent()) {
      throw placed.refuse("A model has one members statement, for all members. Merge them.");
    }
    Arguments arguments = new Arguments(placed.source());
    defaults = Optional.of(arguments);
    String name = Objects.requireNonNullElse(statement.getKind(), USUAL_KIND);
    Kind<?> kind = Binder.kind(Category.MEMBER, name, statement, placed.scope());
    defaultKind = name;
    defaultParameters = kind.parameters();
    binder.bind(statement.getSettings(), kind.parameters(), arguments, placed.scope(), "Members");
  }

  private Member member(Placed<MemberDefinition> placed, String name) {
    MemberDefinition statement = placed.statement();
    Scope scope = placed.scope();
    Node start = catalog.find(Category.NODE, statement.getStart(), scope).get(Node.class);
    Node end = catalog.find(Category.NODE, statement.getEnd(), scope).get(Node.class);
    Kind<?> kind = kind(placed);
    if (kind instanceof NodeKind) {
      throw placed.refuse(
          "this kind sits at one node. Write it as in: joint J at A as " + kind.name());
    }
    if (start == end || coincide(start, end) && !(kind instanceof JointKind)) {
      throw placed.refuse(
          "it has no length: "
              + start.name()
              + " and "
              + end.name()
              + " are at one place. Check its nodes.");
    }
    Arguments arguments = new Arguments(placed.source());
    Expression section = statement.getSection();
    if (section != null) {
      if (Binder.find(Section.PARAMETER.name(), kind.parameters()).isEmpty()) {
        throw scope.refuse(section, "this kind of member has no section. Remove it.");
      }
      Section found = catalog.find(Category.SECTION, section, scope).get(Section.class);
      arguments.put(Section.PARAMETER, found, scope.source(section));
    }
    bind(placed, kind.parameters(), arguments, "Member " + name);
    List<Node> nodes = new ArrayList<>(List.of(start, end));
    arguments.getOr(MemberSite.CORNERS, List.<String>of()).forEach(n -> nodes.add(model.node(n)));
    return addMember(placed, name, kind, nodes, arguments);
  }

  private boolean coincide(Node start, Node end) {
    return end.position().minus(start.position()).length() <= nearness;
  }

  /** Returns the kind of member that a statement names, or else the model's usual one. */
  Kind<?> kind(Placed<? extends Configured> placed) {
    Configured statement = placed.statement();
    String name = Objects.requireNonNullElse(statement.getKind(), defaultKind);
    return Binder.kind(Category.MEMBER, name, statement, placed.scope());
  }

  /** Binds the settings of a statement, and then those of the members statement that it lacks. */
  void bind(
      Placed<? extends Configured> placed,
      List<Parameter<?>> parameters,
      Arguments arguments,
      String subject) {
    binder.bind(placed.statement().getSettings(), parameters, arguments, placed.scope(), subject);
    defaults.ifPresent(
        given ->
            arguments.inherit(
                given, parameters.stream().filter(own -> meansTheSame(own, given)).toList()));
    Binder.requireComplete(parameters, arguments, placed.scope());
  }

  /** Makes a member on its start, its end and any further corners. */
  Member addMember(
      Placed<?> placed, String name, Kind<?> kind, List<Node> nodes, Arguments arguments) {
    Scope scope = placed.scope();
    Node start = nodes.get(0);
    Node end = nodes.get(1);
    List<Node> corners = List.copyOf(nodes.subList(2, nodes.size()));
    arguments.with(
        MemberSite.PARAMETER,
        new MemberSite(
            start.position(),
            (coincide(start, end) ? start : end).position(),
            model.planeNormal(),
            corners.stream().map(Node::position).toList()));
    scope
        .placement()
        .ifPresent(placement -> turnUsualAxes(placement, kind.parameters(), arguments));
    scope
        .context()
        .limits()
        .addElements(
            Binder.find("divisions", kind.parameters())
                .filter(arguments::has)
                .map(divisions -> (Integer) arguments.get(divisions))
                .orElse(1),
            placed.source());
    var design = (MemberDesign) Objects.requireNonNull(kind.create(arguments));
    Member member =
        new Member(
            model.members().size(),
            name,
            kind.name(),
            start,
            end,
            corners,
            design,
            arguments,
            placed.source());
    model.members().add(member);
    return member;
  }

  /** Gives a member of a part the axes that it would have if the part were not turned. */
  private static void turnUsualAxes(
      Placement placement, List<Parameter<?>> parameters, Arguments arguments) {
    MemberSite site = arguments.get(MemberSite.PARAMETER);
    Vector3 span = site.end().minus(site.start()).turned(Vector3.Z, -placement.angle());
    Vector3 normal = placement.planeNormal();
    Map<String, Vector3> usual = new HashMap<>();
    if (normal.length() > 0 && site.planeNormal().length() == 0) {
      usual.put("plane", normal);
    }
    if (span.length() > 0 && site.planeNormal().length() == 0) {
      usual.put("orientation", Axes.standard(span, normal).z());
    } else if (span.length() == 0 && Binder.find("orientation", parameters).isPresent()) {
      Vector3 axis =
          Binder.find("axis", parameters)
              .filter(arguments::has)
              .map(
                  given ->
                      ((Vector3) Objects.requireNonNull(arguments.get(given)))
                          .turned(Vector3.Z, -placement.angle()))
              .orElse(Vector3.X);
      usual.put("axis", axis);
      usual.put("orientation", Axes.standard(axis, Vector3.ZERO).z());
    }
    usual.forEach(
        (word, direction) ->
            Binder.find(word, parameters)
                .filter(
                    parameter ->
                        parameter.type() == Vector3.class
                            && !parameter.isList()
                            && !arguments.has(parameter))
                .ifPresent(
                    parameter ->
                        arguments.put(parameter, placement.turned(direction), arguments.source())));
  }

  /** Two kinds may use one word for different things. */
  private boolean meansTheSame(Parameter<?> parameter, Arguments given) {
    return Binder.find(parameter.name(), defaultParameters)
        .filter(given::has)
        .filter(
            other ->
                other.form().equals(parameter.form()) && other.isList() == parameter.isList()
                    || parameter.form() instanceof Form.Choice choice
                        && !parameter.isList()
                        && choice.words().contains(String.valueOf(given.get(other))))
        .isPresent();
  }

  private PreparedModel.Floor floor(Placed<StoreyDefinition> placed, String name) {
    double level =
        placed
            .scope()
            .placed(
                Vector3.Z.times(
                    placed.scope().quantity(placed.statement().getLevel(), Dimension.LENGTH)))
            .z();
    for (PreparedModel.Floor other : model.floors()) {
      if (Math.abs(other.level() - level) <= nearness) {
        throw placed.refuse("it is at the height of " + other.name() + ". Remove one of them.");
      }
    }
    PreparedModel.Floor floor = new PreparedModel.Floor(name, level, placed.source());
    model.floors().add(floor);
    return floor;
  }
}
