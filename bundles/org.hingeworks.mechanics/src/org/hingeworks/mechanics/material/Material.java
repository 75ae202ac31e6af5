package org.hingeworks.mechanics.material;

import java.util.Optional;

/**
 * The law of one fibre, under a normal strain and the shear strain of torsion.
 *
 * <p>A material is immutable. Each fibre's history is {@link #stateSize} numbers, zero at first, in
 * an array that its section owns; only {@link #commit} changes them. A law for normal stress alone
 * answers shear elastically.
 */
public interface Material {
  /** A fibre that has just been committed on its yield surface is within this strain of it. */
  double ROUNDING = 1e-13;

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

  int stateSize();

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

  /** Returns whether a fibre that has left its elastic line has also reached its strength. */
  default boolean hasYielded(double[] state, int at) {
    return true;
  }

  /**
   * Returns how much |change of strain| + |change of shear| the fibre can take from these strains
   * and still be on the line of slopes E and G through its committed state. The result is negative
   * if it is off that line already. While it is not, the fibre is never asked to respond.
   */
  double reserve(double strain, double shear, double[] state, int at);

  /**
   * Returns whether the fibre is off that line, by more than rounding. A law overrides this only if
   * it can tell faster than by its reserve.
   */
  default boolean yields(double strain, double shear, double[] state, int at) {
    return reserve(strain, shear, state, at) < -ROUNDING;
  }

  /** Gives the response to total strains, reached in one step from the committed state. */
  void respond(double strain, double shear, double[] state, int at, FibreResponse response);

  /** Moves the committed state to the given strains, and gives the response there. */
  void commit(double strain, double shear, double[] state, int at, FibreResponse response);
}
