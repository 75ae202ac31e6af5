package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Amount;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Movement;
import org.hingeworks.core.kinds.Named;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.domain.DofProperty;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.queries.Properties;
import org.hingeworks.domain.rules.NumberRange;
import org.hingeworks.domain.rules.PropertyForm;
import org.hingeworks.domain.values.Origin;
import org.hingeworks.model.frame.Binary;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.NumberLiteral;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Setting;
import org.hingeworks.model.values.Measures;
import org.hingeworks.model.values.Scope;
import org.hingeworks.model.values.Value;

/**
 * Reads the values of a setting in the form that its parameter declares, and checks their range.
 */
final class ValueReader {

  private final Catalog catalog;
  private final Problems problems;

  ValueReader(Catalog catalog, Problems problems) {
    this.catalog = catalog;
    this.problems = problems;
  }

  List<Property> read(Setting setting, Parameter<?> parameter, Scope scope) {
    if (setting.getValues().isEmpty()
        || !setting.getSettings().isEmpty() && !isPart(setting, parameter)) {
      throw scope.refuse(setting, parameter.name() + " takes a value, without braces.");
    }
    List<Object> values = new ArrayList<>();
    for (Expression expression : setting.getValues()) {
      if (parameter.form() instanceof Form.NodeDirection) {
        DofProperty dof = DomainFactory.eINSTANCE.createDofProperty();
        dof.setNode(catalog.find(Category.NODE, expression, scope).get(Node.class));
        String word = String.valueOf(setting.getDirection());
        Source place = scope.source(setting, FramePackage.Literals.SETTING__DIRECTION);
        dof.setDof(Items.dof(Direction.parse(word, Direction.RIGID_MOTIONS, place)));
        values.add(dof);
      } else {
        read(expression, parameter, scope, values);
      }
    }
    if (values.size() != 1 && !parameter.isList()) {
      throw scope.refuse(
          setting, parameter.name() + " takes one value. A decimal mark is a point, not a comma.");
    }
    Origin origin = Origin.at(scope.source(setting));
    boolean isOneNumber =
        setting.getValues().size() == 1 && !values.isEmpty() && values.get(0) instanceof Amount;
    return properties(
        parameter,
        values,
        isOneNumber
            ? origin.with(
                DomainPackage.Literals.NUMBER_PROPERTY__VALUES,
                scope.source(setting.getValues().get(0)))
            : origin);
  }

  /** Returns values, with each number as an amount, as the properties of a parameter. */
  static List<Property> properties(Parameter<?> parameter, List<?> values, Origin origin) {
    List<Property> properties =
        Properties.of(PropertyForm.classOf(parameter.form()), parameter.name(), values);
    properties.forEach(property -> property.setOrigin(origin));
    return properties;
  }

  /** Returns whether the values lead a phrase, and belong to its first part. */
  private static boolean isPart(Setting setting, Parameter<?> parameter) {
    return !setting.getName().equals(parameter.name())
        && !setting.getName().equals(parameter.firstName());
  }

  private List<?> named(
      Expression expression, Form.Name name, Parameter<?> parameter, Scope scope) {
    if (name.category() == Category.PARAMETER) {
      Reference reference = scope.reference(expression, "the name of a parameter");
      Set<String> known = scope.context().parameterNames();
      if (!known.contains(reference.getName()) || !reference.getIndices().isEmpty()) {
        throw Words.unknown(
            ProblemCode.UNKNOWN_NAME,
            scope.source(reference),
            "the model has no parameter " + reference.getName() + ".",
            reference.getName(),
            known);
      }
      return List.of(reference.getName());
    }
    if (parameter.type() == Named.class || parameter.isList() && parameter.type() == String.class) {
      return catalog.items(
          name.category(),
          scope.reference(expression, "the name of a " + name.category().word()),
          scope);
    }
    Names.Entry entry = catalog.find(name.category(), expression, scope);
    if (entry.pending) {
      throw scope.refuse(expression, entry.fullName + " is not defined yet. Move it above this.");
    }
    return List.of(entry.get(NamedItem.class));
  }

  private void read(Expression expression, Parameter<?> parameter, Scope scope, List<Object> out) {
    Form form = parameter.form();
    if (form instanceof Form.Choice choice) {
      Reference word =
          scope.reference(expression, choice.open() ? "a name" : Words.either(choice.words()));
      String written = word.getName() + (word.getIndices().isEmpty() ? "" : "[]");
      out.add(word(written, parameter, scope.source(word)));
    } else if (form instanceof Form.Name name) {
      out.addAll(named(expression, name, parameter, scope));
    } else if (form instanceof Form.Pair) {
      out.add(point(expression, scope));
    } else if (form instanceof Form.Triple triple) {
      out.add(scope.turned(scope.vector(expression, triple.dimension())));
    } else if (form instanceof Form.UnitName unit) {
      String symbol = unit(expression, unit.dimension(), scope).symbol();
      out.add(symbol.isEmpty() ? "none" : symbol);
    } else {
      // A list of numbers may stand for the values of a parameter that takes several.
      Value value = scope.evaluate(expression);
      for (Value item : value instanceof Value.Items list ? list.items() : List.of(value)) {
        out.add(number(Measures.scalar(item, expression, scope), parameter, expression, scope));
      }
    }
  }

