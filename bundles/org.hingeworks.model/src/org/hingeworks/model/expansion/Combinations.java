package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.model.frame.Binary;
import org.hingeworks.model.frame.Combination;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.values.Scope;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.LoadCase;
import org.hingeworks.prepare.PreparedModel.NodalForce;

/** Copies load cases, with their factors, into those that include them. */
final class Combinations {
  private final Catalog catalog;
  private final Map<Integer, List<Placed<Combination>>> waiting = new HashMap<>();
  private final Map<Integer, Vector3> accelerations = new HashMap<>();
  private final Map<Integer, Map<Integer, Double>> included = new HashMap<>();
  private final Set<Integer> unfinished = new HashSet<>();

  Combinations(Catalog catalog) {
    this.catalog = catalog;
  }

  void note(LoadCase load, Placed<Combination> combination) {
    waiting.computeIfAbsent(load.index(), key -> new ArrayList<>()).add(combination);
  }

  /** Adds to what multiplies the masses, which are not known yet. */
  void accelerate(LoadCase load, Vector3 acceleration) {
    accelerations.merge(load.index(), acceleration, Vector3::plus);
  }

  Vector3 acceleration(LoadCase load) {
    return accelerations.getOrDefault(load.index(), Vector3.ZERO);
  }

  /** Returns the factor on the own statements of each load case in a load, by index. */
  Map<Integer, Double> shares(LoadCase load) {
    return included.computeIfAbsent(load.index(), index -> new LinkedHashMap<>(Map.of(index, 1.0)));
  }

  void resolve(LoadCase load) {
    unfinished.add(load.index());
    List<Placed<Combination>> own = waiting.getOrDefault(load.index(), List.of());
    waiting.remove(load.index());
    try {
      own.forEach(
          placed ->
              placed.statement().getCases().forEach(term -> include(load, term, placed.scope())));
    } finally {
      unfinished.remove(load.index());
    }
  }

  private void include(LoadCase load, Expression term, Scope scope) {
    Binary product =
        term instanceof Binary binary && binary.getOperator().equals("*") ? binary : null;
    Expression name =
        scope.reference(
            product == null ? term : product.getRight(),
            "a load, or a factor times one, as in 1.2 * Dead");
    LoadCase other = catalog.find(Category.LOAD, name, scope).get(LoadCase.class);
    if (unfinished.contains(other.index())) {
      throw scope.refuse(
          term, other.name() + " includes this load in turn. Remove one of the two.");
    }
    resolve(other);
    scope
        .context()
        .limits()
        .keep(
            Stream.of(
                    other.nodal(),
                    other.spans(),
                    other.settlements(),
                    other.followers(),
                    other.strains())
                .mapToInt(List::size)
                .sum(),
            scope.source(term));
    copy(other, product == null ? 1 : scope.quantity(product.getLeft(), Dimension.NONE), load);
  }

  private void copy(LoadCase from, double factor, LoadCase to) {
    UnaryOperator<NodalForce> scaled =
        f -> new NodalForce(f.node(), f.direction(), factor * f.value(), f.source());
    from.nodal().stream().map(scaled).forEach(to.nodal()::add);
    from.settlements().stream().map(scaled).forEach(to.settlements()::add);
    for (PreparedModel.MemberForce force : from.spans()) {
      SpanLoad s = force.load();
      var span =
          new SpanLoad(
              to.index(), s.direction(), s.from(), s.to(), factor * s.atFrom(), factor * s.atTo());
      to.spans().add(new PreparedModel.MemberForce(force.member(), span, force.source()));
    }
    for (PreparedModel.Follower f : from.followers()) {
      to.followers()
          .add(new PreparedModel.Follower(f.node(), f.aim(), factor * f.value(), f.source()));
    }
    for (PreparedModel.MemberStrain s : from.strains()) {
      to.strains()
          .add(
              new PreparedModel.MemberStrain(
                  s.member(),
                  factor * s.axial(),
                  s.curvature().times(factor),
                  s.rise().times(factor),
                  Heat.NONE.plus(factor, s.heat()),
                  s.source()));
    }
    accelerate(to, acceleration(from).times(factor));
    Map<Integer, Double> sum = shares(to);
    shares(from).forEach((index, share) -> sum.merge(index, factor * share, Double::sum));
  }
}
