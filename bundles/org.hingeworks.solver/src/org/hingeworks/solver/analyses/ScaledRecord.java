package org.hingeworks.solver.analyses;

import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.records.GroundMotion;

/** A record, scaled and delayed. */
public record ScaledRecord(GroundMotion motion, double scale, double delay) {
  public static final Parameter<GroundMotion> RECORD =
      Parameter.object("record", Category.RECORD, GroundMotion.class, "The function of time");
  public static final Parameter<Double> SCALE =
      Parameter.quantity("scale", Dimension.NONE, "Multiplies the record").orElse(1.0);
  public static final Parameter<Double> DELAY =
      Parameter.quantity(
              "delay", Dimension.TIME, "Starts the record later; a negative delay skips its start")
          .orElse(0.0);

  public double at(double time) {
    return scale * motion.at(time - delay);
  }

  public double duration() {
    return delay + motion.duration();
  }
}
