package org.hingeworks.mechanics.contract;

import org.hingeworks.mechanics.material.Material;

/**
 * What a section relies on in a {@link Material}.
 *
 * @deprecated Use {@link LawContract}.
 */
@Deprecated
public final class MaterialContract {
  private MaterialContract() {}

  /** Cycles the material up to a strain, without shear and with it. */
  public static void check(Material material, double amplitude) {
    LawContract.check(material.law(), amplitude, 1e-4);
  }
}
