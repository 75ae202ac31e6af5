package org.hingeworks.domain.rules;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Storey;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Incidence;
import org.hingeworks.domain.queries.Items;

/** No two storeys have their floors at one height. */
final class DistinctStoreys extends Rule<StructuralModel> {
  DistinctStoreys() {
    super(StructuralModel.class, ProblemCode.DUPLICATE_STOREY);
  }

  @Override
  void check(StructuralModel model, RuleFindings findings) {

    double nearness = model.getStoreys().size() < 2 ? 0 : Incidence.nearness(model);
    NavigableMap<Double, Storey> levels = new TreeMap<>();
    for (Storey storey : model.getStoreys()) {
      Map.Entry<Double, Storey> other = levels.ceilingEntry(storey.getLevel() - nearness);
      if (other != null && other.getKey() <= storey.getLevel() + nearness) {
        findings.error(
            storey,
            fault(
                    storey,
                    "it is at the height of "
                        + other.getValue().getName()
                        + ". Remove one of them.")
                .about(Items.title(storey)));
      } else {
        levels.put(storey.getLevel(), storey);
      }
    }
  }
}
