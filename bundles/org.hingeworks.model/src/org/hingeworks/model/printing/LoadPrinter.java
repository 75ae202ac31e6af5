package org.hingeworks.model.printing;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.EdgePressure;
import org.hingeworks.domain.ElementLoad;
import org.hingeworks.domain.FixedEndLoad;
import org.hingeworks.domain.FollowerForce;
import org.hingeworks.domain.InertiaLoad;
import org.hingeworks.domain.LineLoad;
import org.hingeworks.domain.LiveLoadReduction;
import org.hingeworks.domain.Load;
import org.hingeworks.domain.LoadAxes;
import org.hingeworks.domain.LoadCase;
import org.hingeworks.domain.LoadSet;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.NodalForce;
import org.hingeworks.domain.NodeLoad;
import org.hingeworks.domain.PipePressure;
import org.hingeworks.domain.PointLoad;
import org.hingeworks.domain.Pressure;
import org.hingeworks.domain.Prestress;
import org.hingeworks.domain.SelfWeight;
import org.hingeworks.domain.SpanLoad;
import org.hingeworks.domain.SupportDisplacement;
import org.hingeworks.domain.TemperatureLoad;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.rules.NumberRange;
import org.hingeworks.domain.values.Station;
import org.hingeworks.mechanics.frame.member.FixedEndForces;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.FrameFactory;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.LoadStatement;
import org.hingeworks.model.frame.MemberLoad;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.StrainLoad;

/** Prints load cases. A set of loads becomes a load case of its own, which the other includes. */
final class LoadPrinter {
  private static final FrameFactory FACTORY = Syntax.FACTORY;
  private static final Dimension UNIT_WEIGHT = new Dimension(-3, 1, 0);

  private final PrintedNames names;
  private final PrintedNumbers numbers;
  private final List<Statement> statements;

  /** Makes a printer that adds to the given statements. */
  LoadPrinter(PrintedNames names, PrintedNumbers numbers, List<Statement> statements) {
    this.names = names;
    this.numbers = numbers;
    this.statements = statements;
  }

  void print(LoadCase load) {
    LoadDefinition definition = names.named(FACTORY.createLoadDefinition(), load);
    fill(definition, load.getLoads());
    load.getCombination()
        .forEach(
            term -> include(definition, term.getFactor(), names.reference(term.getLoadCase())));
  }

  private void fill(LoadDefinition definition, List<Load> loads) {
    statements.add(definition);
    for (Load load : loads) {
      if (load instanceof LoadSet set) {
        String word = names.fresh(Category.LOAD, definition.getName() + "_part");
        fill(Syntax.named(FACTORY.createLoadDefinition(), word), set.getLoads());
        include(definition, 1, Syntax.reference(word));
      } else {
        add(load, definition.getBody());
      }
    }
  }

  private static void include(LoadDefinition definition, double factor, Expression other) {
    var combination = FACTORY.createCombination();
    var product = FACTORY.createBinary();
    product.setLeft(PrintedNumbers.plain(factor));
    product.setOperator("*");
    product.setRight(other);
    combination.getCases().add(factor == 1 ? other : product);
    definition.getBody().add(combination);
  }

  private void add(Load load, List<Statement> body) {
    if (load instanceof InertiaLoad inertia) {
      var statement = FACTORY.createInertiaLoad();
      statement
          .getComponents()
          .addAll(numbers.components(inertia.getAcceleration(), Dimension.ACCELERATION));
      if (!statement.getComponents().isEmpty()) {
        body.add(statement);
      }
      return;
    }
    List<? extends NamedItem> targets =
        load instanceof NodeLoad atNodes ? atNodes.getNodes() : ((ElementLoad) load).getElements();

    for (LoadStatement statement :
        load instanceof NodeLoad atNodes ? atNodes(atNodes) : onElements((ElementLoad) load)) {
      statement
          .getTargets()
          .addAll(load instanceof ElementLoad ? names.set(targets) : names.selection(targets));
      body.add(statement);
    }
  }

  private List<? extends LoadStatement> atNodes(NodeLoad load) {
    if (load instanceof NodalForce force) {
      var statement = FACTORY.createNodeLoad();
      statement.setMoment(!Items.direction(force.getDof()).isTranslation());
      statement
          .getComponents()
          .add(
              PrintedNumbers.component(
                  Dof.get(force.getDof().getValue() % 3).getLiteral(),
                  numbers.quantity(
                      force.getValue(),
                      statement.isMoment() ? Dimension.MOMENT : Dimension.FORCE)));
      return List.of(statement);
    } else if (load instanceof SupportDisplacement shift) {
      var statement = FACTORY.createSettlement();
      statement
          .getComponents()
          .add(
              PrintedNumbers.component(
                  shift.getDof().getLiteral(),
                  Items.direction(shift.getDof()).isTranslation()
                      ? numbers.quantity(shift.getValue(), Dimension.LENGTH)
                      : PrintedNumbers.angle(shift.getValue())));
      return List.of(statement);
    } else if (load instanceof FollowerForce follower) {
      var statement = FACTORY.createFollowerLoad();
      statement.setAim(names.reference(follower.getAim()));
      statement.setValue(numbers.quantity(follower.getValue(), Dimension.FORCE));
      return List.of(statement);
    }
    return pressure((Pressure) load);
  }

