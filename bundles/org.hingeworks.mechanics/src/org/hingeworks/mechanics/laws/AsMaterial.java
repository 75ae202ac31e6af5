package org.hingeworks.mechanics.laws;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.PlainMaterial;

/** A law of stress and strain as a material. A wrapper's constants default to its first part's. */
final class AsMaterial extends RelativeKind<Material> {
  private static final String INHERITED = "; by default that of the first material in 'of'";
  private static final Parameter<Double> POISSON =
      Parameter.quantity("poisson", Dimension.NONE, "Poisson's ratio" + INHERITED)
          .within(Elasticity.POISSON.allowed())
          .optional();
  private static final Parameter<Double> DENSITY =
      Parameter.quantity("density", Dimension.DENSITY, "Mass per volume" + INHERITED)
          .notNegative()
          .usually(100, 25000, "kg/m3")
          .optional();

  private final Parameter<Double> density;

  AsMaterial(LawKind kind) {
    super(kind, Measure.STRESS);
    boolean wraps = declared.wrapped.isPresent();
    density = declared.isSteel ? Elasticity.STEEL_DENSITY : Elasticity.DENSITY;
    declared.add(wraps ? POISSON : Elasticity.POISSON);
    declared.add(Elasticity.SHEAR);
    declared.add(Elasticity.EXPANSION);
    declared.add(wraps ? DENSITY : density);
  }

  @Override
  public Material create(Arguments arguments) {
    Law law = maker.make(arguments);
    Elasticity own = Elasticity.of(arguments, law.stiffness(), Elasticity.POISSON, density);
    if (declared.wrapped.isEmpty()) {
      return new PlainMaterial(
          declared.isSteel ? own.orExpansion(Elasticity.STEEL_EXPANSION) : own, law);
    }
    Material first = (Material) declared.wrapped.get().apply(arguments).get(0);
    boolean ownShear = arguments.has(POISSON) || arguments.has(Elasticity.SHEAR);
    return new PlainMaterial(
        new Elasticity(
            own.modulus(),
            ownShear ? own.shearModulus() : own.modulus() * first.shearModulus() / first.modulus(),
            arguments.getOr(DENSITY, first.density()),
            arguments.getOr(Elasticity.EXPANSION, first.expansion())),
        law);
  }
}
