package org.hingeworks.solver.analyses;

import java.util.List;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.records.GroundMotion;

/** A scaled record along one axis. */
record GroundComponent(Direction direction, GroundMotion motion, double scale, Source source) {
  private static final Parameter<String> DIRECTION =
      Parameter.choice("direction", "The global axis; written right after ground", "x", "y", "z");
  private static final Parameter<GroundMotion> RECORD =
      Parameter.object("record", Category.RECORD, GroundMotion.class, "Written after the axis");
  private static final Parameter<Double> PEAK =
      Parameter.quantity("peak", Dimension.ACCELERATION, "Scales the whole record to this peak")
          .positive()
          .optional();
  private static final Parameter<Double> SCALE =
      Parameter.quantity("scale", Dimension.NONE, "Multiplies the record, in place of peak")
          .orElse(1.0);
  static final List<Parameter<?>> PARTS = List.of(DIRECTION, RECORD, PEAK, SCALE);

  static GroundComponent of(Arguments phrase) {
    phrase.requireNotBoth(PEAK, SCALE);
    GroundMotion motion = phrase.get(RECORD);
    if (phrase.has(PEAK) && motion.peak() == 0) {
      throw phrase.refuse(PEAK, "the record is all zeros, and cannot be scaled. Check its file.");
    }
    return new GroundComponent(
        Direction.parse(phrase.get(DIRECTION), Direction.TRANSLATIONS, phrase.source()),
        motion,
        phrase.has(PEAK) ? phrase.get(PEAK) / motion.peak() : phrase.get(SCALE),
        phrase.source());
  }

  double peak() {
    return Math.abs(scale) * motion.peak();
  }
}