  private List<? extends LoadStatement> pressure(Pressure load) {
    Dimension dimension = load.isSetFluidLevel() ? UNIT_WEIGHT : Dimension.STRESS;
    Expression level =
        load.isSetFluidLevel() ? numbers.quantity(load.getFluidLevel(), Dimension.LENGTH) : null;
    if (!(load instanceof EdgePressure edge)) {
      var statement = FACTORY.createSurfaceLoad();
      load.getValues()
          .forEach(value -> statement.getValues().add(numbers.quantity(value, dimension)));
      statement.setLevel(level);
      return List.of(statement);
    }
    BiFunction<@Nullable String, Double, LoadStatement> along =
        (axis, share) -> {
          var statement = FACTORY.createEdgeLoad();
          statement.setValue(numbers.quantity(share * load.getValues().get(0), dimension));
          statement.setDirection(axis);
          statement.setLevel(level);
          return statement;
        };
    return edge.getDirection() == null
        ? List.of(along.apply(null, 1.0))
        : byAxes(edge.getDirection(), along::apply);
  }

  /** The language knows only the directions of axes, so a load along another is one for each. */
  private static List<LoadStatement> byAxes(
      Vector3 direction, BiFunction<String, Double, LoadStatement> along) {
    return IntStream.range(0, 3)
        .filter(axis -> direction.get(axis) != 0)
        .mapToObj(axis -> along.apply(Dof.get(axis).getLiteral(), direction.unit().get(axis)))
        .toList();
  }

  private List<? extends LoadStatement> onElements(ElementLoad load) {
    if (load instanceof SpanLoad span) {
      return byAxes(span.getDirection(), (axis, share) -> spanLoad(span, axis, share));
    } else if (load instanceof FixedEndLoad) {
      return List.of(fixedEndForces(load));
    } else if (load instanceof LiveLoadReduction reduction) {
      var statement = FACTORY.createReduction();
      statement.setValue(PrintedNumbers.share(reduction.getShare()));
      return List.of(statement);
    }
    return List.of(load instanceof SelfWeight ? FACTORY.createSelfWeight() : strain(load));
  }

  private LoadStatement spanLoad(SpanLoad load, String axis, double share) {
    MemberLoad statement;
    if (load instanceof LineLoad line) {
      var spread = FACTORY.createLineLoad();
      if (line.isSetEndValue()) {
        spread.setEndValue(numbers.quantity(share * line.getEndValue(), Dimension.LINE_LOAD));
      }
      if (line.getFrom().value() != 0 || !line.getTo().equals(Station.share(1))) {
        spread.setFrom(station(line.getFrom()));
        spread.setTo(station(line.getTo()));
      }
      statement = spread;
    } else {
      var point = FACTORY.createPointLoad();
      point.setPosition(station(((PointLoad) load).getAt()));
      statement = point;
    }
    statement.setLocal(load.getAxes() == LoadAxes.LOCAL);
    statement.setDirection(axis);
    statement.setValue(
        numbers.quantity(
            share * load.getValue(),
            load instanceof LineLoad ? Dimension.LINE_LOAD : Dimension.FORCE));
    return statement;
  }

  private Expression station(Station station) {
    return numbers.measured(station.value(), station.isShare() ? Dimension.NONE : Dimension.LENGTH);
  }

  private LoadStatement fixedEndForces(Load load) {
    var statement = FACTORY.createClampingLoad();
    List<EAttribute> features = load.eClass().getEAttributes();
    for (int i = 0; i < features.size(); i++) {
      Parameter<?> parameter = FixedEndForces.PARAMETERS.get(i);
      List<Object> values = List.copyOf((List<?>) load.eGet(features.get(i)));
      if (!values.isEmpty()) {
        Syntax.set(
            statement,
            parameter.name(),
            values.stream()
                .map(
                    value ->
                        numbers.quantity((Double) value, NumberRange.dimension(parameter.form())))
                .toArray(Expression[]::new));
      }
    }
    return statement;
  }

  private StrainLoad strain(Load load) {
    if (load instanceof TemperatureLoad heat) {
      var statement = FACTORY.createTemperature();
      statement.setValue(numbers.quantity(heat.getRise(), Dimension.TEMPERATURE));
      statement
          .getGradients()
          .addAll(
              numbers.components(
                  new Vector3(0, heat.getGradientY(), heat.getGradientZ()),
                  Dimension.TEMPERATURE.times(Dimension.LENGTH.power(-1))));
      return statement;
    }
    StrainLoad statement =
        load instanceof PipePressure ? FACTORY.createPipePressure() : FACTORY.createPrestress();
    statement.setValue(
        load instanceof PipePressure pipe
            ? numbers.quantity(pipe.getValue(), Dimension.STRESS)
            : numbers.quantity(((Prestress) load).getValue(), Dimension.FORCE));
    return statement;
  }
}
