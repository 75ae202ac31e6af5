package org.hingeworks.model.printing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.Component;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Tuple;

/** Writes values in SI as numbers in a model's units, to 14 digits. */
record PrintedNumbers(UnitSystem units) {
  private static final int DIGITS = 14;

  /** The dimensions that a reader knows from the units statement. All others get their unit. */
  private static final Set<Dimension> BARE =
      Set.of(Dimension.NONE, Dimension.LENGTH, Dimension.FORCE, Dimension.MOMENT);

  /** The units that read better than a product of the model's, where it names none. */
  private static final Map<Dimension, String> METRIC =
      Map.of(
          Dimension.MASS,
          "t",
          Dimension.STRESS,
          "MPa",
          Dimension.LINE_LOAD,
          "kN/m",
          Dimension.ACCELERATION,
          "g");

  private static final Map<Dimension, String> CUSTOMARY =
      Map.of(Dimension.STRESS, "ksi", Dimension.ACCELERATION, "g");

  static Expression plain(double value) {
    return Syntax.number(Numbers.parse(Numbers.rounded(value, DIGITS)));
  }

  /** Returns a value in SI with a unit after it. */
  static Expression in(Unit unit, double value) {
    return Syntax.quantity(
        Numbers.parse(Numbers.rounded(unit.fromSi(value), DIGITS)),
        unit.symbol().replaceFirst("^1/", "/"));
  }

  static Expression angle(double radians) {
    return in(Units.of("deg"), radians);
  }

  static Expression share(double value) {
    return in(Units.of("%"), value);
  }

  Expression quantity(double value, Dimension dimension) {
    return BARE.contains(dimension)
        ? plain(units.unit(dimension).fromSi(value))
        : measured(value, dimension);
  }

  /** Returns a value that has its unit, whatever its dimension. */
  Expression measured(double value, Dimension dimension) {
    String usual = (units.isCustomary() ? CUSTOMARY : METRIC).get(dimension);
    return dimension.isNone()
        ? share(value)
        : in(
            usual == null || units.names(dimension) ? units.unit(dimension) : Units.of(usual),
            value);
  }

  Expression tuple(Dimension dimension, double... parts) {
    Tuple tuple = Syntax.FACTORY.createTuple();
    Arrays.stream(parts)
        .forEach(part -> tuple.getItems().add(plain(units.unit(dimension).fromSi(part))));
    return tuple;
  }

  Expression vector(Vector3 value, Dimension dimension) {
    return tuple(dimension, value.toArray());
  }

  static Component component(String direction, Expression value) {
    Component component = Syntax.FACTORY.createComponent();
    component.setDirection(direction);
    component.setValue(value);
    return component;
  }

  /** Returns the components of a vector that are not zero, each after its axis. */
  List<Component> components(Vector3 value, Dimension dimension) {
    return IntStream.range(0, 3)
        .filter(axis -> value.get(axis) != 0)
        .mapToObj(
            axis ->
                component(
                    Direction.TRANSLATIONS.get(axis).word(), quantity(value.get(axis), dimension)))
        .toList();
  }
}
