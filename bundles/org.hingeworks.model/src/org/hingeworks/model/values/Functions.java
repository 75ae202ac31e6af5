package org.hingeworks.model.values;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.model.frame.Binary;
import org.hingeworks.model.frame.Call;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.NumberLiteral;
import org.hingeworks.model.frame.Unary;
import org.hingeworks.model.values.Value.Mark;
import org.hingeworks.model.values.Value.Scalar;

/** The built-in functions. */
public final class Functions {
  public static final List<String> NAMES =
      List.of(
          "abs", "acos", "asin", "atan", "atan2", "ceil", "cos", "exp", "floor", "ln", "max", "min",
          "mod", "round", "sin", "sqrt", "tan");

  private Functions() {}

  static Value apply(Call call, Scope scope) {
    String name = call.getFunction();
    if (!NAMES.contains(name)) {
      throw Words.unknown(
          ProblemCode.UNKNOWN_NAME,
          scope.source(call),
          "there is no function " + name + ".",
          name,
          NAMES);
    }
    List<Scalar> values = Operators.alike(call.getArguments(), scope);
    Scalar first = values.get(0);
    DoubleStream numbers = values.stream().mapToDouble(Scalar::number);
    if (name.equals("min") || name.equals("max")) {
      return first.with(numbers.reduce(name.equals("min") ? Math::min : Math::max).orElseThrow());
    }
    int expected = name.equals("mod") || name.equals("atan2") ? 2 : 1;
    if (values.size() != expected) {
      throw scope.refuse(call, name + " takes " + Words.count(expected, "argument") + ".");
    }
    if (List.of("sin", "cos", "tan").contains(name)) {
      refuseBareDegrees(first, call.getArguments().get(0), scope);
    }
    double a = first.number();
    double b = values.get(expected - 1).number();
    return switch (name) {
      case "abs" -> first.with(Math.abs(a));
      case "sqrt" -> Operators.power(first, 0.5, call, scope);
      case "mod" -> first.with(a - b * Math.floor(a / b + 1e-12));
      case "atan2" -> angle(Math.atan2(a, b));
      default -> ofNumber(name, Measures.quantity(first, Dimension.NONE, call, scope));
    };
  }

  /** A formula such as 2 * pi * i / n is in radians, but a plain 30 was hardly meant so. */
  private static void refuseBareDegrees(Scalar angle, Expression written, Scope scope) {
    double size = Math.abs(angle.number());
    Expression unsigned = written instanceof Unary sign ? sign.getOperand() : written;
    if (angle.isBare()
        && size > 2 * Math.PI
        && (size == Math.rint(size) && !(unsigned instanceof Binary)
            || unsigned instanceof NumberLiteral)) {
      throw Measures.wrongUnit(
          scope.source(written),
          "deg",
          Numbers.brief(size) + " could be degrees or radians. Give it in deg or rad.");
    }
  }

  private static Scalar ofNumber(String name, double x) {
    return switch (name) {
      case "sin" -> Scalar.bare(snapped(Math.sin(x)));
      case "cos" -> Scalar.bare(snapped(Math.cos(x)));
      case "tan" -> Scalar.bare(Math.tan(x));
      case "asin" -> angle(Math.asin(x));
      case "acos" -> angle(Math.acos(x));
      case "atan" -> angle(Math.atan(x));
      case "exp" -> Scalar.bare(Math.exp(x));
      case "ln" -> Scalar.bare(Math.log(x));
      case "floor" -> Scalar.bare(Math.floor(x + 1e-9));
      case "ceil" -> Scalar.bare(Math.ceil(x - 1e-9));
      default -> Scalar.bare(Math.floor(x + 0.5));
    };
  }

  /** Makes cos(90 deg) zero. */
  private static double snapped(double value) {
    return Math.abs(value) < 1e-15 ? 0 : value;
  }

  private static Scalar angle(double radians) {
    return new Scalar(radians, Dimension.NONE, Mark.ANGLE);
  }
}
