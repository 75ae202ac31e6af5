package org.hingeworks.prepare.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.domain.EdgePressure;
import org.hingeworks.domain.ElementLoad;
import org.hingeworks.domain.FollowerForce;
import org.hingeworks.domain.InertiaLoad;
import org.hingeworks.domain.LiveLoadReduction;
import org.hingeworks.domain.Load;
import org.hingeworks.domain.LoadCase;
import org.hingeworks.domain.LoadSet;
import org.hingeworks.domain.NodalForce;
import org.hingeworks.domain.NodeLoad;
import org.hingeworks.domain.PanelPressure;
import org.hingeworks.domain.SelfWeight;
import org.hingeworks.domain.SupportDisplacement;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.model.values.Limits;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.checks.Written;

/** Prepares the load cases: forces on nodes, loads on spans, free strains and settlements. */
final class LoadPreparation {
  final Combinations combinations;

  /** The pressures on panels, which the forces on their corners no longer show. */
  final List<Written.Surface> panels = new ArrayList<>();

  private final PreparedModel model;
  private final Products products;
  private final Limits limits;
  private final Problems problems;
  private final MemberLoads memberLoads;

  LoadPreparation(PreparedModel model, Products products, Limits limits, Problems problems) {
    this.model = model;
    this.products = products;
    this.limits = limits;
    this.problems = problems;
    combinations = new Combinations(products, limits);
    memberLoads = new MemberLoads(model, problems);
  }

  void addCases(List<LoadCase> cases) {
    for (LoadCase stated : cases) {
      var load =
          new PreparedModel.LoadCase(
              model.loads().size(),
              stated.getName(),
              new ArrayList<>(),
              new ArrayList<>(),
              new ArrayList<>(),
              new ArrayList<>(),
              new ArrayList<>(),
              Items.source(stated));
      model.loads().add(load);
      products.put(stated, load);
      if (!products.isFaulty(stated)) {
        addAll(stated.getLoads(), load);
      }
    }
    cases.forEach(stated -> problems.attempt(() -> combinations.resolve(stated)));
  }

  /** LiveLoadReductions come after the span loads beside them, and sets of loads after those. */
  private void addAll(List<Load> loads, PreparedModel.LoadCase into) {
    LiveLoadReductions reductions = new LiveLoadReductions(into);
    List<Load> sorted = new ArrayList<>(loads);
    sorted.sort(
        Comparator.comparingInt(
            load -> load instanceof LoadSet ? 2 : load instanceof LiveLoadReduction ? 1 : 0));
    for (Load load : sorted) {
      products.attempt(load, () -> add(load, into, reductions));
    }
  }

  private void add(Load load, PreparedModel.LoadCase into, LiveLoadReductions reductions) {
    if (load instanceof LoadSet set) {
      addAll(set.getLoads(), into);
    } else if (load instanceof InertiaLoad inertia) {
      combinations.accelerate(into, inertia.getAcceleration());
    } else if (load instanceof NodeLoad atNodes) {
      addAtNodes(atNodes, products.nodes(atNodes.getNodes()), into);
    } else if (load instanceof SelfWeight weight && weight.getElements().isEmpty()) {
      limits.keep(model.members().size(), Items.source(load));
      memberLoads.add(weight, model.members(), into, reductions);
    } else if (load instanceof ElementLoad onElements) {
      memberLoads.add(onElements, products.members(onElements.getElements()), into, reductions);
    }
  }

  private void addAtNodes(
      NodeLoad load, List<PreparedModel.Node> nodes, PreparedModel.LoadCase into) {
    Source source = Items.source(load);
    if (load instanceof NodalForce force) {
      nodes.forEach(
          node ->
              into.nodal()
                  .add(
                      new PreparedModel.NodalForce(
                          node, Items.direction(force.getDof()), force.getValue(), source)));
    } else if (load instanceof SupportDisplacement shift) {
      nodes.forEach(
          node ->
              into.settlements()
                  .add(
                      new PreparedModel.NodalForce(
                          node, Items.direction(shift.getDof()), shift.getValue(), source)));
    } else if (load instanceof FollowerForce follower) {
      addFollowers(follower, nodes, into);
    } else if (load instanceof PanelPressure panel) {
      Vector3 sum = Vector3.ZERO;
      for (PreparedModel.NodalForce force : Panels.forces(panel, nodes)) {
        into.nodal().add(force);
        sum = sum.plus(Vector3.axis(force.direction().ordinal()).times(force.value()));
      }
      panels.add(new Written.Surface(into, nodes, sum, panel.isSetFluidLevel(), source));
    } else {
      limits.look(model.members().size(), source);
      into.nodal().addAll(Edges.forces((EdgePressure) load, nodes, model));
    }
  }

  private void addFollowers(
      FollowerForce load, List<PreparedModel.Node> nodes, PreparedModel.LoadCase into) {
    PreparedModel.Node aim = products.node(load.getAim());
    double nearness = model.nearness();
    for (PreparedModel.Node node : nodes) {
      if (node.position().minus(aim.position()).length() <= nearness) {
        throw MemberLoads.refuse(
            load, node.name() + " is at the place of " + aim.name() + ". Aim at another node.");
      }
      into.followers()
          .add(new PreparedModel.Follower(node, aim, load.getValue(), Items.source(load)));
    }
  }
}
