package org.hingeworks.domain.rules;

import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.EdgePressure;
import org.hingeworks.domain.PanelPressure;
import org.hingeworks.domain.Pressure;

/** A panel has three or four corners, with one pressure or one for each. A fluid has a weight. */
final class PressureValues extends Rule<Pressure> {
  PressureValues() {
    super(Pressure.class, ProblemCode.BAD_LOAD);
  }

  @Override
  void check(Pressure pressure, RuleFindings findings) {

    int corners = pressure.getNodes().size();
    int values = pressure.getValues().size();
    if (pressure instanceof PanelPressure
        && !fitsPanel(corners, values, pressure.isSetFluidLevel())) {
      throw fault(
          pressure, "name three or four corners in turn, then one pressure or one for each.");
    }
    if (pressure instanceof EdgePressure edge
        && (values > 1 || edge.getDirection() != null && edge.isSetFluidLevel())) {
      throw fault(
          pressure,
          "an edge takes one pressure, which a fluid gives no direction. Remove the rest.");
    }
    if (pressure.isSetFluidLevel() && pressure.getValues().get(0) <= 0) {
      throw fault(
          pressure,
          DomainPackage.Literals.PRESSURE__VALUES,
          "a fluid's unit weight is above 0. Check its sign.");
    }
  }

  private static boolean fitsPanel(int corners, int values, boolean isFluid) {
    return corners >= 3 && corners <= 4 && (values == 1 || values == corners && !isFluid);
  }
}
