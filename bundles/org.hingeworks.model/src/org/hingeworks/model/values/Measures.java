package org.hingeworks.model.values;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.core.kinds.Movement;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.model.frame.Binary;

/** Turns values into what is asked of them, and checks their dimensions. */
public final class Measures {
  private static final Map<Dimension, String> MASS_UNITS =
      Map.of(Dimension.MASS, "t", Dimension.DENSITY, "kg/m3 or lbm/ft3");

  private Measures() {}

  public static Value.Scalar scalar(Value value, EObject at, Scope scope) {
    if (value instanceof Value.Scalar scalar) {
      return scalar;
    }
    String found = value instanceof Value.Items ? "a list" : "a condition";
    throw scope.refuse(at, "expected a number, not " + found + ".");
  }

  /** Returns the value in SI. A bare number takes the model's unit. */
  public static double quantity(Value.Scalar value, Dimension dimension, EObject at, Scope scope) {
    Optional<UnitSystem> units = scope.context().units();
    if (value.dimension().equals(dimension) || value.isBare() && value.number() == 0) {
      return value.number();
    }
    if (value.isBare() && units.isPresent()) {
      return units.get().unit(dimension).toSi(value.number());
    }
    String example = units.orElse(UnitSystem.DEFAULT).unit(dimension).symbol();
    String expected = "expected " + dimension.description();
    if (value.isBare()) {
      throw scope
          .context()
          .unknown(
              "units",
              wrongUnit(
                  scope.source(at),
                  example,
                  expected
                      + ". Add a unit, such as "
                      + example
                      + ", or a line like 'units m, kN'."));
    }
    throw wrongDimension(value, dimension, at, scope, example);
  }

  /** Some mistakes are common enough to have a remedy of their own. */
  private static InputException wrongDimension(
      Value.Scalar value, Dimension dimension, EObject at, Scope scope, String example) {
    String fault = "expected " + dimension.description() + ", not " + value.description() + ". ";
    if (dimension.isNone()) {
      return new InputException(
          ProblemCode.WRONG_UNIT, scope.source(at), fault + "Remove the unit.");
    }
    String massUnit = MASS_UNITS.get(dimension);
    if (massUnit != null && dimension.times(Dimension.ACCELERATION).equals(value.dimension())) {
      return new InputException(
          ProblemCode.WEIGHT_FOR_MASS,
          scope.source(at),
          fault + "Divide a weight by (1 g), or use a unit such as " + massUnit + ".");
    }
    boolean fraction = at instanceof Binary quotient && quotient.getOperator().equals("/");
    if (fraction && value.dimension().power(-1).equals(dimension)) {
      return new InputException(
          ProblemCode.WRONG_UNIT,
          scope.source(at),
          fault + "A unit belongs to the number before it, so write 3/8 in as 3 in / 8.");
    }
    return wrongUnit(scope.source(at), example, fault + "Use a unit such as " + example + ".");
  }

  /** Returns the error for a number that needs a unit like the given one. */
  static InputException wrongUnit(Source place, String example, String message) {
    return new InputException(ProblemCode.WRONG_UNIT, place, message).with(Problem.UNIT, example);
  }

  /** Returns radians. Degrees and radians are too easily confused for a bare number to serve. */
  public static double angle(Value.Scalar value, EObject at, Scope scope) {
    if (!isAngle(value)) {
      throw wrongUnit(scope.source(at), "deg", "expected an angle. Give it in deg or rad.");
    }
    return value.number();
  }

  private static boolean isAngle(Value.Scalar value) {
    return value.mark() == Value.Mark.ANGLE || value.isBare() && value.number() == 0;
  }

  /** Returns a length or an angle. */
  public static Movement movement(Value.Scalar value, EObject at, Scope scope) {
    if (!value.isBare() && value.dimension().isNone()) {
      return new Movement(Double.NaN, value.number());
    }
    double metres = quantity(value, Dimension.LENGTH, at, scope);
    return new Movement(metres, metres == 0 ? 0 : Double.NaN);
  }

  /** Returns the value with the dimension and mark of another, to be added or compared to it. */
  public static Value.Scalar like(Value.Scalar value, Value.Scalar other, EObject at, Scope scope) {
    if (other.isBare()) {
      return value;
    }
    return other.with(
        other.mark() == Value.Mark.ANGLE
            ? angle(value, at, scope)
            : quantity(value, other.dimension(), at, scope));
  }
}
