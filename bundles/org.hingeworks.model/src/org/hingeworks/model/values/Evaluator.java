package org.hingeworks.model.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.model.frame.Binary;
import org.hingeworks.model.frame.Call;
import org.hingeworks.model.frame.Conditional;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.NumberLiteral;
import org.hingeworks.model.frame.Range;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Tuple;
import org.hingeworks.model.frame.Unary;
import org.hingeworks.model.values.Value.Mark;
import org.hingeworks.model.values.Value.Scalar;

/** Works out expressions. */
final class Evaluator {
  private static final int LONGEST_RANGE = 1_000_000;

  private Evaluator() {}

  static Value evaluate(Expression expression, Scope scope) {
    Value value = dispatch(expression, scope);
    if (value instanceof Scalar scalar && !Double.isFinite(scalar.number())) {
      throw scope.refuse(expression, "this has no finite value. Look for a division by zero.");
    }
    return value;
  }

  private static Value dispatch(Expression expression, Scope scope) {
    return switch (expression.eClass().getClassifierID()) {
      case FramePackage.NUMBER_LITERAL -> literal((NumberLiteral) expression, scope);
      case FramePackage.REFERENCE -> variable((Reference) expression, scope);
      case FramePackage.BINARY -> Operators.apply((Binary) expression, scope);
      case FramePackage.UNARY -> Operators.apply((Unary) expression, scope);
      case FramePackage.CALL -> Functions.apply((Call) expression, scope);
      case FramePackage.RANGE -> range((Range) expression, scope);
      case FramePackage.TUPLE ->
          new Value.Items(((Tuple) expression).getItems().stream().map(scope::evaluate).toList());
      case FramePackage.CONDITIONAL -> choose((Conditional) expression, scope);
      default -> throw scope.refuse(expression, "* selects nodes or members. Give one index here.");
    };
  }

  private static Value choose(Conditional choice, Scope scope) {
    boolean first = scope.holds(choice.getCondition());
    return scope.evaluate(first ? choice.getWhenTrue() : choice.getWhenFalse());
  }

  private static Value literal(NumberLiteral literal, Scope scope) {
    String symbol = literal.getUnit();
    if (symbol == null) {
      return Scalar.bare(literal.getValue());
    }
    Unit unit =
        Units.parse(symbol).orElseThrow(() -> scope.refuse(literal, symbol + " is not a unit."));
    Mark mark = unit.dimension().isNone() && Units.isAngle(symbol) ? Mark.ANGLE : Mark.MEASURED;
    return new Scalar(unit.toSi(literal.getValue()), unit.dimension(), mark);
  }

  private static Value variable(Reference reference, Scope scope) {
    String name = reference.getName();
    Optional<Value> found = scope.find(name, reference);
    if (found.isEmpty() && !name.equals("pi")) {
      String hint =
          Units.parse(name).isPresent()
              ? " A unit follows a number, as in (1 " + name + ")."
              : Words.hint(name, scope.names());
      throw scope
          .context()
          .unknown(
              name,
              new InputException(
                      ProblemCode.UNKNOWN_NAME,
                      scope.source(reference),
                      "there is no parameter " + name + "." + hint)
                  .suggesting(
                      Words.nearest(name, scope.names())
                          .filter(any -> !Units.symbols().contains(name))));
    }
    Value value = found.orElse(Scalar.bare(Math.PI));
    for (Expression index : reference.getIndices()) {
      if (!(value instanceof Value.Items list)) {
        throw scope.refuse(index, name + " is not a list. Remove the index.");
      }
      int at = scope.whole(index);
      int last = list.items().size() - 1;
      if (at < 0 || at > last) {
        throw scope.refuse(
            index, name + " has the items 0 to " + last + ", and no item " + at + ".");
      }
      value = list.items().get(at);
    }
    return value;
  }

  /** A range that runs against its step is empty, as a loop over no bays needs. */
  private static Value range(Range range, Scope scope) {
    List<Expression> parts = new ArrayList<>(List.of(range.getFrom(), range.getTo()));
    if (range.getStep() != null) {
      parts.add(range.getStep());
    }
    List<Scalar> values = Operators.alike(parts, scope);
    if (parts.size() == 2 && !values.get(0).isBare()) {
      throw scope.refuse(range, "a range with units needs a step. Add one, as in 'by 1 m'.");
    }
    double from = values.get(0).number();
    double step = parts.size() == 2 ? 1 : values.get(2).number();
    double steps = Math.floor((values.get(1).number() - from) / step + 1e-9);
    if (step == 0 || steps >= LONGEST_RANGE) {
      throw scope.refuse(range, "this range has over a million values. Check its ends and step.");
    }
    scope.context().limits().keep(Math.max(0, steps), scope.source(range));
    List<Value> items = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      items.add(values.get(0).with(from + i * step));
    }
    return new Value.Items(items);
  }
}
