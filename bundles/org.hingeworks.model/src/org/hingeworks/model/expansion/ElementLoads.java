package org.hingeworks.model.expansion;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.ElementLoad;
import org.hingeworks.domain.LiveLoadReduction;
import org.hingeworks.domain.LoadAxes;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.SpanLoad;
import org.hingeworks.domain.TemperatureLoad;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Incidence;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.queries.PropertyValues;
import org.hingeworks.domain.values.Station;
import org.hingeworks.mechanics.frame.member.FixedEndForces;
import org.hingeworks.model.frame.ClampingLoad;
import org.hingeworks.model.frame.Component;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.LineLoad;
import org.hingeworks.model.frame.LoadStatement;
import org.hingeworks.model.frame.MemberLoad;
import org.hingeworks.model.frame.PipePressure;
import org.hingeworks.model.frame.PointLoad;
import org.hingeworks.model.frame.Reduction;
import org.hingeworks.model.frame.StrainLoad;
import org.hingeworks.model.frame.Temperature;
import org.hingeworks.model.values.Scope;
import org.hingeworks.model.values.Value;

/** Expands the loads that name members. */
final class ElementLoads {
  private static final DomainFactory FACTORY = DomainFactory.eINSTANCE;

  /** In N/m. It is 1 kN/mm, or 5.7 kip/in: more is likely meant in other units. */
  private static final double HEAVIEST_LINE = 0.999e6;

  private final UnitSystem units;
  private final Catalog catalog;
  private final Binder binder;
  private final Problems problems;

  ElementLoads(UnitSystem units, Catalog catalog, Binder binder, Problems problems) {
    this.units = units;
    this.catalog = catalog;
    this.binder = binder;
    this.problems = problems;
  }

  /** Returns the load of one pass of a statement, or none if that selects no member. */
  List<ElementLoad> of(Placed<LoadStatement> placed, String subject) {
    LoadStatement statement = placed.statement();
    Scope scope = placed.scope();
    boolean onAll = statement.getTargets().isEmpty();
    List<Element> elements =
        onAll
            ? scope.placement().map(catalog::elementsWithin).orElse(List.of())
            : catalog.elements(statement.getTargets(), scope);
    if (elements.isEmpty() && !(onAll && scope.placement().isEmpty())) {
      return List.of();
    }
    ElementLoad load =
        statement instanceof MemberLoad span
            ? spanLoad(span, elements, placed)
            : statement instanceof StrainLoad strain
                ? strain(strain, placed)
                : statement instanceof ClampingLoad forces
                    ? fixedEndForces(new Placed<>(forces, scope), subject)
                    : statement instanceof Reduction reduction
                        ? reduction(reduction, placed)
                        : placed.located(FACTORY.createSelfWeight());
    scope.context().limits().keep(onAll ? elements.size() : 0, placed.source());
    Items.addNew(load.getElements(), elements);
    return List.of(load);
  }

  private SpanLoad spanLoad(MemberLoad written, List<Element> elements, Placed<?> placed) {
    Scope scope = placed.scope();
    Source place = scope.source(written, FramePackage.Literals.MEMBER_LOAD__DIRECTION);
    Vector3 axis =
        Vector3.axis(
            Direction.parse(written.getDirection(), Direction.TRANSLATIONS, place).ordinal());
    SpanLoad load;
    if (written instanceof PointLoad point) {
      load = placed.located(FACTORY.createPointLoad());
      setStation(
          load, DomainPackage.Literals.POINT_LOAD__AT, point.getPosition(), elements, placed);
      load.setValue(scope.quantity(written.getValue(), Dimension.FORCE));
    } else {
      load = lineLoad((LineLoad) written, elements, placed);
    }
    load.setAxes(written.isLocal() ? LoadAxes.LOCAL : LoadAxes.GLOBAL);
    load.setDirection(written.isLocal() ? axis : scope.turned(axis));
    return load;
  }

