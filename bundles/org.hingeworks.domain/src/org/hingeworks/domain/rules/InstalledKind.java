package org.hingeworks.domain.rules;

import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Items;

/** The kind of a definition is installed. */
final class InstalledKind extends Rule<PropertyHolder> {
  InstalledKind() {
    super(PropertyHolder.class, ProblemCode.UNKNOWN_KIND);
  }

  @Override
  void check(PropertyHolder holder, RuleFindings findings) {

    if (Declarations.hasKind(holder)) {
      if (Declarations.kindName(holder).isEmpty()) {
        throw fault(holder, "it has no kind. Give it one.");
      }
      Declarations.requireKind(
          Declarations.category(holder), Declarations.kindName(holder), Items.source(holder));
    }
  }
}
