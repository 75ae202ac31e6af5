package org.hingeworks.domain.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.text.Words;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Items;

/** Each property has a parameter, and one that takes no list is given once. */
final class DeclaredProperties extends Rule<PropertyHolder> {
  DeclaredProperties() {
    super(PropertyHolder.class, ProblemCode.UNKNOWN_PARAMETER);
  }

  @Override
  void check(PropertyHolder holder, RuleFindings findings) {

    List<Parameter<?>> parameters = Declarations.parameters(holder);
    Set<String> given = new HashSet<>();
    for (Property property : holder.getProperties()) {
      String name = property.getName();
      Parameter<?> parameter =
          Declarations.find(name, parameters)
              .orElseThrow(
                  () ->
                      Words.unknown(
                          ProblemCode.UNKNOWN_PARAMETER,
                          Items.source(property),
                          name + " is not a parameter here.",
                          name,
                          parameters.stream().map(Parameter::name).toList()));
      if (!given.add(name) && !parameter.isList() || Declarations.isFeature(holder, parameter)) {
        throw fault(property, name + " is given twice. Keep one.").coded(ProblemCode.WRONG_FORM);
      }
    }
  }
}
