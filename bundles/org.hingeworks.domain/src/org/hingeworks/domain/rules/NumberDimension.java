package org.hingeworks.domain.rules;

import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.NumberProperty;
import org.hingeworks.domain.queries.Declarations;

/** Numbers that state a dimension have that of their parameter. */
final class NumberDimension extends Rule<NumberProperty> {
  NumberDimension() {
    super(NumberProperty.class, ProblemCode.WRONG_UNIT);
  }

  @Override
  void check(NumberProperty property, RuleFindings findings) {

    Form form = Declarations.parameter(property).orElseThrow().form();
    if (form instanceof Form.AnyQuantity) {
      return;
    }
    if (property.isBare()) {
      throw fault(property, property.getName() + " cannot be bare. Give it in SI.");
    }
    Dimension stated = property.isAngle() ? Dimension.NONE : property.getDimension();
    if (form instanceof Form.Movement) {
      if (!Dimension.LENGTH.equals(stated) && !Dimension.NONE.equals(stated)) {
        throw fault(property, property.getName() + " is a length or an angle. Say which.");
      }
    } else if (stated != null && !stated.equals(NumberRange.dimension(form))) {
      throw fault(
          property,
          property.getName()
              + " is "
              + NumberRange.dimension(form).description()
              + ", not "
              + stated.description()
              + ". Mend its dimension.");
    }
  }
}
