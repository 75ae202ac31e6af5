package org.hingeworks.prepare.steps;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.domain.FactoredCase;
import org.hingeworks.domain.Item;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.model.values.Limits;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.LoadCase;
import org.hingeworks.prepare.PreparedModel.NodalForce;

/** Copies load cases, with their factors, into those that include them. */
public final class Combinations {
  private final Products products;
  private final Limits limits;
  private final Map<Integer, Vector3> accelerations = new HashMap<>();
  private final Map<Integer, Map<Integer, Double>> included = new HashMap<>();
  private final Set<Item> resolved = new HashSet<>();

  Combinations(Products products, Limits limits) {
    this.products = products;
    this.limits = limits;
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

  /** Adds to a load case those that it includes, each complete with its own inclusions. */
  void resolve(org.hingeworks.domain.LoadCase stated) {
    if (!resolved.add(stated) || products.isFaulty(stated)) {
      return;
    }
    for (FactoredCase term : stated.getCombination()) {
      resolve(term.getLoadCase());
      LoadCase other = products.get(term.getLoadCase(), LoadCase.class);
      limits.keep(
          Stream.of(
                  other.nodal(),
                  other.spans(),
                  other.settlements(),
                  other.followers(),
                  other.strains())
              .mapToInt(List::size)
              .sum(),
          Items.source(term));
      copy(other, term.getFactor(), products.get(stated, LoadCase.class));
    }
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
