package org.hingeworks.library.research.fire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.solver.procedures.LoadCases;
import org.hingeworks.solver.procedures.Procedure;
import org.hingeworks.solver.procedures.ProcedureKind;

/** Heating under load, up to a critical temperature. */
public final class FireKind extends ProcedureKind {
  private static final Parameter<String> APPLY =
      Parameter.name("apply", Category.LOAD, "A load of temperatures, which rise together");
  private static final Parameter<Double> STEP =
      Parameter.quantity("step", Dimension.TEMPERATURE, "The longest step of the hottest member")
          .between(0.1, 1000)
          .orElse(20.0);

  @Override
  public String name() {
    return "fire";
  }

  @Override
  public String help() {
    return "Heats members under the loads that are on the frame, until it fails at a critical"
        + " temperature";
  }

  @Override
  protected List<Parameter<?>> ownParameters() {
    return List.of(APPLY, STEP);
  }

  @Override
  protected Procedure plan(Arguments arguments, LoadCases loads) {
    String load = arguments.get(APPLY);
    Optional<Map.Entry<String, Double>> hottest =
        rises(loads, load).entrySet().stream().max(Map.Entry.comparingByValue());
    if (loads.isMechanical(load) || hottest.isEmpty() || hottest.get().getValue() <= 0) {
      throw arguments.refuse(
          APPLY, load + " must heat something, and do nothing else. Apply the other loads before.");
    }
    for (LoadCases.Heating heating : loads.heatings(load)) {
      if (!heating.weakens()) {
        throw new InputException(
            heating.source(),
            heating.member()
                + " would keep its cold strength. Give it a material of the kind ec3steel.");
      }
    }
    String member = hottest.get().getKey();
    double start =
        Reductions.ROOM
            + loads.names().stream()
                .mapToDouble(
                    other -> loads.factor(other) * rises(loads, other).getOrDefault(member, 0.0))
                .sum();
    double end = start + hottest.get().getValue();
    return new Fire(
        load,
        member,
        new Procedure.Range("temperature", Dimension.TEMPERATURE, start, end, arguments.get(STEP)));
  }

  /** Returns the rise that a load gives the centroid of each member. */
  private static Map<String, Double> rises(LoadCases loads, String load) {
    Map<String, Double> rises = new LinkedHashMap<>();
    loads.heatings(load).forEach(one -> rises.merge(one.member(), one.heat().rise(), Double::sum));
    return rises;
  }

  /** The range is the temperature of the hottest member. */
  private record Fire(String load, String hottest, Procedure.Range range) implements Procedure {
    @Override
    public Map<String, Double> added(double temperature) {
      return Map.of(load, (temperature - range.start()) / (range.end() - range.start()));
    }

    @Override
    public boolean seeksLimit() {
      return true;
    }

    @Override
    public List<String> findings(double reached, boolean collapsed) {
      return List.of(
          String.format(
              Locale.ROOT,
              "%s %.1f degC in %s",
              collapsed ? "critical temperature" : "the frame stands at",
              reached,
              hottest));
    }
  }
}
