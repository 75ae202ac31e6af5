package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.model.frame.ConnectionDefinition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.GroupDefinition;
import org.hingeworks.model.frame.JointDefinition;
import org.hingeworks.model.frame.LawDefinition;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.LoadStatement;
import org.hingeworks.model.frame.Mass;
import org.hingeworks.model.frame.MaterialDefinition;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.MeshDefinition;
import org.hingeworks.model.frame.NodeDefinition;
import org.hingeworks.model.frame.ParameterDefinition;
import org.hingeworks.model.frame.PartDefinition;
import org.hingeworks.model.frame.PlaceDefinition;
import org.hingeworks.model.frame.Plane;
import org.hingeworks.model.frame.RigidFloor;
import org.hingeworks.model.frame.RigidLink;
import org.hingeworks.model.frame.SectionDefinition;
import org.hingeworks.model.frame.Setting;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.StoreyDefinition;
import org.hingeworks.model.frame.Support;
import org.hingeworks.model.frame.Tie;
import org.hingeworks.model.frame.Watch;
import org.hingeworks.model.values.Measures;
import org.hingeworks.model.values.Placement;
import org.hingeworks.model.values.Scope;
import org.hingeworks.model.values.Value;

/**
 * Replaces each place statement by the statements of its part, in a scope that knows the instance.
 */
final class Placing {
  private static final List<Class<?>> IN_PARTS =
      List.of(
          NodeDefinition.class,
          MemberDefinition.class,
          MeshDefinition.class,
          JointDefinition.class,
          PlaceDefinition.class,
          MaterialDefinition.class,
          SectionDefinition.class,
          ConnectionDefinition.class,
          LawDefinition.class,
          StoreyDefinition.class,
          GroupDefinition.class,
          Support.class,
          Tie.class,
          RigidFloor.class,
          RigidLink.class,
          Mass.class,
          Watch.class,
          LoadDefinition.class,
          LoadStatement.class);
  private static final int MOST_STATEMENTS = 2_000_000;

  private final Catalog catalog;
  private final Unroller unroller;
  private final Problems problems;
  private final Set<PartDefinition> open = new HashSet<>();

  /** A part with the scope in which it is defined. */
  record Type(PartDefinition definition, Scope scope) {}

  Placing(Catalog catalog, Unroller unroller, Problems problems) {
    this.catalog = catalog;
    this.unroller = unroller;
    this.problems = problems;
  }

  /**
   * Returns the statements of one file with its parts placed. An imported file's parts are only
   * defined.
   */
  List<Placed<Statement>> expand(List<Placed<Statement>> statements, boolean isLibrary) {
    catalog.define(
        Category.PART,
        Placed.only(PartDefinition.class, statements),
        (placed, name) -> new Type(placed.statement(), placed.scope()));
    if (isLibrary) {
      return statements;
    }
    new PartCensus(this).check(statements);
    List<Placed<Statement>> all = new ArrayList<>();
    statements.forEach(placed -> add(placed, all));
    return all;
  }

  private void add(Placed<Statement> placed, List<Placed<Statement>> all) {
    if (!(placed.statement() instanceof PlaceDefinition place)) {
      all.add(placed);
      return;
    }
    catalog.define(
        Category.PLACE,
        List.of(new Placed<>(place, placed.scope())),
        (own, name) -> {
          try {
            return instantiate(own, all);
          } catch (InputException e) {
            own.scope().context().lostWords().add(place.getName());
            throw e;
          }
        });
  }

  private Placement instantiate(Placed<PlaceDefinition> placed, List<Placed<Statement>> all) {
    Type type = type(placed);
    PartDefinition part = type.definition();
    if (all.size() > MOST_STATEMENTS) {
      throw placed.refuse("the parts make over two million statements. Check their loops.");
    }
    Placement placement = placement(placed, type);
    if (open.contains(part)) {
      throw placed.refuse(part.getName() + " would contain itself. Remove this.");
    }
    List<Placed<Statement>> body = body(placed, type, placement, unroller);
    open.add(part);
    for (Placed<Statement> inner : body) {
      Statement statement = inner.statement();
      if (IN_PARTS.stream().anyMatch(allowed -> allowed.isInstance(statement))) {
        add(inner, all);
      } else if (!(statement instanceof Plane && statement.eContainer() == part)) {
        problems.add(inner.refuse("This belongs to the whole model. Move it out of the part."));
      }
    }
    open.remove(part);
    return placement;
  }