  private static PlanePoint point(Expression expression, Scope scope) {
    if (!(scope.evaluate(expression) instanceof Value.Items list) || list.items().size() != 2) {
      throw scope.refuse(expression, "expected a point of the section, as in (y, z).");
    }
    double[] parts =
        list.items().stream()
            .map(item -> Measures.scalar(item, expression, scope))
            .mapToDouble(part -> Measures.quantity(part, Dimension.LENGTH, expression, scope))
            .toArray();
    return new PlanePoint(parts[0], parts[1]);
  }

  static String word(String written, Parameter<?> parameter, Source source) {
    List<String> words = ((Form.Choice) parameter.form()).words();
    for (String word : words) {
      if (word.equalsIgnoreCase(written)
          || word.equals(parameter.formerWords().get(written.toLowerCase(Locale.ROOT)))) {
        return word;
      }
    }
    if (((Form.Choice) parameter.form()).open()) {
      return written;
    }
    throw new InputException(
            ProblemCode.WRONG_FORM,
            source,
            parameter.name() + " cannot be " + written + ". Use " + Words.either(words) + ".")
        .suggesting(Words.nearest(written, words));
  }

  private static Unit unit(Expression expression, Dimension dimension, Scope scope) {
    if (dimension.isNone()) {
      String text = unitText(expression);
      return text.equals("none")
          ? Unit.NONE
          : Units.parse(text)
              .orElseThrow(
                  () ->
                      scope.refuse(
                          expression, "expected a unit, such as g or m/s2, or the word none."));
    }
    String example = UnitSystem.DEFAULT.unit(dimension).symbol();
    String fault = "expected a unit of " + dimension.description() + ", such as " + example + ".";
    return Units.parse(unitText(expression))
        .filter(unit -> unit.dimension().equals(dimension))
        .orElseThrow(() -> scope.refuse(expression, fault));
  }

  /** The grammar has read m/s^2 as arithmetic. */
  private static String unitText(Expression expression) {
    if (expression instanceof Binary binary) {
      return unitText(binary.getLeft()) + binary.getOperator() + unitText(binary.getRight());
    }
    if (expression instanceof NumberLiteral literal) {
      // The word in belongs to loops, so inches are written after a 1.
      return literal.getValue() == 1 && literal.getUnit() != null
          ? literal.getUnit()
          : Numbers.brief(literal.getValue());
    }
    return expression instanceof Reference reference ? reference.getName() : "?";
  }

  private Amount number(Value.Scalar value, Parameter<?> parameter, Expression at, Scope scope) {
    Form form = parameter.form();
    if (form instanceof Form.AnyQuantity) {
      return new Amount(
          value.number(), value.dimension(), value.isBare(), value.mark() == Value.Mark.ANGLE);
    }
    if (form instanceof Form.Movement) {
      Movement movement = Measures.movement(value, at, scope);
      double size = Double.isNaN(movement.metres()) ? movement.radians() : movement.metres();
      checkRange(size, parameter, at, scope);
      boolean isAngle = Double.isNaN(movement.metres());
      return new Amount(size, isAngle ? Dimension.NONE : Dimension.LENGTH, false, isAngle);
    }
    Dimension dimension = form instanceof Form.Quantity q ? q.dimension() : Dimension.NONE;
    double number =
        form instanceof Form.Angle
            ? Measures.angle(value, at, scope)
            : Measures.quantity(value, dimension, at, scope);
    checkRange(number, parameter, at, scope);
    if (value.isBare() && !parameter.isList() && parameter.plausible().contains(number)) {
      doubtAcceleration(number, dimension, parameter, at, scope);
    }
    return new Amount(number, dimension, false, form instanceof Form.Angle);
  }

  /** A small bare acceleration was most likely meant in g. */
  private void doubtAcceleration(
      double number, Dimension dimension, Parameter<?> parameter, Expression at, Scope scope) {
    Unit g = Units.of("g");
    UnitSystem units = scope.context().units().orElse(UnitSystem.DEFAULT);
    if (dimension.equals(g.dimension())
        && !units.names(dimension)
        && number > 0
        && number < Math.min(g.toSi(0.2), units.unit(dimension).toSi(3))) {
      problems.warning(
          new InputException(
                  ProblemCode.SUSPECT_UNIT,
                  scope.source(at),
                  parameter.name()
                      + " is in "
                      + units.unit(dimension).symbol()
                      + ", and so only "
                      + g.format(number)
                      + ". Write its unit to be sure.")
              .with(Problem.UNIT, units.unit(dimension).symbol()));
    }
  }

  /** The rule of the domain model is applied at once, so that it speaks in the file's own units. */
  private static void checkRange(
      double number, Parameter<?> parameter, Expression at, Scope scope) {
    NumberRange.require(
        number, parameter, scope.context().units().orElse(UnitSystem.DEFAULT), scope.source(at));
  }
}
