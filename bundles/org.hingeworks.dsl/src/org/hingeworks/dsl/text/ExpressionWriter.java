package org.hingeworks.dsl.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hingeworks.core.text.Numbers;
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

/** Writes expressions, with brackets where the grammar needs them. */
public final class ExpressionWriter {
  // How tightly each sort of expression binds.
  private static final int LOOSEST = 0;
  private static final int NOT = 3;
  private static final int COMPARISON = 4;
  private static final int SIGN = 7;
  private static final int POWER = 8;
  private static final int ATOM = 9;
  private static final Map<String, Integer> LEVELS =
      Map.of("or", 1, "and", 2, "+", 5, "-", 5, "*", 6, "/", 6, "^", POWER);

  private ExpressionWriter() {}

  static String list(List<? extends Expression> expressions) {
    return expressions.stream().map(ExpressionWriter::write).collect(Collectors.joining(", "));
  }

  static String indexed(String name, List<Expression> indices) {
    return indices.isEmpty() ? name : name + "[" + list(indices) + "]";
  }

  public static String write(Expression expression) {
    return switch (expression.eClass().getClassifierID()) {
      case FramePackage.NUMBER_LITERAL -> literal((NumberLiteral) expression);
      case FramePackage.REFERENCE -> reference((Reference) expression);
      case FramePackage.BINARY -> binary((Binary) expression);
      case FramePackage.UNARY -> unary((Unary) expression);
      case FramePackage.CALL -> call((Call) expression);
      case FramePackage.RANGE -> range((Range) expression);
      case FramePackage.TUPLE -> "(" + list(((Tuple) expression).getItems()) + ")";
      case FramePackage.CONDITIONAL -> conditional((Conditional) expression);
      default -> "*";
    };
  }

  private static String literal(NumberLiteral literal) {
    String number = Numbers.rounded(literal.getValue(), 15);
    if (Numbers.parse(number) != literal.getValue()) {
      number = Double.toString(literal.getValue());
    }
    return literal.getUnit() == null ? number : number + " " + literal.getUnit();
  }

  private static String reference(Reference reference) {
    return indexed(reference.getName(), reference.getIndices());
  }

  private static String call(Call call) {
    return call.getFunction() + "(" + list(call.getArguments()) + ")";
  }

  private static String range(Range range) {
    String step = range.getStep() == null ? "" : " by " + write(range.getStep());
    return write(range.getFrom()) + ".." + write(range.getTo()) + step;
  }

  private static String conditional(Conditional choice) {
    return within(choice.getCondition(), LOOSEST + 1)
        + " ? "
        + write(choice.getWhenTrue())
        + " : "
        + write(choice.getWhenFalse());
  }

  private static String unary(Unary unary) {
    int level = level(unary);
    return unary.getOperator() + (level == NOT ? " " : "") + within(unary.getOperand(), level);
  }

  private static String binary(Binary binary) {
    int level = level(binary);
    return within(binary.getLeft(), level == POWER || level == COMPARISON ? level + 1 : level)
        + " "
        + binary.getOperator()
        + " "
        + within(binary.getRight(), level == POWER ? SIGN : level + 1);
  }

  private static String within(Expression expression, int least) {
    return level(expression) < least ? "(" + write(expression) + ")" : write(expression);
  }

  private static int level(Expression expression) {
    if (expression instanceof Binary binary) {
      return LEVELS.getOrDefault(binary.getOperator(), COMPARISON);
    }
    if (expression instanceof Unary unary) {
      return unary.getOperator().equals("not") ? NOT : SIGN;
    }
    if (expression instanceof NumberLiteral literal && literal.getValue() < 0) {
      return SIGN;
    }
    return expression instanceof Conditional ? LOOSEST : ATOM;
  }
}
