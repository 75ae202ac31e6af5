package org.hingeworks.model.expansion;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.Hold;
import org.hingeworks.model.frame.Mass;
import org.hingeworks.model.frame.MassFromLoad;
import org.hingeworks.model.frame.NodeStatement;
import org.hingeworks.model.frame.RigidFloor;
import org.hingeworks.model.frame.RigidLink;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.Support;
import org.hingeworks.model.frame.Tie;
import org.hingeworks.model.frame.Watch;
import org.hingeworks.model.values.Scope;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Node;
import org.hingeworks.prepare.PreparedModel.NodeGroup;

/** Expands what is attached to nodes: supports, ties, rigid floors, masses and watches. */
final class Attachments {
  private static final Map<String, List<Direction>> SUPPORT_WORDS =
      Map.of("fixed", Direction.ALL, "pinned", Direction.TRANSLATIONS);

  private static final List<Direction> IN_PLAN = List.of(Direction.X, Direction.Y, Direction.RZ);

  private final PreparedModel model;
  private final Catalog catalog;
  private final Problems problems;

  /** For each line of a load and each direction, the statement that has made mass of it. */
  private final Map<List<Object>, NodeGroup> weighed = new HashMap<>();

  Attachments(PreparedModel model, Catalog catalog, Problems problems) {
    this.model = model;
    this.catalog = catalog;
    this.problems = problems;
  }

  void build(List<Placed<Statement>> statements) {
    for (Placed<NodeStatement> placed : Placed.only(NodeStatement.class, statements)) {
      problems.attempt(() -> add(placed));
    }
    for (Placed<Watch> placed : Placed.only(Watch.class, statements)) {
      problems.attempt(() -> watch(placed.statement(), placed.scope()));
    }
  }

  private void watch(Watch watch, Scope scope) {
    model.watched().nodes().addAll(catalog.nodes(watch.getNodes(), scope));
    model.watched().members().addAll(catalog.members(watch.getMembers(), scope));
    model.watched().strained().addAll(model.watched().members());
  }

  private void add(Placed<NodeStatement> placed) {
    NodeStatement statement = placed.statement();
    List<Node> nodes = catalog.nodes(statement.getNodes(), placed.scope());
    NodeGroup group = new NodeGroup(nodes, directions(placed), placed.source());
    if (!(statement instanceof Support) && !isSameTurned(group, placed.scope())) {
      throw placed.refuse(
          "In a turned part, x and y go together here, and so do rx and ry. Name both, or move"
              + " this out of the part.");
    }
    if (statement instanceof Support support) {
      addSupport(support, group, placed.scope());
    } else if (statement instanceof Hold) {
      model.held().addAll(group.directions());
    } else if (statement instanceof Mass mass) {
      addMass(mass, group, placed.scope());
    } else if (statement instanceof MassFromLoad mass) {
      Names.Entry load = catalog.find(Category.LOAD, mass.getLoad(), placed.scope());
      addMassOf(load.get(PreparedModel.LoadCase.class), group);
      warnIfWeighedTwice(load.get(PreparedModel.LoadCase.class), group);
    } else if (nodes.size() < 2) {
      throw placed.refuse("This needs at least two nodes. Select more, or remove it.");
    } else {
      join(statement, group);
    }
  }

  /** Returns whether the directions mean the same in a part's own axes as in the global ones. */
  private static boolean isSameTurned(NodeGroup group, Scope scope) {
    List<Direction> named = group.directions();
    return !scope.isTurned()
        || named.contains(Direction.X) == named.contains(Direction.Y)
            && named.contains(Direction.RX) == named.contains(Direction.RY);
  }

  private void join(NodeStatement statement, NodeGroup group) {
    var restraints = model.restraints();
    if (!(statement instanceof RigidFloor)) {
      (statement instanceof Tie ? restraints.ties() : restraints.rigidLinks()).add(group);
      return;
    }
    restraints.rigidFloors().add(new NodeGroup(group.nodes(), List.of(), group.source()));
    List<Direction> held =
        IN_PLAN.stream().filter(direction -> !group.directions().contains(direction)).toList();
    if (group.directions().contains(Direction.RZ) && !held.isEmpty()) {
      throw new InputException(
          group.source(),
          "A floor that turns moves along x and y too. To hold it at one node, add a support"
              + " there.");
    }
    if (!group.directions().isEmpty() && !held.isEmpty()) {
      restraints.supports().add(new NodeGroup(group.nodes().subList(0, 1), held, group.source()));
    }
  }

  private void addSupport(Support support, NodeGroup group, Scope scope) {
    if (support.getAxes().isEmpty()) {
      if (isSameTurned(group, scope)) {
        model.restraints().supports().add(group);
      } else {
        model
            .restraints()
            .skews()
            .add(
                new PreparedModel.SkewSupport(
                    group, Axes.of(scope.turned(Vector3.X), Vector3.Z), false));
      }
      return;
    }
    Vector3 x = scope.vector(support.getAxes().get(0), Dimension.NONE);
    Vector3 y = scope.vector(support.getAxes().get(support.getAxes().size() - 1), Dimension.NONE);
    if (!(x.cross(y).length() > 0.01 * x.length() * y.length())) {
      throw scope.refuse(
          support, "These two axes are parallel or zero. Give x, then a y across it.");
    }
    model
        .restraints()
        .skews()
        .add(
            new PreparedModel.SkewSupport(
                group, Axes.of(scope.turned(x), scope.turned(x.cross(y))), false));
  }

