package org.hingeworks.model.values;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.core.kinds.Movement;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.model.frame.Binary;

/** Turns values into what is asked of them, and checks their dimensions. */
public final class Measures {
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
              scope.source(at),
              expected + ". Add a unit, such as " + example + ", or a line like 'units m, kN'.");
    }
    String remedy =
        remedy(value.dimension(), dimension, at).orElse("Use a unit such as " + example + ".");
    throw scope.refuse(at, expected + ", not " + value.description() + ". " + remedy);
  }

  /** Returns the way out of a mistake that is common enough to have its own. */
  private static Optional<String> remedy(Dimension given, Dimension wanted, EObject written) {
    if (wanted.isNone()) {
      return Optional.of("Remove the unit.");
    }
    if (wanted.times(Dimension.ACCELERATION).equals(given)) {
      Map<Dimension, String> units =
          Map.of(Dimension.MASS, "t", Dimension.DENSITY, "kg/m3 or lbm/ft3");
      return Optional.ofNullable(units.get(wanted))
          .map(unit -> "Divide a weight by (1 g), or use a unit such as " + unit + ".");
    }
    boolean fraction = written instanceof Binary quotient && quotient.getOperator().equals("/");
    return fraction && given.power(-1).equals(wanted)
        ? Optional.of("A unit belongs to the number before it, so write 3/8 in as 3 in / 8.")
        : Optional.empty();
  }

  /** Returns radians. Degrees and radians are too easily confused for a bare number to serve. */
  public static double angle(Value.Scalar value, EObject at, Scope scope) {
    if (!isAngle(value)) {
      throw scope.refuse(at, "expected an angle. Give it in deg or rad.");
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
