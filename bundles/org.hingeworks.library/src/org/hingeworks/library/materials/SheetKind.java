package org.hingeworks.library.materials;

import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.PlainMaterial;

/** A sheet of carbon, glass or aramid fibres. */
public final class SheetKind extends AbstractKind<Material> {
  private static final Parameter<Double> STRENGTH =
      Parameter.quantity("strength", Dimension.STRESS, "Tensile strength")
          .positive()
          .usually(100, 7000, "MPa");
  private static final Parameter<String> FAILURE =
      Parameter.choice(
              "failure",
              "At its strength the sheet tears, or yields as in FPHM",
              "rupture",
              "yield")
          .orElse("rupture");

  /** A torn sheet carries nothing from this many times the strain at its strength. */
  private static final double TORN = 1.5;

  public SheetKind() {
    super(
        "sheet",
        "A fibre sheet: elastic in tension, slack in compression",
        Elasticity.MODULUS,
        STRENGTH,
        FAILURE,
        Elasticity.DENSITY);
  }

  @Override
  public Material create(Arguments arguments) {
    double modulus = arguments.get(Elasticity.MODULUS);
    return new PlainMaterial(
        Elasticity.of(arguments, modulus, Elasticity.POISSON, Elasticity.DENSITY),
        new Sheet(
            modulus, arguments.get(STRENGTH) / modulus, arguments.get(FAILURE).equals("rupture")));
  }

  /** The history is the largest strain beyond the limit, and whether it has left its first line. */
  private static final class Sheet implements Law {
    private final double modulus;
    private final double limit;
    private final boolean tears;

    Sheet(double modulus, double limit, boolean tears) {
      this.modulus = modulus;
      this.limit = limit;
      this.tears = tears;
    }

    @Override
    public int stateSize() {
      return 2;
    }

    @Override
    public double strength(boolean inTension) {
      return inTension ? modulus * limit : 0;
    }

    @Override
    public boolean softens() {
      return tears;
    }

    @Override
    public double stiffness() {
      return modulus;
    }

    @Override
    public double yieldDeformation() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double reserve(double strain, double[] state, int at) {
      return state[at + 1] > 0 ? -1 : Math.min(strain, limit - strain);
    }

    @Override
    public void follow(double strain, double[] state, int at, boolean commits, LawResponse out) {
      double excess = Math.max(state[at], strain - limit);
      double falling = tears ? 1 / (TORN - 1) : 0;
      // A torn sheet unloads towards the origin, and a yielded one at the slope E.
      double slope = tears ? Math.max(0, limit - falling * excess) / (limit + excess) : 1;
      double stretch = tears ? strain : strain - excess;
      boolean taut = stretch >= 0 && slope > 0;
      out.force = taut ? modulus * slope * stretch : 0;
      out.tangent = taut ? modulus * (strain - limit > state[at] ? -falling : slope) : 0;
      out.complete(strain, 1 / modulus, excess > 0);
      if (commits) {
        state[at] = excess;
        state[at + 1] = 1;
      }
    }
  }
}
