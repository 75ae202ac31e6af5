package org.hingeworks.solver.structure;

import java.util.HashMap;
import java.util.Map;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;

/**
 * The temperatures and the imposed strains of the members, under some factors of the load cases.
 */
final class MemberStrains {
  private static final double[] NONE = new double[2 * ElementInstance.STRAINS];

  /** By member: the strains at its start, and then their rise for a unit of length. */
  private final Map<Integer, double[]> strains = new HashMap<>();

  /** By member, for those that follow their temperature itself. */
  private final Map<Integer, Heat> heats = new HashMap<>();

  MemberStrains(PreparedModel model, double[] factors) {
    for (PreparedModel.LoadCase load : model.loads()) {
      load.strains().forEach(strain -> add(strain, factors[load.index()]));
    }
  }

  private void add(PreparedModel.MemberStrain s, double factor) {
    int member = s.member().index();
    if (!s.heat().isNone() && s.member().design().followsHeat()) {
      heats.put(member, heats.getOrDefault(member, Heat.NONE).plus(factor, s.heat()));
    } else {
      double[] own = {
        s.axial(), s.curvature().y(), s.curvature().z(), 0, s.rise().y(), s.rise().z()
      };
      Vectors.addScaled(factor, own, strains.computeIfAbsent(member, key -> NONE.clone()));
    }
  }

  /** Hands an element its member's temperature and strains. */
  void applyTo(ElementInstance element) {
    int member = element.member().index();
    if (!heats.isEmpty() && heats.containsKey(member)) {
      element
          .capability(Capability.Heating.class)
          .ifPresent(own -> own.heat(heats.getOrDefault(member, Heat.NONE)));
    }
    if (element.isStrained() || !strains.isEmpty() && strains.containsKey(member)) {
      element.impose(strains.getOrDefault(member, NONE));
    }
  }
}
