package org.hingeworks.domain.rules;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Analysis;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.FactoredCase;
import org.hingeworks.domain.LoadCase;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Items;

/**
 * No load case includes itself, no analysis follows itself, and no definition is made of itself.
 */
final class NoCircles extends Rule<StructuralModel> {
  NoCircles() {
    super(StructuralModel.class, ProblemCode.CIRCULAR_REFERENCE);
  }

  @Override
  void check(StructuralModel model, RuleFindings findings) {
    Map<NamedItem, Boolean> finished = new IdentityHashMap<>();
    for (EObject content : model.eContents()) {
      if (content instanceof NamedItem item
          && !(item instanceof Node)
          && !(item instanceof Element)) {
        visit(item, finished, findings);
      }
    }
  }

  /** A depth-first search, which meets an unfinished item again only by a circle. */
  private void visit(NamedItem item, Map<NamedItem, Boolean> finished, RuleFindings findings) {
    if (finished.putIfAbsent(item, false) != null) {
      return;
    }
    BiConsumer<NamedItem, Supplier<InputException>> follow =
        (other, fault) -> {
          if (Boolean.FALSE.equals(finished.get(other))) {
            findings.error(item, fault.get());
          }
          visit(other, finished, findings);
        };
    if (item instanceof LoadCase load) {
      for (FactoredCase term : load.getCombination()) {
        follow.accept(
            term.getLoadCase(),
            () ->
                fault(
                    term,
                    term.getLoadCase().getName()
                        + " includes this load in turn. Remove one of the two."));
      }
    }
    if (item instanceof Analysis analysis && analysis.getAfter() != null) {
      follow.accept(
          analysis.getAfter(),
          () ->
              fault(
                  analysis.getAfter(),
                  "These analyses follow each other in a circle. Remove an after."));
    }
    for (NamedItem other :
        item instanceof PropertyHolder holder ? Items.namedBy(holder) : List.<NamedItem>of()) {
      follow.accept(
          other,
          () ->
              fault(
                  item,
                  Items.title(item)
                      + " is made of "
                      + other.getName()
                      + ", which refers back to it. Remove one of the references."));
    }
    finished.put(item, true);
  }
}
