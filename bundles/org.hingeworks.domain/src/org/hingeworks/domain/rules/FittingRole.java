package org.hingeworks.domain.rules;

import java.util.List;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.text.Words;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.Role;
import org.hingeworks.domain.queries.Roles;

/** The role that an element states is one that its sort can have. */
final class FittingRole extends Rule<Element> {
  FittingRole() {
    super(Element.class, ProblemCode.WRONG_ELEMENT);
  }

  @Override
  void check(Element element, RuleFindings findings) {

    List<Role> allowed = Roles.allowed(element);
    if (element.getRole() != Role.UNSTATED && !allowed.contains(element.getRole())) {
      throw fault(
          element,
          DomainPackage.Literals.ELEMENT__ROLE,
          "it cannot be a "
              + element.getRole()
              + ". Use "
              + Words.either(allowed.stream().map(Role::getLiteral).toList())
              + ".");
    }
  }
}
