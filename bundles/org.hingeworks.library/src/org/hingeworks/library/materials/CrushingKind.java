package org.hingeworks.library.materials;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;

/** The concrete of the segmented fibre beam-column of DRAIN-3DX. */
public final class CrushingKind extends LawKind {

  public CrushingKind() {
    super(
        "multilinearconcrete",
        "Concrete by points of its curve (DRAIN type 15). We read it so: the last stress is"
            + " held, and cracks close before compression resumes");
  }

  @Override
  protected Maker declare(Measure measure, LawParameters parameters) {
    return new Settings(measure, parameters);
  }

  private static final class Settings implements Maker {
    private final Parameter<List<Double>> strains;
    private final Parameter<List<Double>> stresses;
    private final Parameter<Arguments> tension;
    private final Parameter<Double> loss;

    Settings(Measure measure, LawParameters parameters) {
      strains =
          parameters.add(
              measure
                  .deformations("The size of the " + measure.deformationWord() + " at each corner")
                  .positive()
                  .list());
      stresses =
          parameters.add(
              measure
                  .forces("The size of the " + measure.forceWord() + " at each corner; it may fall")
                  .notNegative()
                  .list());
      tension =
          parameters.add(
              Parameter.phrase(
                      "tension",
                      "The corners in tension; without them the law carries none",
                      List.of(strains, stresses))
                  .optional());
      loss =
          parameters.add(
              Parameter.quantity(
                      "softening",
                      Dimension.NONE,
                      "How far unloading from compression leans towards the origin")
                  .between(0, 1)
                  .orElse(0.0));
    }

    @Override
    public Law make(Arguments arguments) {
      Backbone pressed = curve(arguments);
      GapLaw compression = new GapLaw(pressed, -1, 0, pressed.steepest(), arguments.get(loss));
      return new CrushingLaw(
          arguments.has(tension)
              ? withTension(compression, curve(arguments.get(tension)))
              : compression);
    }

    private static Law withTension(GapLaw compression, Backbone pulled) {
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
  }

  /** Concrete, which has no strength in tension to count on, and yields once it is at its peak. */
  private record CrushingLaw(Law curve) implements Law {
    @Override
    public double stiffness() {
      return curve.stiffness();
    }

    @Override
    public int stateSize() {
      return curve.stateSize();
    }

    @Override
    public double strength(boolean positive) {
      return positive ? 0 : curve.strength(false);
    }

    @Override
    public double yieldDeformation() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean softens() {
      return curve.softens();
    }

    @Override
    public void follow(double strain, double[] state, int at, boolean commits, LawResponse out) {
      curve.follow(strain, state, at, commits, out);
      out.yielding &= out.force < 0 && out.tangent <= 0;
    }
  }

  @Override
  public List<String> formerNames() {
    return List.of("crushing");
  }
}
