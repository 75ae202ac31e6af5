package org.hingeworks.domain.rules;

import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.units.Unit;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.NumberProperty;
import org.hingeworks.domain.queries.Declarations;

/** A number other than 0 lies in the range that is usual for its parameter. */
final class UsualNumber extends Rule<NumberProperty> {
  UsualNumber() {
    super(NumberProperty.class, ProblemCode.SUSPECT_UNIT);
  }

  @Override
  void check(NumberProperty property, RuleFindings findings) {

    Parameter<?> parameter = Declarations.parameter(property).orElseThrow();
    for (double value : property.getValues()) {
      if (value != 0
          && !(parameter.form() instanceof Form.AnyQuantity)
          && !parameter.plausible().contains(value)) {
        Unit unit = parameter.usualUnit().orElseThrow();
        findings.warning(
            property,
            fault(
                    property,
                    DomainPackage.Literals.NUMBER_PROPERTY__VALUES,
                    parameter.name()
                        + " is "
                        + unit.format(value)
                        + ", but is usually "
                        + parameter.plausible().describe(unit::format)
                        + ". Check its unit.")
                .with(Problem.UNIT, unit.symbol()));
      }
    }
  }
}
