package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.FactoredCase;
import org.hingeworks.domain.LiveLoadReduction;
import org.hingeworks.domain.Load;
import org.hingeworks.domain.LoadCase;
import org.hingeworks.domain.LoadSet;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.values.Origin;
import org.hingeworks.model.frame.Binary;
import org.hingeworks.model.frame.ClampingLoad;
import org.hingeworks.model.frame.Combination;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.InertiaLoad;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.LoadStatement;
import org.hingeworks.model.frame.MemberLoad;
import org.hingeworks.model.frame.Reduction;
import org.hingeworks.model.frame.SelfWeight;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.StrainLoad;
import org.hingeworks.model.values.Scope;

/** Expands load cases and their combinations. */
final class Loading {
  private final StructuralModel model;
  private final Catalog catalog;
  private final Unroller unroller;
  private final Problems problems;
  private final NodeLoads nodeLoads;
  private final ElementLoads elementLoads;

  /** The include statements, which wait until all load cases have their names. */
  private final List<Runnable> inclusions = new ArrayList<>();

  Loading(
      StructuralModel model, Catalog catalog, Binder binder, Unroller unroller, Problems problems) {
    this.model = model;
    this.catalog = catalog;
    this.unroller = unroller;
    this.problems = problems;
    nodeLoads = new NodeLoads(catalog);
    elementLoads = new ElementLoads(model.getUnits(), catalog, binder, problems);
  }

  void build(List<Placed<Statement>> statements) {
    List<Placed<LoadDefinition>> all = Placed.only(LoadDefinition.class, statements);
    catalog.define(
        Category.LOAD,
        all.stream().filter(placed -> placed.scope().placement().isEmpty()).toList(),
        this::loadCase);
    all.stream()
        .filter(placed -> placed.scope().placement().isPresent())
        .forEach(placed -> problems.attempt(() -> addFromPart(placed)));
    inclusions.forEach(problems::attempt);
  }

  /** A part's load adds to the model's load of that name. */
  private void addFromPart(Placed<LoadDefinition> placed) {
    Optional<Names.Entry> earlier = catalog.sameAs(Category.LOAD, placed);
    if (earlier.isPresent()) {
      fill(earlier.get().get(LoadCase.class), placed);
    } else {
      catalog.define(Category.LOAD, List.of(placed), this::loadCase);
    }
  }

  private LoadCase loadCase(Placed<LoadDefinition> placed, String name) {
    LoadCase load = placed.named(DomainFactory.eINSTANCE.createLoadCase(), name);
    model.getLoadCases().add(load);
    fill(load, placed);
    return load;
  }

  /** A reduction acts on the span loads in its own braces, so those of other braces stay apart. */
  private void fill(LoadCase load, Placed<LoadDefinition> placed) {
    List<Load> loads = new ArrayList<>();
    for (Placed<Statement> part : unroller.unroll(placed.statement().getBody(), placed.scope())) {
      try {
        loads.addAll(expand(part, load));
      } catch (InputException e) {
        problems.add(e.about(Items.title(load)));
      }
    }
    if (placed.scope().placement().isPresent()
        && Stream.concat(loads.stream(), load.getLoads().stream())
            .anyMatch(LiveLoadReduction.class::isInstance)) {
      LoadSet set = placed.located(DomainFactory.eINSTANCE.createLoadSet());
      set.getLoads().addAll(loads);
      load.getLoads().add(set);
    } else {
      load.getLoads().addAll(loads);
    }
  }

  private List<? extends Load> expand(Placed<Statement> part, LoadCase load) {
    Statement statement = part.statement();
    if (part.scope().placement().isPresent()
        && (statement instanceof Combination || statement instanceof InertiaLoad)) {
      throw part.refuse("this acts on the whole model. Move it out of the part.");
    }
    if (statement instanceof Combination combination) {
      inclusions.add(
          () -> combination.getCases().forEach(term -> include(load, term, part.scope())));
      return List.of();
    }
    if (!(statement instanceof LoadStatement written)) {
      throw part.refuse("this is not a load. Move it out of the braces.");
    }
    Placed<LoadStatement> placed = new Placed<>(written, part.scope());
    boolean onElements =
        Stream.of(
                SelfWeight.class,
                MemberLoad.class,
                StrainLoad.class,
                ClampingLoad.class,
                Reduction.class)
            .anyMatch(type -> type.isInstance(written));
    return onElements ? elementLoads.of(placed, Items.title(load)) : nodeLoads.of(placed);
  }

  private void include(LoadCase load, Expression term, Scope scope) {
    Binary product =
        term instanceof Binary binary && binary.getOperator().equals("*") ? binary : null;
    Expression name =
        scope.reference(
            product == null ? term : product.getRight(),
            "a load, or a factor times one, as in 1.2 * Dead");
    FactoredCase factored = DomainFactory.eINSTANCE.createFactoredCase();
    factored.setOrigin(Origin.at(scope.source(term)));
    factored.setLoadCase(catalog.find(Category.LOAD, name, scope).get(LoadCase.class));
    factored.setFactor(product == null ? 1 : scope.quantity(product.getLeft(), Dimension.NONE));
    load.getCombination().add(factored);
  }
}
