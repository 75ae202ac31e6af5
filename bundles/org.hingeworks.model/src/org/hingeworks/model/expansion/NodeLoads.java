package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.EdgePressure;
import org.hingeworks.domain.FollowerForce;
import org.hingeworks.domain.Load;
import org.hingeworks.domain.NodalForce;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Pressure;
import org.hingeworks.domain.SupportDisplacement;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.values.Origin;
import org.hingeworks.model.frame.Component;
import org.hingeworks.model.frame.EdgeLoad;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.FollowerLoad;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.InertiaLoad;
import org.hingeworks.model.frame.LoadStatement;
import org.hingeworks.model.frame.NodeLoad;
import org.hingeworks.model.frame.Settlement;
import org.hingeworks.model.frame.SurfaceLoad;
import org.hingeworks.model.values.Measures;
import org.hingeworks.model.values.Scope;

/** Expands the loads that name nodes, and inertia. */
final class NodeLoads {
  private static final DomainFactory FACTORY = DomainFactory.eINSTANCE;
  private static final Dimension UNIT_WEIGHT = new Dimension(-3, 1, 0);

  private final Catalog catalog;

  NodeLoads(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Returns the loads of one pass of a statement. */
  List<Load> of(Placed<LoadStatement> placed) {
    LoadStatement statement = placed.statement();
    Scope scope = placed.scope();
    List<Load> loads = new ArrayList<>();
    if (statement instanceof NodeLoad forces) {
      forces.getComponents().forEach(part -> addForces(forces.isMoment(), part, scope, loads));
    } else if (statement instanceof Settlement shift) {
      shift.getComponents().forEach(part -> loads.add(displacement(part, scope)));
    } else if (statement instanceof FollowerLoad written) {
      FollowerForce follower = placed.located(FACTORY.createFollowerForce());
      follower.setAim(catalog.find(Category.NODE, written.getAim(), scope).get(Node.class));
      follower.setValue(scope.quantity(written.getValue(), Dimension.FORCE));
      loads.add(follower);
    } else if (statement instanceof SurfaceLoad panel) {
      loads.add(
          pressure(FACTORY.createPanelPressure(), panel.getValues(), panel.getLevel(), placed));
    } else if (statement instanceof EdgeLoad edge) {
      loads.add(edge(edge, placed));
    } else {
      return List.of(inertia((InertiaLoad) statement, placed));
    }
    List<Node> nodes = catalog.nodes(statement.getTargets(), scope);
    loads.forEach(load -> Items.addNew(((org.hingeworks.domain.NodeLoad) load).getNodes(), nodes));
    // A range that is empty selects nothing, and then there is no load.
    return nodes.isEmpty() && !(statement instanceof SurfaceLoad) ? List.of() : loads;
  }

  /** A force in a part's own axes becomes one along each global axis that it has a share of. */
  private static void addForces(
      boolean isMoment, Component component, Scope scope, List<Load> loads) {
    Origin origin = Origin.at(scope.source(component));
    List<Direction> allowed = isMoment ? Direction.RIGID_MOTIONS : Direction.TRANSLATIONS;
    Vector3 unit =
        scope.turned(
            Vector3.axis(Direction.parse(component.getDirection(), allowed, origin).ordinal() % 3));
    double value =
        scope.quantity(component.getValue(), isMoment ? Dimension.MOMENT : Dimension.FORCE);
    for (int axis = 0; axis < 3; axis++) {
      if (unit.get(axis) != 0) {
        NodalForce force = FACTORY.createNodalForce();
        force.setOrigin(origin);
        force.setDof(Dof.get(isMoment ? 3 + axis : axis));
        force.setValue(value * unit.get(axis));
        loads.add(force);
      }
    }
  }

  private static Load displacement(Component component, Scope scope) {
    SupportDisplacement shift = FACTORY.createSupportDisplacement();
    shift.setOrigin(Origin.at(scope.source(component)));
    Direction direction =
        Direction.parse(component.getDirection(), Direction.RIGID_MOTIONS, shift.getOrigin());
    Expression given = component.getValue();
    shift.setDof(Items.dof(direction));
    shift.setValue(
        direction.isTranslation()
            ? scope.quantity(given, Dimension.LENGTH)
            : Measures.angle(scope.scalar(given), given, scope));
    if (scope.isTurned() && direction.ordinal() % 3 < 2) {
      throw scope.refuse(
          component, "a turned part's supports have axes of their own. Move this out of the part.");
    }
    return shift;
  }

  private static Load inertia(InertiaLoad written, Placed<?> placed) {
    Scope scope = placed.scope();
    Vector3 sum = Vector3.ZERO;
    for (Component part : written.getComponents()) {
      int axis =
          Direction.parse(part.getDirection(), Direction.TRANSLATIONS, scope.source(part))
              .ordinal();
      sum =
          sum.plus(
              Vector3.axis(axis).times(scope.quantity(part.getValue(), Dimension.ACCELERATION)));
    }
    var inertia = placed.located(FACTORY.createInertiaLoad());
    inertia.setAcceleration(sum);
    return inertia;
  }

  private static Load edge(EdgeLoad written, Placed<?> placed) {
    Scope scope = placed.scope();
    EdgePressure edge = FACTORY.createEdgePressure();
    if (written.getDirection() != null) {
      Source place = scope.source(written, FramePackage.Literals.EDGE_LOAD__DIRECTION);
      edge.setDirection(
          scope.turned(
              Vector3.axis(
                  Direction.parse(written.getDirection(), Direction.TRANSLATIONS, place)
                      .ordinal())));
    }
    return pressure(edge, List.of(written.getValue()), written.getLevel(), placed);
  }

  /** With a level, the value is a fluid's unit weight. */
  private static Load pressure(
      Pressure load, List<Expression> values, @Nullable Expression level, Placed<?> placed) {
    Scope scope = placed.scope();
    placed.note(placed.located(load), DomainPackage.Literals.PRESSURE__VALUES, values.get(0));
    values.forEach(
        value ->
            load.getValues()
                .add(scope.quantity(value, level == null ? Dimension.STRESS : UNIT_WEIGHT)));
    if (level != null) {
      load.setFluidLevel(
          scope.placed(Vector3.Z.times(scope.quantity(level, Dimension.LENGTH))).z());
    }
    return load;
  }
}
