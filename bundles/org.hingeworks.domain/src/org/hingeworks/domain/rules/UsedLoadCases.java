package org.hingeworks.domain.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.LoadCase;
import org.hingeworks.domain.MassFromLoad;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Items;

/** In a model with analyses, something uses each load case. */
final class UsedLoadCases extends Rule<StructuralModel> {
  UsedLoadCases() {
    super(StructuralModel.class, ProblemCode.UNUSED);
  }

  @Override
  void check(StructuralModel model, RuleFindings findings) {

    Set<NamedItem> used = new HashSet<>();
    Stream.of(model.getAnalyses(), model.getLimits(), model.getCampaigns())
        .flatMap(List::stream)
        .forEach(user -> used.addAll(Items.namedBy(user)));
    Items.only(MassFromLoad.class, model.getMasses()).forEach(mass -> used.add(mass.getLoadCase()));
    model
        .getLoadCases()
        .forEach(load -> load.getCombination().forEach(term -> used.add(term.getLoadCase())));
    for (LoadCase load : model.getLoadCases()) {
      if (!model.getAnalyses().isEmpty() && !used.contains(load)) {
        findings.warning(
            load,
            fault(
                load, Items.title(load) + " does not act. Apply it in an analysis, or remove it."));
      }
    }
  }
}
