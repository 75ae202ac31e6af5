package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Amount;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Movement;
import org.hingeworks.core.kinds.Named;
import org.hingeworks.core.kinds.NodeFreedom;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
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

  List<Object> read(Setting setting, Parameter<?> parameter, Scope scope) {
    if (setting.getValues().isEmpty()
        || !setting.getSettings().isEmpty() && !isPart(setting, parameter)) {
      throw scope.refuse(setting, parameter.name() + " takes a value, without braces.");
    }
    List<Object> values = new ArrayList<>();
    for (Expression expression : setting.getValues()) {
      if (parameter.form() instanceof Form.NodeDirection) {
        String node = catalog.find(Category.NODE, expression, scope).flatName();
        String word = String.valueOf(setting.getDirection());
        Source place = scope.source(setting, FramePackage.Literals.SETTING__DIRECTION);
        values.add(new NodeFreedom(node, Direction.parse(word, Direction.RIGID_MOTIONS, place)));
      } else {
        read(expression, parameter, scope, values);
      }
    }
    if (values.isEmpty() && !parameter.isList() || values.size() > 1 && !parameter.isList()) {
      throw scope.refuse(
          setting, parameter.name() + " takes one value. A decimal mark is a point, not a comma.");
    }
    return values;
  }

  /** Returns whether the values lead a phrase, and belong to its first part. */
  private static boolean isPart(Setting setting, Parameter<?> parameter) {
    return !setting.getName().equals(parameter.name());
  }

  private List<?> named(
      Expression expression, Form.Name name, Parameter<?> parameter, Scope scope) {
    if (name.category() == Category.PARAMETER) {
      Reference reference = scope.reference(expression, "the name of a parameter");
      Set<String> known = scope.context().parameterNames();
      if (!known.contains(reference.getName()) || !reference.getIndices().isEmpty()) {
        throw scope.refuse(
            reference,
            "the model has no parameter "
                + reference.getName()
                + "."
                + Words.hint(reference.getName(), known));
      }
      return List.of(reference.getName());
    }
    if (parameter.type() == Named.class) {
      return catalog.selectNamed(name.category(), expression, scope);
    }
    return parameter.isList() && parameter.type() == String.class
        ? catalog.selectNames(name.category(), expression, scope)
        : List.of(
            object(
                catalog.find(name.category(), expression, scope),
                parameter,
                scope.source(expression)));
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
      out.add(unit(expression, unit.dimension(), scope));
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

  private static Object object(Names.Entry entry, Parameter<?> parameter, Source use) {
    if (entry.pending) {
      throw new InputException(use, entry.fullName + " is not defined yet. Move it above this.");
    }
    Object object = entry.get(Object.class);
    return parameter.type() == String.class ? entry.flatName() : object;
  }

  static String word(String written, Parameter<?> parameter, Source source) {
    List<String> words = ((Form.Choice) parameter.form()).words();
    for (String word : words) {
      if (word.equalsIgnoreCase(written)) {
        return word;
      }
    }
    if (((Form.Choice) parameter.form()).open()) {
      return written;
    }
    throw new InputException(
        source, parameter.name() + " cannot be " + written + ". Use " + Words.either(words) + ".");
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

  private Object number(Value.Scalar value, Parameter<?> parameter, Expression at, Scope scope) {
    Form form = parameter.form();
    if (form instanceof Form.AnyQuantity) {
      return new Amount(
          value.number(), value.dimension(), value.isBare(), value.mark() == Value.Mark.ANGLE);
    }
    if (form instanceof Form.Movement) {
      Movement movement = Measures.movement(value, at, scope);
      double size = Double.isNaN(movement.metres()) ? movement.radians() : movement.metres();
      checkRange(size, Dimension.LENGTH, parameter, at, scope);
      return movement;
    }
    Dimension dimension = form instanceof Form.Quantity q ? q.dimension() : Dimension.NONE;
    double number =
        form instanceof Form.Angle
            ? Measures.angle(value, at, scope)
            : Measures.quantity(value, dimension, at, scope);
    checkRange(number, dimension, parameter, at, scope);
    if (value.isBare() && !parameter.isList() && parameter.plausible().contains(number)) {
      doubtAcceleration(number, dimension, parameter, at, scope);
    }
    if (!(form instanceof Form.Count)) {
      return number;
    }
    if (Math.abs(number - Math.rint(number)) > 1e-9) {
      throw scope.refuse(at, parameter.name() + " must be a whole number.");
    }
    return (int) Math.rint(number);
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
          scope.source(at),
          parameter.name()
              + " is in "
              + units.unit(dimension).symbol()
              + ", and so only "
              + g.format(number)
              + ". Write its unit to be sure.");
    }
  }

  private void checkRange(
      double number, Dimension dimension, Parameter<?> parameter, Expression at, Scope scope) {
    UnitSystem units = scope.context().units().orElse(UnitSystem.DEFAULT);
    Unit unit = parameter.usualUnit().orElse(units.unit(dimension));
    String stated = parameter.name() + " is " + unit.format(number);
    if (!parameter.allowed().contains(number)) {
      throw scope.refuse(
          at, stated + ", and must be " + parameter.allowed().describe(unit::format) + ".");
    }
    if (number != 0 && !parameter.plausible().contains(number)) {
      String usual = parameter.plausible().describe(unit::format);
      problems.warning(
          scope.source(at), stated + ", but is usually " + usual + ". Check its unit.");
    }
  }
}
