package org.hingeworks.mechanics.material;

import java.util.Optional;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/**
 * What a section is made of: a {@link Law} of stress and strain, with elastic constants and a
 * density. {@link PlainMaterial} joins the two. The deprecated methods are the way in which release
 * 0.1.0 stated the law, and a material that implements them still works.
 */
public interface Material {
  /**
   * The rounding of a strain.
   *
   * @deprecated Use {@link Law#ROUNDING}.
   */
  @Deprecated double ROUNDING = Law.ROUNDING;

  /** Returns the law of stress and strain. */
  @SuppressWarnings("deprecation")
  default Law law() {
    return new LegacyMaterialLaw(this);
  }

  /** Returns the initial modulus E. */
  double modulus();

  /** Returns the initial shear modulus G. */
  double shearModulus();

  /** Returns the mass per volume. */
  double density();

  /** Returns the thermal strain for a kelvin, or 0 if that is not known. */
  default double expansion() {
    return 0;
  }

  /** Returns the law as other programs know it, if they do. Solids take their curve from it. */
  default Optional<StandardLaw> standard() {
    return Optional.empty();
  }

  /**
   * Returns the strain at which a ductile metal first yields. It is infinite for any other
   * material, whose fibres then count neither towards a hinge nor towards fracture.
   */
  default double yieldStrain() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the size of the stress in a fully plastic section, without hardening. */
  default double strength(boolean inTension) {
    return modulus() * yieldStrain();
  }

  /**
   * Returns whether the stress falls once the strength is reached. Beams then use a hinge length.
   */
  default boolean softens() {
    return false;
  }

  /**
   * Returns how many numbers the history of a fibre has.
   *
   * @deprecated Use {@link Law#stateSize}.
   */
  @Deprecated
  int stateSize();

  /**
   * Returns whether a fibre that has left its elastic line has also reached its strength.
   *
   * @deprecated Use {@link LawResponse#yielding}.
   */
  @Deprecated
  default boolean hasYielded(double[] state, int at) {
    return true;
  }

  /**
   * Returns the room that is left in the elastic range.
   *
   * @deprecated Use {@link Law#reserve}.
   */
  @Deprecated
  double reserve(double strain, double shear, double[] state, int at);

  /**
   * Returns whether the strains are outside the elastic range.
   *
   * @deprecated Use {@link Law#reserve}.
   */
  @Deprecated
  default boolean yields(double strain, double shear, double[] state, int at) {
    return reserve(strain, shear, state, at) < -ROUNDING;
  }

  /**
   * Gives the response to total strains, reached in one step from the committed state.
   *
   * @deprecated Use {@link Law#follow}.
   */
  @Deprecated
  void respond(double strain, double shear, double[] state, int at, FibreResponse response);

  /**
   * Moves the committed state to the given strains, and gives the response there.
   *
   * @deprecated Use {@link Law#follow}.
   */
  @Deprecated
  void commit(double strain, double shear, double[] state, int at, FibreResponse response);
}
