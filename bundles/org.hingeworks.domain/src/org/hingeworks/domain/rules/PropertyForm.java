package org.hingeworks.domain.rules;

import org.eclipse.emf.ecore.EClass;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.ReferenceProperty;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.queries.PropertyValues;

/**
 * A property is of the class that its parameter asks for, with one value unless that takes a list.
 */
public final class PropertyForm extends Rule<Property> {
  PropertyForm() {
    super(Property.class, ProblemCode.WRONG_FORM);
  }

  @Override
  void check(Property property, RuleFindings findings) {

    Parameter<?> parameter = Declarations.parameter(property).orElseThrow();
    EClass wanted = classOf(parameter.form());
    if (property.eClass() != wanted) {
      throw fault(
          property,
          property.getName()
              + " takes a "
              + wanted.getName()
              + ". Replace this "
              + property.eClass().getName()
              + ".");
    }
    if (!parameter.isList() && PropertyValues.stored(property).size() != 1) {
      throw fault(property, property.getName() + " takes one value. Give it exactly one.");
    }
    if (property instanceof ReferenceProperty reference
        && parameter.form() instanceof Form.Name name) {
      for (NamedItem item : reference.getValues()) {
        if (Items.category(item) != name.category()) {
          throw fault(
              property,
              property.getName()
                  + " cannot be "
                  + Items.title(item)
                  + ". Name a "
                  + name.category().word()
                  + ".");
        }
      }
    }
  }

  /** Returns the class of the properties that give a form of parameter. */
  public static EClass classOf(Form form) {
    DomainPackage types = DomainPackage.eINSTANCE;
    if (form instanceof Form.Name name) {
      return name.category() == Category.PARAMETER
          ? types.getWordProperty()
          : types.getReferenceProperty();
    }
    return form instanceof Form.Choice || form instanceof Form.UnitName
        ? types.getWordProperty()
        : form instanceof Form.Pair
            ? types.getPointProperty()
            : form instanceof Form.Triple
                ? types.getVectorProperty()
                : form instanceof Form.NodeDirection
                    ? types.getDofProperty()
                    : form instanceof Form.Phrase
                        ? types.getPhraseProperty()
                        : types.getNumberProperty();
  }
}