  private SpanLoad lineLoad(LineLoad written, List<Element> elements, Placed<?> placed) {
    Scope scope = placed.scope();
    var line = placed.located(FACTORY.createLineLoad());
    setStation(line, DomainPackage.Literals.LINE_LOAD__FROM, written.getFrom(), elements, placed);
    setStation(line, DomainPackage.Literals.LINE_LOAD__TO, written.getTo(), elements, placed);
    line.setValue(scope.quantity(written.getValue(), Dimension.LINE_LOAD));
    if (Math.abs(line.getValue()) > HEAVIEST_LINE && scope.scalar(written.getValue()).isBare()) {
      String unit = units.unit(Dimension.LINE_LOAD).symbol();
      problems.warning(
          new InputException(
                  ProblemCode.SUSPECT_UNIT,
                  scope.source(written.getValue()),
                  "A bare line load is in "
                      + unit
                      + ", so this is "
                      + Units.of("kN/m").format(Math.abs(line.getValue()))
                      + ". Write its unit to be sure.")
              .with(Problem.UNIT, unit));
    }
    if (written.getEndValue() != null) {
      line.setEndValue(scope.quantity(written.getEndValue(), Dimension.LINE_LOAD));
    }
    return line;
  }

  /** A percentage is a share of the length, and any other number a distance. */
  private void setStation(
      SpanLoad load,
      EStructuralFeature feature,
      @Nullable Expression written,
      List<Element> elements,
      Placed<?> placed) {
    if (written == null) {
      return;
    }
    Scope scope = placed.scope();
    Value.Scalar value = scope.scalar(written);
    boolean isShare = value.dimension().isNone() && value.mark() == Value.Mark.MEASURED;
    Station station =
        isShare
            ? Station.share(value.number())
            : Station.at(scope.quantity(written, Dimension.LENGTH));
    load.eSet(feature, station);
    placed.note(load, feature, written);
    if (value.isBare()
        && value.number() > 0
        && value.number() < 1
        && elements.stream().anyMatch(element -> station.value() < 0.01 * length(element))) {
      problems.warning(
          ProblemCode.SUSPECT_DISTANCE,
          scope.source(written),
          "A bare number is a distance here. For a share of the length, write a percentage.");
    }
  }

  private static double length(Element element) {
    List<Node> nodes = Incidence.kindOrder(element);
    return nodes.get(1).getPosition().minus(nodes.get(0).getPosition()).length();
  }

  private static ElementLoad strain(StrainLoad written, Placed<?> placed) {
    Scope scope = placed.scope();
    if (written instanceof Temperature heat) {
      double[] gradients = new double[3];
      for (Component gradient : heat.getGradients()) {
        Direction axis =
            Direction.parse(
                gradient.getDirection(), List.of(Direction.Y, Direction.Z), scope.source(gradient));
        gradients[axis.ordinal()] +=
            scope.quantity(
                gradient.getValue(), Dimension.TEMPERATURE.times(Dimension.LENGTH.power(-1)));
      }
      TemperatureLoad load = placed.located(FACTORY.createTemperatureLoad());
      load.setRise(scope.quantity(heat.getValue(), Dimension.TEMPERATURE));
      load.setGradientY(gradients[1]);
      load.setGradientZ(gradients[2]);
      return load;
    } else if (written instanceof PipePressure) {
      var load = placed.located(FACTORY.createPipePressure());
      load.setValue(scope.quantity(written.getValue(), Dimension.STRESS));
      return load;
    }
    var load = placed.located(FACTORY.createPrestress());
    load.setValue(scope.quantity(written.getValue(), Dimension.FORCE));
    return load;
  }

  private ElementLoad fixedEndForces(Placed<ClampingLoad> placed, String subject) {
    PropertyHolder given = Binder.looseHolder(placed);
    binder.bindAll(placed, FixedEndForces.PARAMETERS, given, subject);
    var load = placed.located(FACTORY.createFixedEndLoad());
    for (Property property : given.getProperties()) {
      EAttribute force =
          load.eClass()
              .getEAttributes()
              .get(
                  FixedEndForces.PARAMETERS.indexOf(
                      Declarations.find(property.getName(), FixedEndForces.PARAMETERS)
                          .orElseThrow()));
      load.eSet(force, PropertyValues.stored(property));
      load.setOrigin(load.getOrigin().with(force, property.getOrigin()));
    }
    return load;
  }

  private static ElementLoad reduction(Reduction written, Placed<?> placed) {
    LiveLoadReduction load = placed.located(FACTORY.createLiveLoadReduction());
    load.setShare(placed.scope().quantity(written.getValue(), Dimension.NONE));
    placed.note(load, DomainPackage.Literals.LIVE_LOAD_REDUCTION__SHARE, written.getValue());
    return load;
  }
}