  Type type(Placed<PlaceDefinition> placed) {
    return catalog
        .find(Category.PART, placed.statement().getPart(), placed.scope())
        .get(Type.class);
  }

  /** Returns the statements of one instance, with its loops and branches run. */
  static List<Placed<Statement>> body(
      Placed<PlaceDefinition> placed, Type type, Placement placement, Unroller unroller) {
    PartDefinition part = type.definition();
    return unroller.unroll(part.getBody(), type.scope().within(placement), overrides(placed, part));
  }

  static Placement placement(Placed<PlaceDefinition> placed, Type type) {
    PlaceDefinition place = placed.statement();
    Scope scope = placed.scope();
    Placement own = Placed.inside(placed, place.isApart()).scope().placement().orElseThrow();
    Expression turn = place.getAngle();
    double angle = turn == null ? 0 : Measures.angle(scope.scalar(turn), turn, scope);
    return new Placement(
        own.home(),
        own.outer(),
        own.prefix(),
        own.indices(),
        scope.placed(scope.vector(place.getPosition(), Dimension.LENGTH)),
        own.angle() + angle,
        own.apart(),
        planeNormal(type).orElse(own.planeNormal().turned(Vector3.Z, -angle)));
  }

  private static Optional<Vector3> planeNormal(Type type) {
    List<Plane> planes =
        type.definition().getBody().stream()
            .filter(Plane.class::isInstance)
            .map(Plane.class::cast)
            .toList();
    for (Plane plane : planes) {
      if (plane != planes.get(0) || !plane.getAxes().matches("(?i)[XY]Z")) {
        throw type.scope()
            .refuse(plane, "a part has at most one plane, which stands upright: XZ or YZ.");
      }
    }
    return planes.stream()
        .findFirst()
        .map(plane -> plane.getAxes().equalsIgnoreCase("XZ") ? Vector3.Y : Vector3.X);
  }

  /** A new value must have the old one's dimension, and a bare number takes the model's unit. */
  private static Map<Statement, UnaryOperator<Value>> overrides(
      Placed<PlaceDefinition> placed, PartDefinition part) {
    Scope scope = placed.scope();
    Map<String, Statement> parameters = new LinkedHashMap<>();
    for (Statement statement : part.getBody()) {
      if (statement instanceof ParameterDefinition parameter) {
        parameters.put(parameter.getName(), parameter);
      }
    }
    Map<Statement, UnaryOperator<Value>> given = new HashMap<>();
    for (Setting setting : placed.statement().getSettings()) {
      Statement parameter = parameters.get(setting.getName());
      if (parameter == null) {
        throw Words.unknown(
            ProblemCode.UNKNOWN_PARAMETER,
            scope.source(setting),
            part.getName() + " has no parameter " + setting.getName() + ".",
            setting.getName(),
            parameters.keySet());
      }
      if (given.containsKey(parameter)
          || setting.getValues().isEmpty()
          || !setting.getSettings().isEmpty()
          || setting.getDirection() != null) {
        throw scope.refuse(
            setting, "give " + setting.getName() + " once, with its value and without braces.");
      }
      List<Value> values = setting.getValues().stream().map(scope::evaluate).toList();
      Value value = values.size() == 1 ? values.get(0) : new Value.Items(values);
      given.put(
          parameter,
          usual ->
              usual instanceof Value.Scalar old
                  ? Measures.like(Measures.scalar(value, setting, scope), old, setting, scope)
                  : value);
    }
    return given;
  }
}
