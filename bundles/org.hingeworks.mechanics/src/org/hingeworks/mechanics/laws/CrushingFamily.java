package org.hingeworks.mechanics.laws;

import java.util.Collections;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;

/** The concrete of the segmented fibre beam-column of DRAIN-3DX. */
public final class CrushingFamily extends LawFamily {
  private final Parameter<List<Double>> strains;
  private final Parameter<List<Double>> stresses;
  private final Parameter<Arguments> tension;
  private final Parameter<Double> loss;

  public CrushingFamily() {
    super(
        "crushing",
        "Concrete by points of its curve (DRAIN type 15). We read it so: the last stress is"
            + " held, and cracks close before compression resumes");
    strains =
        declare(
            Measure.STRESS
                .deformation("strains", "The sizes of the strains at the corners")
                .positive()
                .list());
    stresses =
        declare(
            Measure.STRESS
                .force("stresses", "The sizes of the stresses there; they may fall")
                .notNegative()
                .list());
    tension =
        declare(
            Parameter.phrase(
                    "tension",
                    "The corners in tension; without them it carries none",
                    List.of(strains, stresses))
                .optional());
    loss =
        declare(
            Parameter.quantity(
                    "softening",
                    Dimension.NONE,
                    "How far unloading from compression leans towards the origin")
                .between(0, 1)
                .orElse(0.0));
  }

  @Override
  public Law create(Arguments arguments, double usualStiffness) {
    Backbone pressed = curve(arguments);
    GapLaw compression = new GapLaw(pressed, -1, 0, pressed.steepest(), arguments.get(loss));
    if (!arguments.has(tension)) {
      return compression;
    }
    Backbone pulled = curve(arguments.get(tension));
    return new TwoSidedLaw(new GapLaw(pulled, 1, 0, pulled.steepest(), 1), compression, true);
  }

  private Backbone curve(Arguments arguments) {
    Backbone curve = Backbone.through(arguments, strains, stresses);
    if (curve.steepest() > curve.slopes()[0] * (1 + 1e-9)) {
      throw arguments.refuse(
          stresses, "a later branch is steeper than the first. Check the points.");
    }
    return curve;
  }

  /** Returns the largest stress in compression. */
  public double peak(Arguments arguments) {
    return Collections.max(arguments.get(stresses));
  }

  public boolean softens(Arguments arguments) {
    return arguments.get(stresses).get(arguments.get(stresses).size() - 1) < peak(arguments);
  }
}
