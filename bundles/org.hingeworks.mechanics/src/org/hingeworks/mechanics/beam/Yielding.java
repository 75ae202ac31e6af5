package org.hingeworks.mechanics.beam;

import java.util.List;
import org.hingeworks.mechanics.fibres.FibreTable;
import org.hingeworks.mechanics.section.Section;

/**
 * A hinge rule with the fibres of its sections. Only the end sections carry the bimoment; those
 * between them stay plane.
 */
record Yielding(HingeRule rule, List<FibreTable> endAndInner) {
  static Yielding of(HingeRule rule, Section section, boolean warps) {
    if (section.isAlwaysElastic() || rule.count() == 0) {
      return new Yielding(HingeRule.NONE, List.of());
    }
    return new Yielding(rule, List.of(section.table(warps), section.table(false)));
  }

  FibreTable table(int index) {
    return endAndInner.get(index == 0 || index == rule.count() - 1 ? 0 : 1);
  }
}