  private static List<Direction> directions(Placed<NodeStatement> placed) {
    NodeStatement statement = placed.statement();
    Source place =
        placed.scope().source(statement, FramePackage.Literals.NODE_STATEMENT__DIRECTIONS);
    List<Direction> allowed =
        statement instanceof MassFromLoad
            ? Direction.TRANSLATIONS
            : statement instanceof Mass || statement instanceof RigidLink
                ? Direction.RIGID_MOTIONS
                : statement instanceof RigidFloor ? IN_PLAN : Direction.ALL;
    Set<Direction> directions = EnumSet.noneOf(Direction.class);
    for (String word : statement.getDirections()) {
      List<Direction> several = statement instanceof Support ? SUPPORT_WORDS.get(word) : null;
      String[] others =
          statement instanceof Support ? new String[] {"fixed", "pinned"} : new String[0];
      directions.addAll(
          several == null ? List.of(Direction.parse(word, allowed, place, others)) : several);
    }
    return List.copyOf(directions);
  }

  private void addMass(Mass mass, NodeGroup group, Scope scope) {
    long along = group.directions().stream().filter(Direction::isTranslation).count();
    if (along > 0 && along < group.directions().size()) {
      throw scope.refuse(mass, "A mass and a moment of inertia need a line each. Split this one.");
    }
    Dimension dimension =
        along < group.directions().size() ? Dimension.ROTARY_MASS : Dimension.MASS;
    double value = scope.quantity(mass.getValue(), dimension);
    if (value < 0) {
      throw scope.refuse(mass.getValue(), "A mass cannot be negative.");
    }
    Unit unit = model.units().unit(Dimension.MASS);
    boolean familiar = model.units().names(Dimension.MASS) || Units.hasSymbolFor(unit);
    if (value > 0 && scope.scalar(mass.getValue()).isBare() && !familiar) {
      problems.warning(
          scope.source(mass.getValue()),
          "A bare mass is in "
              + unit.symbol()
              + ", which is "
              + Units.of("t").format(unit.size())
              + ". Write its unit to be sure.");
    }
    group.nodes().forEach(node -> lump(node, value, group));
  }

  private void spread(PreparedModel.MemberForce force, NodeGroup group) {
    SpanLoad span = force.load();
    double perForce = -span.direction().z() / Unit.GRAVITY;
    for (Direction direction : perForce == 0 ? List.<Direction>of() : massDirections(group)) {
      var mass =
          new SpanLoad(
              span.loadCase(),
              Vector3.axis(direction.ordinal()),
              span.from(),
              span.to(),
              perForce * span.atFrom(),
              perForce * span.atTo());
      model.spanMasses().add(new PreparedModel.SpanMass(force.member(), mass, direction));
    }
  }

  /** A span load goes to the member's two nodes by the lever rule. */
  private void addMassOf(PreparedModel.LoadCase load, NodeGroup group) {
    double[] weights = new double[model.nodes().size()];
    for (PreparedModel.NodalForce force : load.nodal()) {
      weights[force.node().index()] -= force.direction() == Direction.Z ? force.value() : 0;
    }
    for (PreparedModel.MemberForce force : load.spans()) {
      double length = force.member().design().length();
      SpanLoad span = force.load();
      double atEnd = span.weighted(x -> x / length, 0, 2 * length) * span.direction().z();
      weights[force.member().end().index()] -= atEnd;
      weights[force.member().start().index()] -= span.resultant().z() - atEnd;
      spread(force, group);
    }
    double total = Arrays.stream(weights).sum();
    for (Node node : model.nodes()) {
      if (weights[node.index()] < -1e-9 * total || total <= 0 && !problems.hasErrors()) {
        throw new InputException(
            group.source(),
            load.name() + " does not weigh " + node.name() + " down. Gravity acts along -z.");
      }
      lump(node, weights[node.index()] / Unit.GRAVITY, group);
    }
  }

  /** A combination keeps the places of the loads that it includes. */
  private void warnIfWeighedTwice(PreparedModel.LoadCase load, NodeGroup group) {
    Stream.concat(
            load.nodal().stream()
                .map(force -> List.of(force.source().location(), force.node().name())),
            load.spans().stream()
                .map(force -> List.of(force.source().location(), force.member().name())))
        .flatMap(force -> massDirections(group).stream().map(along -> List.of(force, along)))
        .map(key -> weighed.computeIfAbsent(key, any -> group))
        .toList()
        .stream()
        .filter(earlier -> earlier != group)
        .findFirst()
        .ifPresent(
            earlier ->
                problems.warning(
                    group.source(),
                    "Some of "
                        + load.name()
                        + " is mass already, by line "
                        + earlier.source().location().line()
                        + ", and so counts twice. Take the mass from one combination."));
  }

  private static List<Direction> massDirections(NodeGroup group) {
    return group.directions().isEmpty() ? Direction.TRANSLATIONS : group.directions();
  }

  private void lump(Node node, double value, NodeGroup group) {
    boolean stated = !group.directions().isEmpty();
    for (Direction direction : massDirections(group)) {
      if (value > 0) {
        model
            .masses()
            .add(new PreparedModel.LumpedMass(node, direction, value, stated, group.source()));
      }
    }
  }
}
