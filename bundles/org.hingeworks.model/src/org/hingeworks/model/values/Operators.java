package org.hingeworks.model.values;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.model.frame.Binary;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Unary;
import org.hingeworks.model.values.Value.Mark;
import org.hingeworks.model.values.Value.Scalar;

/** Arithmetic that keeps dimensions, comparison and logic. */
final class Operators {
  private Operators() {}

  static Value apply(Unary unary, Scope scope) {
    if (unary.getOperator().equals("not")) {
      return new Value.Truth(!scope.holds(unary.getOperand()));
    }
    Scalar value = scope.scalar(unary.getOperand());
    return unary.getOperator().equals("-") ? value.with(0 - value.number()) : value;
  }

  static Value apply(Binary binary, Scope scope) {
    Expression left = binary.getLeft();
    Expression right = binary.getRight();
    return switch (binary.getOperator()) {
      case "and" -> new Value.Truth(scope.holds(left) && scope.holds(right));
      case "or" -> new Value.Truth(scope.holds(left) || scope.holds(right));
      case "*" -> product(scope.scalar(left), scope.scalar(right), 1);
      case "/" -> product(scope.scalar(left), scope.scalar(right), -1);
      case "^" -> power(scope.scalar(left), scope.quantity(right, Dimension.NONE), binary, scope);
      default -> combine(binary, alike(List.of(left, right), scope), scope);
    };
  }

  /** Returns the values in one dimension. Bare ones among them take the model's unit for it. */
  static List<Scalar> alike(List<Expression> expressions, Scope scope) {
    List<Scalar> values = new ArrayList<>();
    Scalar leader = Scalar.bare(0);
    for (Expression expression : expressions) {
      Scalar value = scope.scalar(expression);
      values.add(value);
      leader = leader.isBare() ? value : leader;
    }
    for (int i = 0; i < values.size(); i++) {
      values.set(i, Measures.like(values.get(i), leader, expressions.get(i), scope));
    }
    return values;
  }

  private static Value combine(Binary binary, List<Scalar> operands, Scope scope) {
    double a = operands.get(0).number();
    double b = operands.get(1).number();
    // Rounding in the conversion of units must not decide a comparison.
    int order = Math.abs(a - b) <= 1e-12 * Math.abs(a) ? 0 : Double.compare(a, b);
    return switch (binary.getOperator()) {
      case "+" -> operands.get(0).with(a + b);
      case "-" -> operands.get(0).with(a - b);
      case "==" -> new Value.Truth(order == 0);
      case "!=" -> new Value.Truth(order != 0);
      case "<" -> new Value.Truth(order < 0);
      case "<=" -> new Value.Truth(order <= 0);
      case ">" -> new Value.Truth(order > 0);
      case ">=" -> new Value.Truth(order >= 0);
      default -> throw scope.refuse(binary, binary.getOperator() + " is not an operator.");
    };
  }

  private static Scalar product(Scalar a, Scalar b, int power) {
    double number = power > 0 ? a.number() * b.number() : a.number() / b.number();
    if (a.isBare() && b.isBare()) {
      return Scalar.bare(number);
    }
    Dimension dimension = a.dimension().times(b.dimension().power(power));
    int angles = (a.mark() == Mark.ANGLE ? 1 : 0) + (b.mark() == Mark.ANGLE ? power : 0);
    boolean angle = dimension.isNone() && angles == 1;
    return new Scalar(number, dimension, angle ? Mark.ANGLE : Mark.MEASURED);
  }

  static Scalar power(Scalar base, double exponent, EObject at, Scope scope) {
    Dimension d = base.dimension();
    Dimension raised =
        new Dimension(
            raise(d.length(), exponent, at, scope),
            raise(d.force(), exponent, at, scope),
            raise(d.time(), exponent, at, scope),
            raise(d.temperature(), exponent, at, scope));
    Mark mark = base.isBare() ? Mark.BARE : Mark.MEASURED;
    return new Scalar(Math.pow(base.number(), exponent), raised, mark);
  }

  private static int raise(int power, double exponent, EObject at, Scope scope) {
    double raised = power * exponent;
    if (Math.abs(raised - Math.rint(raised)) > 1e-9) {
      throw scope.refuse(at, "this gives a fractional power of a unit. Divide by a unit first.");
    }
    return (int) Math.rint(raised);
  }
}
