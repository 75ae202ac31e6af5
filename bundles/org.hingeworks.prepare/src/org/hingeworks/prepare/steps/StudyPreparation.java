package org.hingeworks.prepare.steps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.Analysis;
import org.hingeworks.domain.Definition;
import org.hingeworks.domain.Group;
import org.hingeworks.domain.Measure;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.SectionCut;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.StudyDefinition;

/**
 * Prepares what is asked of a structure: its groups, measures, cuts and watches, analyses, limits
 * and campaigns.
 */
final class StudyPreparation {
  private final PreparedModel model;
  private final Products products;
  private final Problems problems;
  private final Map<String, StudyDefinition> designs = new LinkedHashMap<>();

  StudyPreparation(PreparedModel model, Products products, Problems problems) {
    this.model = model;
    this.products = products;
    this.problems = problems;
  }

  void add(StructuralModel structure) {
    PreparedModel.Watched watched = model.watched();
    problems.attempt(
        () -> {
          watched.nodes().addAll(products.nodes(structure.getWatchedNodes()));
          watched.members().addAll(products.members(structure.getWatchedElements()));
          watched.strained().addAll(watched.members());
        });
    addEach(structure.getGroups(), this::group, model.groups());
    addEach(structure.getMeasures(), this::measure, watched.measures());
    addEach(structure.getCuts(), this::cut, watched.cuts());
    List<PreparedModel.AnalysisCase> waiting = new ArrayList<>();
    addEach(structure.getAnalyses(), this::analysis, waiting);
    Set<String> done = new HashSet<>(Set.of(""));
    for (int i = 0; i < waiting.size(); i++) {
      if (done.contains(waiting.get(i).after().orElse(""))) {
        done.add(waiting.get(i).name());
        model.analyses().add(waiting.remove(i));
        i = -1;
      }
    }
    addEach(structure.getLimits(), this::study, model.limits());
    addEach(structure.getCampaigns(), this::study, model.campaigns());
  }

  private <I extends NamedItem, P> void addEach(
      List<I> items, Function<I, P> maker, List<P> prepared) {
    items.forEach(item -> products.attempt(item, () -> prepared.add(maker.apply(item))));
  }

  private PreparedModel.Group group(Group stated) {
    return new PreparedModel.Group(
        stated.getName(),
        products.nodes(stated.getNodes()),
        products.members(stated.getElements()));
  }

  private PreparedModel.Measure measure(Measure stated) {
    List<PreparedModel.Term> terms =
        stated.getTerms().stream()
            .map(
                term ->
                    new PreparedModel.Term(
                        products.node(term.getNode()),
                        Items.direction(term.getDof()),
                        term.getWeight()))
            .toList();
    var measure =
        new PreparedModel.Measure(
            stated.getName(),
            terms,
            stated.isAngle() ? Dimension.NONE : Dimension.LENGTH,
            Items.source(stated));
    products.put(stated, measure);
    return measure;
  }

  private PreparedModel.Cut cut(SectionCut stated) {
    var cut =
        new PreparedModel.Cut(
            stated.getName(),
            stated.getPoint(),
            stated.getNormal().unit(),
            products.members(stated.getElements()),
            Items.source(stated));
    products.put(stated, cut);
    return cut;
  }

  private StudyDefinition design(Definition definition, Arguments arguments) {
    var design =
        (StudyDefinition)
            Objects.requireNonNull(Declarations.kind(definition).orElseThrow().create(arguments));
    products.put(definition, design);
    designs.put(Items.title(definition), design);
    return design;
  }

  private PreparedModel.AnalysisCase analysis(Analysis stated) {
    Arguments arguments = products.arguments(stated);
    return new PreparedModel.AnalysisCase(
        stated.getName(),
        stated.getKind(),
        Optional.ofNullable(stated.getAfter()).map(Analysis::getName),
        stated.isSetAfterStep() ? stated.getAfterStep() : PreparedModel.AnalysisCase.AT_END,
        design(stated, arguments),
        arguments,
        arguments.source());
  }

  private PreparedModel.Study study(Definition stated) {
    return new PreparedModel.Study(
        stated.getName(),
        stated.getKind(),
        design(stated, products.arguments(stated)),
        Items.source(stated));
  }

  /** Lets each analysis, limit and campaign check that the sound model has what it needs. */
  void check() {
    designs.forEach(
        (title, design) -> {
          try {
            design.check(model, problems);
          } catch (InputException e) {
            problems.add(e.about(title));
          }
        });
  }
}
