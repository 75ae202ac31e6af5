package org.hingeworks.model.expansion;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.LoadCase;
import org.hingeworks.domain.NodalMass;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Restraint;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.model.frame.Expression;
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

/** Expands what is attached to nodes: supports, constraints, masses and watches. */
final class Attachments {
  private static final DomainFactory FACTORY = DomainFactory.eINSTANCE;
  private static final Map<String, List<Direction>> SUPPORT_WORDS =
      Map.of("fixed", Direction.ALL, "pinned", Direction.TRANSLATIONS);
  private static final List<Direction> IN_PLAN = List.of(Direction.X, Direction.Y, Direction.RZ);

  private final StructuralModel model;
  private final Catalog catalog;
  private final Problems problems;

  Attachments(StructuralModel model, Catalog catalog, Problems problems) {
    this.model = model;
    this.catalog = catalog;
    this.problems = problems;
  }

  void build(List<Placed<Statement>> statements) {
    for (Placed<NodeStatement> placed : Placed.only(NodeStatement.class, statements)) {
      problems.attempt(() -> add(placed));
    }
    Set<Node> nodes = new LinkedHashSet<>();
    Set<Element> elements = new LinkedHashSet<>();
    for (Placed<Watch> placed : Placed.only(Watch.class, statements)) {
      problems.attempt(
          () -> {
            nodes.addAll(catalog.nodes(placed.statement().getNodes(), placed.scope()));
            elements.addAll(catalog.elements(placed.statement().getMembers(), placed.scope()));
          });
    }
    Items.addNew(model.getWatchedNodes(), nodes);
    Items.addNew(model.getWatchedElements(), elements);
  }

  private void add(Placed<NodeStatement> placed) {
    NodeStatement statement = placed.statement();
    List<Node> nodes = catalog.nodes(statement.getNodes(), placed.scope());
    List<Dof> dofs = dofs(placed);

    if (!(statement instanceof Support) && !isSameTurned(dofs, placed.scope())) {
      throw placed.refuse(
          "In a turned part, x and y go together here, and so do rx and ry. Name both, or move"
              + " this out of the part.");
    }
    if (nodes.isEmpty() && (statement instanceof Support || statement instanceof Mass)) {
      // A range that is empty selects nothing.
      return;
    }
    attach(placed, nodes, dofs);
  }

  private void attach(Placed<NodeStatement> placed, List<Node> nodes, List<Dof> dofs) {
    NodeStatement statement = placed.statement();
    if (statement instanceof Hold) {
      model.getHeldDofs().addAll(dofs);
    } else if (statement instanceof Mass || statement instanceof MassFromLoad) {
      var mass =
          statement instanceof Mass lumped
              ? nodalMass(lumped, nodes, dofs, placed)
              : massOfLoad(placed);
      mass.getDofs().addAll(dofs);
      model.getMasses().add(mass);
    } else {
      Restraint restraint =
          statement instanceof Support support
              ? support(support, isSameTurned(dofs, placed.scope()), placed.scope())
              : statement instanceof Tie
                  ? FACTORY.createTie()
                  : statement instanceof RigidFloor
                      ? FACTORY.createRigidFloor()
                      : FACTORY.createRigidLink();
      Items.addNew(restraint.getNodes(), nodes);
      restraint.getDofs().addAll(dofs);
      model.getRestraints().add(placed.located(restraint));
    }
  }

  /** Returns whether the directions mean the same in a part's own axes as in the global ones. */
  private static boolean isSameTurned(List<Dof> named, Scope scope) {
    return !scope.isTurned()
        || named.contains(Dof.X) == named.contains(Dof.Y)
            && named.contains(Dof.RX) == named.contains(Dof.RY);
  }

  private static Restraint support(Support statement, boolean isSameTurned, Scope scope) {
    var support = FACTORY.createSupport();
    List<Expression> axes = statement.getAxes();
    if (!axes.isEmpty() || !isSameTurned) {
      support.setXAxis(
          scope.turned(axes.isEmpty() ? Vector3.X : scope.vector(axes.get(0), Dimension.NONE)));
      support.setYAxis(
          scope.turned(
              axes.isEmpty()
                  ? Vector3.Y
                  : scope.vector(axes.get(axes.size() - 1), Dimension.NONE)));
    }
    return support;
  }

  private static List<Dof> dofs(Placed<NodeStatement> placed) {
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
    return directions.stream().map(Items::dof).toList();
  }

  private org.hingeworks.domain.Mass massOfLoad(Placed<NodeStatement> placed) {
    var mass = placed.located(FACTORY.createMassFromLoad());
    mass.setLoadCase(
        catalog
            .find(Category.LOAD, ((MassFromLoad) placed.statement()).getLoad(), placed.scope())
            .get(LoadCase.class));
    return mass;
  }

  private NodalMass nodalMass(Mass statement, List<Node> nodes, List<Dof> dofs, Placed<?> placed) {
    Scope scope = placed.scope();
    NodalMass mass = placed.located(FACTORY.createNodalMass());
    placed.note(mass, DomainPackage.Literals.NODAL_MASS__VALUE, statement.getValue());
    Items.addNew(mass.getNodes(), nodes);
    boolean turns = !dofs.isEmpty() && !Items.direction(dofs.get(0)).isTranslation();
    mass.setValue(
        scope.quantity(statement.getValue(), turns ? Dimension.ROTARY_MASS : Dimension.MASS));
    Unit unit = model.getUnits().unit(Dimension.MASS);
    boolean familiar = model.getUnits().names(Dimension.MASS) || Units.hasSymbolFor(unit);
    if (mass.getValue() > 0 && scope.scalar(statement.getValue()).isBare() && !familiar) {
      problems.warning(
          new InputException(
                  ProblemCode.SUSPECT_UNIT,
                  scope.source(statement.getValue()),
                  "A bare mass is in "
                      + unit.symbol()
                      + ", which is "
                      + Units.of("t").format(unit.size())
                      + ". Write its unit to be sure.")
              .with(Problem.UNIT, unit.symbol()));
    }
    return mass;
  }
}
