package org.hingeworks.domain.rules;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Items;

/** No two items of one sort have the same name. */
final class UniqueNames extends Rule<StructuralModel> {
  UniqueNames() {
    super(StructuralModel.class, ProblemCode.DUPLICATE_NAME);
  }

  @Override
  void check(StructuralModel model, RuleFindings findings) {

    Map<Category, Set<String>> taken = new EnumMap<>(Category.class);
    for (EObject content : model.eContents()) {
      if (content instanceof NamedItem item
          && !taken
              .computeIfAbsent(Items.category(item), any -> new HashSet<>())
              .add(item.getName())) {
        findings.error(
            item, fault(item, Items.title(item) + " is defined twice. Rename one of them."));
      }
    }
  }
}
