package org.hingeworks.prepare.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.AnalysisCase;
import org.hingeworks.prepare.PreparedModel.LoadCase;

/** The loads that act along each chain of analyses, as far as the model tells before it runs. */
final class AppliedLoads {
  static final Parameter<List<String>> APPLY =
      Parameter.name("apply", Category.LOAD, "The loads that an analysis adds").optional().list();
  static final Parameter<Double> FACTOR =
      Parameter.quantity("factor", Dimension.NONE, "What multiplies them").orElse(1.0);

  /** The factor at which a load's own statements act, and the analysis that has last raised it. */
  record Acting(double factor, String by) {}

  private final PreparedModel model;
  private final Function<LoadCase, Map<Integer, Double>> shares;
  private final Map<String, LoadCase> loads = new HashMap<>();

  /** The resultant force of each load case. */
  private final List<Vector3> resultants = new ArrayList<>();

  /** For each analysis, what acts at its end, by the index of the load. */
  private final Map<String, Map<Integer, Acting>> atEnd = new HashMap<>();

  /** For each analysis, the factors of the load cases that have been applied by name. */
  private final Map<String, Map<Integer, Double>> namedAtEnd = new LinkedHashMap<>();

  AppliedLoads(PreparedModel model, Function<LoadCase, Map<Integer, Double>> shares) {
    this.model = model;
    this.shares = shares;
    for (LoadCase load : model.loads()) {
      loads.put(load.name(), load);
      resultants.add(sum(load));
    }
    model.analyses().forEach(this::follow);
  }

  private static Vector3 sum(LoadCase load) {
    return Stream.concat(
            load.spans().stream().map(force -> force.load().resultant()),
            load.nodal().stream()
                .filter(force -> force.direction().isTranslation())
                .map(force -> Vector3.axis(force.direction().ordinal()).times(force.value())))
        .reduce(Vector3.ZERO, Vector3::plus);
  }

  /** Only a static analysis ends at a factor that is known. */
  private void follow(AnalysisCase analysis) {
    Map<Integer, Acting> acting = new HashMap<>(before(analysis));
    Map<Integer, Double> named =
        new HashMap<>(namedAtEnd.getOrDefault(analysis.after().orElse(""), Map.of()));
    for (LoadCase load : appliedBy(analysis)) {
      if (analysis.kind().equals("static")) {
        double factor = analysis.arguments().get(FACTOR);
        named.merge(load.index(), factor, Double::sum);
        shares(load).forEach((index, share) -> add(acting, index, factor * share, analysis));
      } else {
        acting.keySet().removeAll(shares(load).keySet());
      }
    }
    atEnd.put(analysis.name(), acting);
    namedAtEnd.put(analysis.name(), named);
  }

  static void add(Map<Integer, Acting> acting, int load, double factor, AnalysisCase analysis) {
    acting.merge(
        load,
        new Acting(factor, analysis.name()),
        (earlier, more) -> new Acting(earlier.factor() + more.factor(), more.by()));
  }

  /** Returns the load cases that an analysis leaves acting at its end. */
  List<LoadCase> appliedBy(AnalysisCase analysis) {
    return Set.of("static", "pushover", "path").contains(analysis.kind())
        ? analysis.arguments().get(APPLY).stream()
            .distinct()
            .flatMap(name -> Optional.ofNullable(loads.get(name)).stream())
            .toList()
        : List.of();
  }

  /** Returns what is known to act at the start of an analysis, by the index of the load. */
  Map<Integer, Acting> before(AnalysisCase analysis) {
    String after = analysis.after().orElse("");
    Map<Integer, Acting> acting = new HashMap<>(atEnd.getOrDefault(after, Map.of()));
    if (analysis.afterStep() != AnalysisCase.AT_END) {
      acting.values().removeIf(own -> own.by().equals(after));
    }
    return acting;
  }

  /** Returns the factor on each load's own statements within a load case. */
  Map<Integer, Double> shares(LoadCase load) {
    return shares.apply(load);
  }

  Vector3 resultant(int load) {
    return resultants.get(load);
  }

  /**
   * Returns the heaviest weight that any analysis ends under, as the downward force at each node.
   * If none ends under any, it is that of the heaviest load. Each end has half of a span's load.
   */
  double[] heaviest() {
    Comparator<Map<Integer, Double>> byWeight = Comparator.comparingDouble(this::weight);
    Map<Integer, Double> factors =
        namedAtEnd.values().stream()
            .filter(own -> weight(own) > 0)
            .max(byWeight)
            .or(() -> model.loads().stream().map(load -> Map.of(load.index(), 1.0)).max(byWeight))
            .orElse(Map.of());
    double[] weights = new double[model.nodes().size()];
    factors.forEach(
        (index, factor) -> {
          LoadCase load = model.loads().get(index);
          load.nodal().stream()
              .filter(force -> force.direction() == Direction.Z)
              .forEach(force -> weights[force.node().index()] -= factor * force.value());
          for (PreparedModel.MemberForce force : load.spans()) {
            double half = factor * force.load().resultant().z() / 2;
            weights[force.member().start().index()] -= half;
            weights[force.member().end().index()] -= half;
          }
        });
    return weights;
  }

  private double weight(Map<Integer, Double> factors) {
    return factors.entrySet().stream()
        .mapToDouble(each -> -each.getValue() * resultant(each.getKey()).z())
        .sum();
  }
}
