package org.hingeworks.domain.rules;

import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.domain.NumberProperty;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Items;

/** A number lies in the range that its parameter allows, and a count is whole. */
public final class NumberRange extends Rule<NumberProperty> {
  NumberRange() {
    super(NumberProperty.class, ProblemCode.OUT_OF_RANGE);
  }

  @Override
  void check(NumberProperty property, RuleFindings findings) {

    Parameter<?> parameter = Declarations.parameter(property).orElseThrow();
    for (double value : property.getValues()) {
      require(value, parameter, Items.modelOf(property).getUnits(), Items.source(property));
    }
  }

  /** Returns the dimension in which the range of a form is stated. */
  public static Dimension dimension(Form form) {
    return form instanceof Form.Quantity quantity
        ? quantity.dimension()
        : form instanceof Form.Movement ? Dimension.LENGTH : Dimension.NONE;
  }

  /** Refuses a value in SI, at its place, with a message in the given units. */
  public static void require(double value, Parameter<?> parameter, UnitSystem units, Source place) {
    if (!(parameter.form() instanceof Form.AnyQuantity) && !parameter.allowed().contains(value)) {
      Unit unit = parameter.usualUnit().orElse(units.unit(dimension(parameter.form())));
      throw new InputException(
          ProblemCode.OUT_OF_RANGE,
          place,
          parameter.name()
              + " is "
              + unit.format(value)
              + ", and must be "
              + parameter.allowed().describe(unit::format)
              + ".");
    }
    if (parameter.form() instanceof Form.Count && Math.abs(value - Math.rint(value)) > 1e-9) {
      throw new InputException(
          ProblemCode.OUT_OF_RANGE, place, parameter.name() + " must be a whole number.");
    }
  }
}
