package org.hingeworks.solver.limits;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Unit;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.StudyDefinition;
import org.hingeworks.results.Field;
import org.hingeworks.solver.structure.Structure;

/** What a kind of limit makes. It is immutable. */
public interface Limit extends StudyDefinition {
  /**
   * Returns how it is judged in one analysis, or nothing if that does not record what it is about.
   * Throws an input error if it can never apply.
   */
  Optional<Demands> demands(Structure structure, List<Field> fields);

  @Override
  default void check(PreparedModel model, Problems problems) {}

  /**
   * The places that a limit holds for.
   *
   * @param owners for each place the member, node or storey that it is in
   * @param ofMembers whether those are members
   * @param unit in which demands and capacities are shown
   */
  record Demands(
      List<String> owners,
      List<String> places,
      boolean ofMembers,
      Unit unit,
      Capacities capacities,
      Sizes sizes) {}

  /** The sizes that are allowed of a positive demand and of a negative one. */
  record Capacities(double positive, double negative) {
    public double against(double demand) {
      return demand < 0 ? negative : positive;
    }

    /** Returns the size of a demand over its capacity. */
    public double ratio(double demand) {
      return Math.abs(demand) / against(demand);
    }
  }

  /** Works out the demand at a place, in SI units. */
  @FunctionalInterface
  interface Sizes {
    /** Returns the demand at a place, from the values of each field at the step. */
    double at(int place, double[][] values);
  }

  /** Returns the demands at the places of two sets, which have one capacity. */
  static Demands both(Demands first, Demands second) {
    int count = first.places().size();
    return new Demands(
        Stream.concat(first.owners().stream(), second.owners().stream()).toList(),
        Stream.concat(first.places().stream(), second.places().stream()).toList(),
        first.ofMembers(),
        first.unit(),
        first.capacities(),
        (place, values) ->
            place < count
                ? first.sizes().at(place, values)
                : second.sizes().at(place - count, values));
  }
}
