package org.hingeworks.mechanics.material;

import org.hingeworks.mechanics.hysteresis.LawResponse;

/**
 * Answers the deprecated methods of {@link Material} from its law. The last number of the history
 * says whether the fibre has yielded.
 */
@Deprecated
abstract class LegacyMaterialMethods implements Material {
  @Override
  public int stateSize() {
    return law().stateSize() + 1;
  }

  @Override
  public boolean hasYielded(double[] state, int at) {
    return state[at + law().stateSize()] > 0;
  }

  @Override
  public double reserve(double strain, double shear, double[] state, int at) {
    return law() instanceof ShearCoupledLaw coupled
        ? coupled.reserve(strain, shear, state, at)
        : law().reserve(strain, state, at);
  }

  @Override
  public void respond(double strain, double shear, double[] state, int at, FibreResponse out) {
    follow(strain, shear, state, at, false, out);
  }

  @Override
  public void commit(double strain, double shear, double[] state, int at, FibreResponse out) {
    if (follow(strain, shear, state, at, true, out)) {
      state[at + law().stateSize()] = 1;
    }
  }

  private boolean follow(
      double strain, double shear, double[] state, int at, boolean commits, FibreResponse out) {
    LawResponse own = new LawResponse();
    if (law() instanceof ShearCoupledLaw coupled) {
      coupled.follow(strain, shear, state, at, commits, own);
    } else {
      law().follow(strain, state, at, commits, own);
      own.setElasticShear(shear, shearModulus());
    }
    out.set(own.force, own.tangent, 0, own.shearTangent);
    out.shearStress = own.shearStress;
    out.coupling = own.coupling;
    return own.yielding;
  }
}
