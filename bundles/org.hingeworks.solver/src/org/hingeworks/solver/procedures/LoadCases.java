package org.hingeworks.solver.procedures;

import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.problems.Source;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.prepare.PreparedModel;

/** The loads of a model by their names, and how much of each is on the frame. */
public final class LoadCases {
  /**
   * What one statement does to a member's temperature, at a factor of 1.
   *
   * @param weakens whether the member's materials follow it
   */
  public record Heating(String member, Heat heat, boolean weakens, Source source) {}

  private final PreparedModel model;
  private final double[] factors;

  LoadCases(PreparedModel model, double[] factors) {
    this.model = model;
    this.factors = factors.clone();
  }

  public List<String> names() {
    return model.loads().stream().map(PreparedModel.LoadCase::name).toList();
  }

  /** Returns the factor at the start of the analysis. It is 0 while a model is only checked. */
  public double factor(String load) {
    return factors[model.load(load).index()];
  }

  public List<Heating> heatings(String load) {
    return model.load(load).strains().stream()
        .filter(strain -> !strain.heat().equals(Heat.NONE))
        .map(
            strain ->
                new Heating(
                    strain.member().name(),
                    strain.heat(),
                    strain.member().design().followsHeat(),
                    strain.source()))
        .toList();
  }

  /** Returns whether the load does anything but change temperatures. */
  public boolean isMechanical(String load) {
    PreparedModel.LoadCase own = model.load(load);
    return !Stream.of(own.nodal(), own.spans(), own.settlements(), own.followers())
            .allMatch(List::isEmpty)
        || own.strains().size() > heatings(load).size();
  }
}
