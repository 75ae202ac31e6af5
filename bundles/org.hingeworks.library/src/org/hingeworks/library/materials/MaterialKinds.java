package org.hingeworks.library.materials;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.laws.CrushingFamily;
import org.hingeworks.mechanics.laws.LawFamily;
import org.hingeworks.mechanics.laws.LawMaterial;
import org.hingeworks.mechanics.laws.Measure;
import org.hingeworks.mechanics.laws.PinchingFamily;
import org.hingeworks.mechanics.laws.YieldingFamily;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.Material;

/** The laws of stress and strain, as materials. */
public abstract class MaterialKinds extends FamilyKind<Material> {
  private MaterialKinds(LawFamily family) {
    super(family, Elasticity.POISSON, Elasticity.SHEAR, Elasticity.DENSITY, Elasticity.EXPANSION);
  }

  LawMaterial.Strength strength(Arguments arguments) {
    return new LawMaterial.Strength(
        family.ductileStrength(arguments, true),
        family.ductileStrength(arguments, false),
        true,
        false);
  }

  @Override
  public final Material create(Arguments arguments) {
    Law law = family.create(arguments, 0);
    return new LawMaterial(
        Elasticity.of(arguments, law.stiffness(), Elasticity.POISSON, Elasticity.DENSITY),
        law,
        strength(arguments));
  }

  /** The bilinear laws. */
  public static final class Yielding extends MaterialKinds {
    public Yielding() {
      super(new YieldingFamily(Measure.STRESS));
    }
  }

  /** The pullout law. */
  public static final class Pinching extends MaterialKinds {
    public Pinching() {
      super(new PinchingFamily(Measure.STRESS));
    }
  }

  /** Concrete by points. */
  public static final class Crushing extends MaterialKinds {
    private static final CrushingFamily FAMILY = new CrushingFamily();

    public Crushing() {
      super(FAMILY);
    }

    @Override
    LawMaterial.Strength strength(Arguments arguments) {
      return new LawMaterial.Strength(0, FAMILY.peak(arguments), false, FAMILY.softens(arguments));
    }
  }
}
