package org.hingeworks.solver.fallback;

import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.solver.structure.Structure;

/**
 * The evidence that a frame cannot carry its loads: it has crept far against dashpots, and still
 * leans on them.
 *
 * @param freedom the translation that has gone farthest
 * @param travel how far that has gone, with its sign, in metres
 * @param shortfall what the dashpots still hold, as a force at that freedom which does the same
 *     work, in newtons
 */
public record Fall(int freedom, double travel, double shortfall) {
  /** A shortfall below this share of the loads may be the solver's own, and proves nothing. */
  private static final double LEAST_SHORTFALL = 1e-3;

  boolean isProven(Structure structure) {
    return shortfall > LEAST_SHORTFALL * loads(structure);
  }

  private static double loads(Structure structure) {
    return structure.loads().totals().magnitude(structure.loads().factors());
  }

  public String describe(Structure structure) {
    UnitSystem units = structure.model().units();
    return "the frame cannot carry its loads. Let go slowly, "
        + structure.freedoms().describe(freedom)
        + ", moves by "
        + units.format(travel, Dimension.LENGTH)
        + " without coming to rest, and the members there fall short of the loads by "
        + units.format(shortfall, Dimension.FORCE);
  }
}
