package org.hingeworks.prepare.steps;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Unit;
import org.hingeworks.domain.Mass;
import org.hingeworks.domain.MassFromLoad;
import org.hingeworks.domain.NodalMass;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Node;
import org.hingeworks.prepare.PreparedModel.NodeGroup;

/** Lumps the masses at the nodes: those that are stated, and those whose weight is a load. */
final class MassPreparation {
  /** The places of the masses that come from loads. */
  final Set<Source> fromLoads = new HashSet<>();

  private final PreparedModel model;
  private final Products products;
  private final Problems problems;

  /** For each load on each node or member, and each direction, what has made mass of it. */
  private final Map<List<Object>, NodeGroup> weighed = new HashMap<>();

  MassPreparation(PreparedModel model, Products products, Problems problems) {
    this.model = model;
    this.products = products;
    this.problems = problems;
  }

  void add(List<Mass> all) {
    all.forEach(mass -> products.attempt(mass, () -> add(mass)));
  }

  private void add(Mass mass) {
    NodeGroup group =
        new NodeGroup(
            List.of(), RestraintPreparation.directions(mass.getDofs()), Items.source(mass));
    if (mass instanceof NodalMass stated) {
      products.nodes(stated.getNodes()).forEach(node -> lump(node, stated.getValue(), group));
    } else {
      var load = products.get(((MassFromLoad) mass).getLoadCase(), PreparedModel.LoadCase.class);
      fromLoads.add(group.source());
      addMassOf(load, group);
      warnIfWeighedTwice(load, group);
    }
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
            ProblemCode.BAD_MASS,
            group.source(),
            load.name() + " does not weigh " + node.name() + " down. Gravity acts along -z.");
      }
      lump(node, weights[node.index()] / Unit.GRAVITY, group);
    }
  }

  /** A combination keeps the places of the loads that it includes. */
  private void warnIfWeighedTwice(PreparedModel.LoadCase load, NodeGroup group) {
    Stream.concat(
            load.nodal().stream().map(force -> List.of(force.source(), force.node().name())),
            load.spans().stream().map(force -> List.of(force.source(), force.member().name())))
        .flatMap(force -> massDirections(group).stream().map(along -> List.of(force, along)))
        .map(key -> weighed.computeIfAbsent(key, any -> group))
        .toList()
        .stream()
        .filter(earlier -> earlier != group)
        .findFirst()
        .ifPresent(
            earlier ->
                problems.warning(
                    ProblemCode.MASS_TWICE,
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
